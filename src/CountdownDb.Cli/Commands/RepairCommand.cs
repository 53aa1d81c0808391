using CountdownDb.App.Upkeep;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Notation;

namespace CountdownDb.Cli.Commands;

internal sealed class RepairCommand()
    : ToolCommand("repair", "Replace a damaged store with a new one that has its packs. Stop the service first.")
{
    public override IReadOnlyList<string> Examples => ["repair"];

    public override int Run(Session session)
    {
        (int kept, int? lost, string oldFile) = new RepairStore(session.Workspace).Run();
        session.Say(
            lost is null
                ? "No pack could be read from the store, and there is no sound spare copy beside it. If you had packs, give a backup to 'pack restore'."
                : $"Kept {Plural.Of(kept, "pack")} and the record of used puzzles."
        );
        if (lost > 0)
            session.Say($"{lost:N0} of the packs, imports and studio games could not be recovered: give a backup to 'pack restore'.");
        session.Say($"The old file is now {oldFile}; delete it when you are satisfied. Run 'countdowndb build' to store results again.");
        return ExitCode.Done;
    }
}
