using System.CommandLine;
using CountdownDb.App.Packs;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Notation;
using CountdownDb.Store.Packs;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class RestoreCommand : ToolCommand
{
    private const int MostClashesListed = 10;

    public RestoreCommand()
        : base("restore", "Add the packs and used puzzles of a backup that the store lacks. Nothing is dropped.") =>
        Arguments.Add(new Argument<string>("file") { Description = "A backup, a spare copy or another store" });

    public override IReadOnlyList<string> Examples => ["pack restore my-packs.db"];

    public override int Run(Session session)
    {
        string path = session.Parsed.GetRequiredValue<string>("file");
        RestoreReport report = new RestorePacks(session.Workspace).Run(path);
        session.Say(
            $"Restored {Plural.Of(report.Added.Count, "pack")} and {Plural.Of(report.Records, "record")} of used puzzles "
                + $"to {session.Workspace.StorePath}, which had {Plural.Of(report.AlreadyThere, "pack")} of the backup already."
        );
        foreach ((string was, string name) in report.Added.Where(pack => pack.Was != pack.Name))
            session.Say(
                $"The store has another pack called {InputException.Quote(was)}, so the backup's is called {InputException.Quote(name)}."
            );
        foreach (var clashes in report.Clashes.GroupBy(clash => clash.Pack, clash => clash.Puzzle))
            session.Say(
                $"Warning: {InputException.Quote(clashes.Key)} has {Plural.Of(clashes.Count(), "puzzle")} that another pack or a broadcast has too "
                    + $"({string.Join(", ", clashes.Take(MostClashesListed))}{(clashes.Count() > MostClashesListed ? " and more" : "")}): "
                    + "swap them, or release one of the packs."
            );
        if (report.Damaged == 0)
            return ExitCode.Done;
        session.Say($"{path} is damaged, and {Plural.Of(report.Damaged, "pack")} in it could not be restored: try another backup.");
        return ExitCode.No;
    }
}
