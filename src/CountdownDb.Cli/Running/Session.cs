using System.CommandLine;
using System.CommandLine.Parsing;
using CountdownDb.App.Setup;
using CountdownDb.Cli.Terminal;
using CountdownDb.Queries;
using CountdownDb.Worker;

namespace CountdownDb.Cli.Running;

/// <summary>One run of a command: what was typed, the settings, the store and the terminal.</summary>
internal sealed class Session(ParseResult parsed, Streams streams, CancellationToken cancellation)
{
    public ParseResult Parsed => parsed;

    public Streams Streams => streams;

    public CancellationToken Cancellation => cancellation;

    public ProgressLine Progress { get; } = new(streams);

    public Settings Settings =>
        field ??= Settings.Load(
            new()
            {
                ["Db"] = this["db"],
                ["Threads"] = this["threads"],
                ["TimeLimit"] = this["time-limit"],
                ["Cluster"] = this["cluster"] is "" ? null : this["cluster"],
                ["Urls"] = this["urls"],
            }
        );

    /// <summary>Runs long work, with a progress bar.</summary>
    public WorkRunner Runner => field ??= new WorkRunner(Settings, Say, Report, cancellation);

    /// <summary>Whether a build or census is part done, and so can be resumed.</summary>
    public bool IsInJob { get; private set; }

    public Workspace Workspace => field ??= Workspace.ForCommand(Settings, Say, Runner);

    /// <inheritdoc cref="Option"/>
    public string? this[string name] => Option(name);

    /// <summary>An option's text, or null if it was not given. A flag is "true", and a repeated list is joined by commas.</summary>
    public string? Option(string name) =>
        Find(name) switch
        {
            null => null,
            { Option: Option<bool> flag } result => result.GetValue(flag) ? "true" : null,
            var result => string.Join(',', result.Tokens.Select(token => token.Value)),
        };

    /// <summary>Each value of an option that may be repeated.</summary>
    public string[] Values(string name) => [.. Find(name)?.Tokens.Select(token => token.Value) ?? []];

    public bool Has(string name) => Option(name) is not null;

    /// <summary>Writes a line that is not a result, so to standard error.</summary>
    public void Say(string message)
    {
        Progress.Clear();
        streams.Error.WriteLine(message);
    }

    public void Warn(IEnumerable<string> warnings)
    {
        const int MostSaid = 100;
        string[] all = [.. warnings];
        foreach (string warning in all.Take(MostSaid))
            Say($"Warning: {warning}");

        if (all.Length > MostSaid)
            Say($"{all.Length - MostSaid:N0} more warnings were left out.");
    }

    /// <param name="offer">A quicker way, to mention before a long wait.</param>
    public SearchControl Search(string? offer = null) =>
        new(Settings.Threads, Settings.TimeLimit, cancellation)
        {
            Progress = (done, total) => Progress.Show($"Searching: {done:N0} of {total:N0} tried. Ctrl-C stops."),
            Say = Say,
            Offer = offer,
        };

    private void Report(JobProgress job)
    {
        IsInJob = job.SetsDone < job.Sets;
        Progress.Show(job);
    }

    private OptionResult? Find(string name)
    {
        for (SymbolResult? command = parsed.CommandResult; command is CommandResult level; command = level.Parent)
        {
            foreach (SymbolResult child in level.Children)
            {
                if (child is OptionResult { Implicit: false } option && option.Option.Name.AsSpan(2).SequenceEqual(name))
                    return option;
            }
        }

        return null;
    }
}
