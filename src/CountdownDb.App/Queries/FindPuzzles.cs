using CountdownDb.App.Setup;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Running;
using CountdownDb.Searching;

namespace CountdownDb.App.Queries;

/// <summary>Finds the puzzles that meet criteria.</summary>
internal sealed class FindPuzzles(Workspace workspace, RowQuery<PuzzleRecord> query) : FindRows<PuzzleRecord>(workspace, query)
{
    public FindPuzzles(Workspace workspace, RowRequest<PuzzleRecord> request)
        : this(workspace, new QueryResolver(workspace).Resolve(request)) { }

    /// <summary>Asking for an easy rating with no number of steps may give trivial puzzles.</summary>
    public override bool MayAdvise
    {
        get
        {
            Criteria criteria = Query.Filter.Criteria;
            PuzzleField[] ratings = [PuzzleFields.Difficulty, PuzzleFields.Level, PuzzleFields.Chance];
            return !criteria.Mentions(PuzzleFields.Operations) && Array.Exists(ratings, criteria.Mentions);
        }
    }

    public override IEnumerable<PuzzleRecord> Rows(SearchControl control) => new PuzzleFinder(Plan, control).Rows(Query.Rows);

    public override Message? Advise(IReadOnlyList<PuzzleRecord> rows)
    {
        int trivial = MayAdvise ? rows.Count(puzzle => puzzle.IsTrivial) : 0;
        bool isOverAThird = rows.Count > 1 && 3 * trivial > rows.Count;
        return isOverAThird ? TrivialPuzzles.Advice(trivial, $"the first {rows.Count:N0} puzzles") : null;
    }

    protected override UInt128 Count(SearchControl control) => new PuzzleCounter(Plan, control).Count();
}
