using System.CommandLine;
using CountdownDb.Cli.Options;
using CountdownDb.Notation;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class ImportCommand : ToolCommand
{
    public ImportCommand()
        : base("import", "Record puzzles that have been aired, so that no pack draws them.")
    {
        Arguments.Add(new Argument<string>("file") { Description = PuzzleInput.FileDescription });
        Takes([PuzzleInput.MapOption(), CommonOptions.Text("target", "N", "The target of a row that gives none"), .. CommonOptions.Game()]);
    }

    public override IReadOnlyList<string> Examples => ["pack import week-1.xlsx"];

    public override int Run(Session session)
    {
        PuzzleInput input = new(session);
        List<Puzzle> puzzles = [.. input.Rows(session.Parsed.GetRequiredValue<string>("file")).Select(row => row.Puzzle)];
        int added = puzzles.Count == 0 ? 0 : session.Packs().MarkAired(puzzles);
        session.Say(
            $"Recorded {Plural.Of(added, "puzzle")} as aired; {puzzles.Count - added:N0} already recorded, {Plural.Of(input.BadRows, "bad row")}."
        );
        return input.Outcome;
    }
}
