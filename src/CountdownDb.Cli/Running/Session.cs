using System.CommandLine;
using System.CommandLine.Parsing;
using CountdownDb.App.Options;
using CountdownDb.App.Setup;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Searching;
using CountdownDb.Store.Opening;
using CountdownDb.Worker;
using Microsoft.Extensions.Logging;

namespace CountdownDb.Cli.Running;

/// <summary>One run of a command: what was typed, the settings, the store and the terminal.</summary>
internal sealed class Session(ParseResult parsed, Streams streams, CancellationToken cancellation)
{
    public ParseResult Parsed => parsed;

    public Streams Streams => streams;

    public CancellationToken Cancellation => cancellation;

    public ProgressLine Progress { get; } = new(streams);

    /// <summary>Takes the lines that are no results, for standard error.</summary>
    public ILogger Log => field ??= new TerminalLog(streams.Error, Progress);

    /// <summary>The options that were typed. A repeated one is its values joined into a list.</summary>
    public OptionValues Given => field ??= new OptionValues(TextOf);

    public Settings Settings =>
        field ??= Settings.Load(
            new()
            {
                ["Db"] = Get(ToolOptions.Db),
                ["Threads"] = Get(ToolOptions.Threads),
                ["TimeLimit"] = Get(SearchOptions.TimeLimit),
                ["Cluster"] = Get(ToolOptions.Cluster) is { Length: > 0 } cluster ? cluster : null,
                ["Urls"] = Get(ToolOptions.Urls),
            }
        );

    /// <summary>Runs long work, with a progress bar.</summary>
    public WorkRunner Runner => field ??= new WorkRunner(Settings.Threads, Report, cancellation);

    /// <summary>Whether a build or census is part done, and so can be resumed.</summary>
    public bool IsInJob { get; private set; }

    public Workspace Workspace => field ??= Workspace.ForCaller(Settings, Log, TimeProvider.System, Runner);

    /// <summary>The names of the fields that were asked for, or null.</summary>
    public string? Columns => Get(OutputOptions.Columns);

    public T? Get<T>(OptionInfo<T> option) => Given.Get(option);

    public bool Has(OptionInfo option) => Given.Has(option);

    /// <summary>Each value of an option that may be repeated.</summary>
    public string[] Values(OptionInfo option) => [.. Find(option.Name)?.Tokens.Select(token => token.Value) ?? []];

    public void Say(Message message) => Log.Inform(message);

    public void SayAll(IEnumerable<Message> messages)
    {
        foreach (Message message in messages)
            Say(message);
    }

    public void Warn(IEnumerable<string> warnings)
    {
        const int MaxMessages = 100;
        string[] all = [.. warnings];
        foreach (string warning in all.Take(MaxMessages))
            Log.Warn(Message.Warning(warning));

        if (all.Length > MaxMessages)
            Say($"{all.Length - MaxMessages:N0} more warnings were left out.");
    }

    /// <summary>For a search that shows its progress, and says so before a long wait.</summary>
    public SearchControl Search(string activity = "Searching")
    {
        SearchControl control = Workspace.NewControl(cancellation);
        control.Progress.Tried += (done, total) => Progress.Show($"{activity}: {done:N0} of {total:N0} tried. Ctrl-C stops.");
        control.Progress.LongWait += (forecast, quicker) => Say($"{forecast}. It has begun, and Ctrl-C stops it.{quicker}");
        return control;
    }

    private string? TextOf(OptionInfo option) =>
        Find(option.Name) switch
        {
            null => null,
            { Option: Option<bool> flag } result => result.GetValue(flag) ? WrittenOption.On : null,
            var result => string.Join(option.Separator, result.Tokens.Select(token => token.Value)),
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
