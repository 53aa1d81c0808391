using CountdownDb.App.History;
using CountdownDb.App.Options;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Packs.History;

namespace CountdownDb.Cli.Commands;

internal sealed class HistoryCommand : ToolCommand
{
    public HistoryCommand()
        : base("history", "Say when a puzzle aired or is scheduled. With no puzzle, list every use, the latest date first.")
    {
        Arguments.Add(PuzzleInput.WholeArgument());
        Takes([HistoryOptions.Search, HistoryOptions.Status, .. OutputOptions.Rows]);
    }

    public override IReadOnlyList<string> Examples => ["history 3-6-25-50-75-100:952", "history --status aired --out aired.xlsx"];

    public override int Run(Session session)
    {
        HistorySearch search = HistoryOptions.ReadSearch(session.GivenWithPuzzle());
        var fields = Use.Fields.Pick(session.Columns);
        using Destination destination = new(session);
        ShowHistory history = new(session.Workspace);
        destination.WriteRows(fields, history.All(search));
        if (history.Page(search, offset: 0, limit: 0).Next is null)
            session.Say(
                search is { Puzzle: { } puzzle, Status: null, Text: null }
                    ? $"{puzzle} has never been used."
                    : "Nothing in the history matches."
            );

        return ExitCode.Done;
    }
}
