using System.CommandLine;
using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.App.Puzzles;
using CountdownDb.Cli.Running;
using CountdownDb.Notation;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class ImportCommand : ToolCommand
{
    public ImportCommand()
        : base("import", "Record puzzles that have been aired, so that no pack draws them.")
    {
        Arguments.Add(new Argument<string>("file") { Description = InputOptions.FileKinds });
        Takes([InputOptions.Map, InputOptions.UsualTarget, .. GameOptions.All]);
    }

    public override IReadOnlyList<string> Examples => ["pack import week-1.xlsx"];

    public override int Run(Session session)
    {
        PuzzleSource source = session.Source(session.Parsed.GetRequiredValue<string>("file"));
        (int added, int known, int badRows) = new ImportAired(session.Workspace, session.Option).Run(source);
        session.Say($"Recorded {Plural.Of(added, "puzzle")} as aired; {known:N0} already recorded, {Plural.Of(badRows, "bad row")}.");
        return PuzzleInput.Outcome(badRows);
    }
}
