using CountdownDb.Results;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries;

/// <summary>Prepares puzzles that come from a user and not from a game, by the cheapest means.</summary>
internal static class PuzzleBatch
{
    private const int LargestSweptSet = 6;
    private const int LargestSweptTarget = 999;
    private const int FewPuzzles = 500;

    /// <summary>Many small puzzles are solved together by one sweep. Any others are left to be searched one by one.</summary>
    public static PuzzleRecord[] Prepare(IReadOnlyList<Puzzle> puzzles, SolveRules rules, CancellationToken cancellation)
    {
        Dictionary<TileSet, SetResults> swept = [];
        bool Sweepable(Puzzle puzzle) => IsPlain(rules, puzzle.Set) && puzzle.Set.Count <= LargestSweptSet && puzzle.Target <= LargestSweptTarget && puzzle.Set[puzzle.Set.Count - 1] <= 100;
        if (puzzles.Count >= FewPuzzles)
        {
            foreach (IGrouping<int, TileSet> sets in puzzles.Where(Sweepable).Select(puzzle => puzzle.Set).Distinct().GroupBy(set => set.Count))
            {
                foreach (SetResults results in new RangeSolver(1, LargestSweptTarget, cancellation: cancellation).Solve(SetList.Of([.. sets])))
                    swept[results.Set] = results;
            }
        }

        return [.. puzzles.Select(puzzle => new PuzzleRecord(new SetFacts(puzzle.Set, rules, Sweepable(puzzle) ? swept.GetValueOrDefault(puzzle.Set) : null, cancellation), puzzle.Target))];
    }

    /// <summary>Every target in a range, from one set.</summary>
    public static IEnumerable<PuzzleRecord> WholeRange(TileSet tiles, NumberRange targets, SolveRules rules, bool withAnalysis, CancellationToken cancellation)
    {
        rules.Check(tiles);
        SetResults? results = IsPlain(rules, tiles) && tiles.Count <= Limits.GameTiles
            ? GameSolver.Solve(SetList.Of(tiles), targets, 0, everyOperation: true, cancellation)[0]
            : null;
        if (results is not null && withAnalysis && Analysis.Analyser.Covers(tiles, rules))
            results = results with { Analysis = new Analysis.Analyser().Analyse(results, cancellation) };
        SetFacts set = new(tiles, rules, results, cancellation);
        return Enumerable.Range((int)targets.Min, (int)(targets.Max - targets.Min + 1)).Select(target => new PuzzleRecord(set, target));
    }

    private static bool IsPlain(SolveRules rules, TileSet tiles) => !rules.HasSquares && !rules.AllowsPadding && rules.MaxUsed >= tiles.Count;
}
