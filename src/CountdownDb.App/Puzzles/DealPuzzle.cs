using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;

namespace CountdownDb.App.Puzzles;

/// <summary>Deals one puzzle at random, for a casual round. It never gives away one that is waiting in a pack.</summary>
internal sealed class DealPuzzle(Workspace workspace, QueryRequest request)
{
    /// <summary>More puzzles to leave out, such as those that a studio game has already had.</summary>
    public IReadOnlyCollection<Puzzle> Except { get; init; } = [];

    /// <summary>Returns how many steps make a puzzle with so many tiles worth playing.</summary>
    public static int WorthwhileSteps(int tiles) => Math.Clamp(tiles - 2, 0, PuzzleRecord.MinWorthwhileSteps);

    public Puzzle Run(SearchControl control)
    {
        QueryRequest unused = request with
        {
            Game = request.Game with { Model = null },
            Criteria = request.Criteria with { Unused = true },
        };
        QueryFilter filter = new QueryResolver(workspace).ResolvePuzzles(unused);
        using GameSources sources = workspace.Games.Open(filter.Game);

        // Unless the steps were chosen, a trivial puzzle is dealt only if there is no other.
        if (!filter.Criteria.Mentions(PuzzleFields.Operations))
        {
            Criteria worthwhile = filter.Criteria.With(PuzzleFields.Operations, NumberRange.From(WorthwhileSteps(filter.Game.Size)));
            if (Draw(PuzzleFinder.ForDrawing(filter.With(worthwhile), sources, control)) is { } puzzle)
                return puzzle;
        }

        PuzzleFinder finder = PuzzleFinder.ForDrawing(filter, sources, control);
        return Draw(finder) ?? throw new InputException(new EmptyResult(workspace.Catalog, finder.Plan, control).Explain());
    }

    private Puzzle? Draw(PuzzleFinder finder) =>
        finder.Shuffled(Shuffle.NewSeed(), expected: 1).Select(record => record.Puzzle).FirstOrDefault(puzzle => !Except.Contains(puzzle));
}
