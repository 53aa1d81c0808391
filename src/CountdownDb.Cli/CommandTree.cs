using System.CommandLine;
using System.CommandLine.Help;
using CountdownDb.Cli.Commands;
using CountdownDb.Cli.Commands.Packs;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;

namespace CountdownDb.Cli;

/// <summary>The command line: its contents page, and the way from arguments to an exit code.</summary>
internal static class CommandTree
{
    private static readonly (string Name, Func<Command> Make)[] Makers =
    [
        ("pack", () => PackCommands.Group()),
        ("history", () => new HistoryCommand()),
        ("worksheets", () => new WorksheetsCommand()),
        ("solve", () => new SolveCommand()),
        ("check", () => new CheckCommand()),
        ("query", () => new QueryCommand()),
        ("searches", () => new SearchesCommand()),
        ("sets", () => new SetsCommand()),
        ("stats", () => new StatsCommand()),
        ("compare", () => new CompareCommand()),
        ("census", () => new CensusCommand()),
        ("rank-tiles", () => new RankTilesCommand()),
        ("build", () => new BuildCommand()),
        ("status", () => new StatusCommand()),
        ("discard", () => new DiscardCommand()),
        ("verify", () => new VerifyCommand()),
        ("repair", () => new RepairCommand()),
        ("serve", () => new ServeCommand()),
        ("worker", () => new WorkerCommand()),
        ("completion", () => new CompletionCommand()),
    ];

    /// <param name="first">The first word typed. If it names a command, only that one is made, which spares a tenth of a short run.</param>
    public static RootCommand Commands(string? first = null)
    {
        RootCommand root = new("Exact answers, statistics and episode packs for the Countdown numbers round.");
        bool isNamed = false;
        foreach ((string name, _) in Makers)
            isNamed |= name == first;
        foreach ((string name, Func<Command> make) in Makers)
        {
            if (!isNamed || name == first)
                root.Subcommands.Add(make());
        }

        foreach (OptionInfo option in (OptionInfo[])[ToolOptions.Db, ToolOptions.Threads])
            root.Options.Add(option.ToOption(isInherited: true));
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return root;
    }

    public static int Run(string[] args, Streams streams, CancellationToken cancellation)
    {
        // A puzzle may be typed as "@861", which is no response file.
        ParseResult parsed = Commands(args is [var first, ..] ? first : null)
            .Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        Session session = new(parsed, streams, cancellation);
        try
        {
            if (parsed.Errors.Count > 0)
                throw UsageError.From(parsed);
            if (parsed.Action is null && parsed.CommandResult.Command is ToolCommand command)
                return command.Run(session);
            using StreamWriter output = streams.OpenText();
            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = output,
                    Error = streams.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
        }
        catch (Exception error)
        {
            return Failure.Report(error, session);
        }
    }
}
