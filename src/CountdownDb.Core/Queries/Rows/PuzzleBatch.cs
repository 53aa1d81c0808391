using System.Collections.Concurrent;
using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.OneTarget;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries.Rows;

/// <summary>Prepares puzzles that come from a user and not from a game, by the cheapest means.</summary>
internal sealed class PuzzleBatch(SolveRules rules, Game? game = null)
{
    private const int MaxSweptTiles = 6;
    private const int MaxSweptTarget = 999;
    private const int FewPuzzles = 500;
    private const int MaxRemembered = 20_000;

    // This many sets' results are cached, since a long file comes back to the same sets again and again.
    private readonly ConcurrentDictionary<TileSet, SetResults> _remembered = [];

    /// <summary>Many small puzzles are solved together by one sweep. Any others are left to be searched one by one.</summary>
    public IEnumerable<PuzzleRecord> Prepare(IReadOnlyList<Puzzle> puzzles, CancellationToken cancellation)
    {
        Dictionary<TileSet, SetResults> swept = [];
        bool Sweepable(Puzzle puzzle) =>
            IsPlain(rules, puzzle.Set)
            && puzzle.Set.Count <= MaxSweptTiles
            && puzzle.Target <= MaxSweptTarget
            && puzzle.Set[puzzle.Set.Count - 1] <= 100;
        if (puzzles.Count >= FewPuzzles)
        {
            foreach (
                IGrouping<int, TileSet> sets in puzzles
                    .Where(Sweepable)
                    .Select(puzzle => puzzle.Set)
                    .Distinct()
                    .Where(set => !_remembered.ContainsKey(set))
                    .GroupBy(set => set.Count)
            )
            {
                foreach (
                    SetResults results in new NearestBySweep(1, MaxSweptTarget, cancellation: cancellation).Solve(
                        SetList.Of([.. sets]),
                        isKeptWhole: false
                    )
                )
                    swept[results.Set] = results;
            }
        }

        foreach (SetResults results in swept.Values.Take(MaxRemembered - _remembered.Count))
            _remembered[results.Set] = results;
        SetResults? Known(Puzzle puzzle) =>
            Sweepable(puzzle) ? swept.GetValueOrDefault(puzzle.Set) ?? _remembered.GetValueOrDefault(puzzle.Set) : null;

        // The records are yielded one at a time, so that each puzzle's tables can be freed before the next is solved.
        return puzzles.Select(puzzle => new PuzzleRecord(
            new SetFacts(puzzle.Set, rules.For(puzzle.Set.Count), Known(puzzle), cancellation) { Game = game },
            puzzle.Target
        ));
    }

    /// <summary>Returns a record for every target in a range, from one set.</summary>
    public static IEnumerable<PuzzleRecord> WholeRange(
        TileSet tiles,
        NumberRange targets,
        SolveRules rules,
        bool withAnalysis,
        CancellationToken cancellation,
        Game? game = null
    )
    {
        TargetSearch.RequireAnswer(tiles, rules);
        SetResults? results =
            (IsPlain(rules, tiles) && tiles.Count <= Limits.GameTiles)
            || (rules is { IsVariant: true, HasSquares: false } && tiles.Count <= Limits.AnalysisTiles)
                ? EveryTargetSolver.Solve(SetList.Of(tiles), targets, rules, everyOperation: true, cancellation)[0]
                : null;
        if (results is not null && withAnalysis && Analyser.Covers(tiles, rules))
            results = results with { Analysis = new Analyser(RatingModels.Numbered(rules.Model)).Analyse(results, rules, cancellation) };
        SetFacts set = new(tiles, rules, results, cancellation) { Game = game };
        return Enumerable.Range((int)targets.Min, (int)(targets.Max - targets.Min + 1)).Select(target => new PuzzleRecord(set, target));
    }

    private static bool IsPlain(SolveRules rules, TileSet tiles) => !rules.HasSquares && !rules.IsVariant && rules.MaxUsed >= tiles.Count;
}
