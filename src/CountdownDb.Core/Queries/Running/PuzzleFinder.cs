using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;

namespace CountdownDb.Queries.Running;

/// <summary>Lists, sorts and draws the puzzles that match, with the same answers whether or not the game is stored.</summary>
internal sealed class PuzzleFinder(QueryPlan plan, SearchControl control)
{
    // Above this many rows, analysing whole sets is cheaper than analysing each puzzle.
    private const int ManyRows = 200;

    public QueryPlan Plan => plan;

    /// <summary>The sets that a draw passes over without reading or solving them.</summary>
    private IReadOnlySet<TileSet> SkippedSets { get; init; } = new HashSet<TileSet>();

    /// <summary>Makes a finder for a caller that draws puzzles and reads their ratings, such as the dealer of a pack.</summary>
    public static PuzzleFinder ForDrawing(QueryFilter filter, GameSources? sources, SearchControl control)
    {
        RowQuery<PuzzleRecord> query = new(filter, new RowChoice<PuzzleRecord>(RowLimits.All), [PuzzleFields.Difficulty]);
        return new PuzzleFinder(QueryPlanner.Plan(query, sources), control);
    }

    /// <summary>Returns a finder whose draws are the same, but for the puzzles of these sets.</summary>
    public PuzzleFinder Without(IReadOnlySet<TileSet> sets) => new(plan, control) { SkippedSets = sets };

    /// <summary>Returns the rows in the chosen order. One more than the limit can be read, to learn whether any were left out.</summary>
    public IEnumerable<PuzzleRecord> Rows(RowChoice<PuzzleRecord> rows)
    {
        IEnumerable<PuzzleRecord> fromStart = FindFromStart(rows);
        return rows.Offset == 0 ? fromStart : fromStart.Skip(rows.Offset);
    }

    /// <summary>Returns the matches by tiles, and then by target.</summary>
    /// <param name="withAnalysis">Whether the analysis of many rows will be read, so that it is best fetched a set at a time.</param>
    /// <param name="after">The puzzle to begin after. Its set must meet the criteria.</param>
    public IEnumerable<PuzzleRecord> InOrder(bool withAnalysis = false, Puzzle? after = null)
    {
        if (after is not null && plan.Filter.Space.RankOf(after.Set) is null)
            throw new InputException($"The cursor {after} does not belong to these criteria: start again without it.")
            {
                Reason = ProblemReason.BadCursor,
            };

        foreach (Matches matches in new Matcher(plan, control).Scan(withAnalysis, after?.Set))
        {
            int firstIndex = 0;
            if (after is not null && after.Set.Equals(matches.Results.Set))
                firstIndex = Math.Max(0, after.Target + 1 - matches.Results.FirstTarget);

            foreach (PuzzleRecord puzzle in PuzzlesOf(matches, firstIndex))
                yield return puzzle;
            control.Deadline.Renew();
        }
    }

    /// <summary>Returns every match, in an order that depends on the seed, the game and the criteria alone.</summary>
    /// <param name="expected">About how many will be read.</param>
    public IEnumerable<PuzzleRecord> Shuffled(long seed, long expected)
    {
        UInt128 candidates = plan.CandidateCount;
        Matcher matcher = new(plan, control);
        Draw<PuzzleRecord> draw = new(candidates, seed, control)
        {
            StartProbe = number =>
                SkippedSets.Count > 0 && SkippedSets.Contains(plan.CandidateAt(number).Set) ? _ => null : matcher.StartProbe(number),
            Scan = () => NumberMatches(matcher),
            ScanSeconds = plan.Cost.DrawScanSeconds(control.Threads),
            ProbesPerTask = plan.Cost.ProbesPerTask,
        };
        return draw.Items(expected);
    }

    private IEnumerable<PuzzleRecord> FindFromStart(RowChoice<PuzzleRecord> rows)
    {
        bool showsAnalysis = plan.Query.ShownFields.Any(PuzzleFields.IsAnalysed);
        bool withAnalysis = showsAnalysis && (plan.HasStoredAnalysis || rows.Offset + rows.Limit > ManyRows);
        if (rows.Sort is { } order)
            return ScanGuard.ScanPuzzles(plan, control, matcher =>
                Sort(matcher.Scan(withAnalysis || plan.Query.NeedsAnalysis), order, rows.RowsToFind)
            );
        if (rows.Seed is { } seed)
            return Shuffled(seed, rows.RowsToFind);
        return InOrder(withAnalysis, rows.After);
    }

    /// <summary>Returns the first rows of an order. Rows with equal keys come by tiles, and then by target.</summary>
    private IEnumerable<PuzzleRecord> Sort(IEnumerable<Matches> sets, SortOrder<PuzzleRecord> order, long count) =>
        order.Fields.All(field => field is PuzzleField { IsOfSet: true })
            ? SortBySet(sets, order, count)
            : SortByPuzzle(sets, order, count);

    /// <summary>Every set here has a match, so the first rows lie within as many of the first sets.</summary>
    private IEnumerable<PuzzleRecord> SortBySet(IEnumerable<Matches> sets, SortOrder<PuzzleRecord> order, long count)
    {
        RowSorter<PuzzleRecord, Matches> sorter = new(order, plan.Game, count);
        foreach (Matches matches in sets)
            sorter.Offer(new PuzzleRecord(FactsOf(matches.Results), matches.Results.FirstTarget), matches);
        return sorter.InOrder().SelectMany(matches => PuzzlesOf(matches));
    }

    private IEnumerable<PuzzleRecord> SortByPuzzle(IEnumerable<Matches> sets, SortOrder<PuzzleRecord> order, long count)
    {
        // A record may hold a solver's tables, so only what it takes to make the record again is kept.
        RowSorter<PuzzleRecord, (SetResults Results, int Target)> sorter = new(order, plan.Game, count);
        foreach (Matches matches in sets)
        {
            sorter.DropHopelessTargets(matches.Results, matches.Chosen);
            foreach (PuzzleRecord puzzle in PuzzlesOf(matches))
            {
                control.Token.ThrowIfCancellationRequested();
                sorter.Offer(puzzle, (matches.Results, puzzle.Target));
            }
        }

        return sorter.InOrder().Select(row => new PuzzleRecord(FactsOf(row.Results), row.Target));
    }

    private SetFacts FactsOf(SetResults results) => plan.FactsOf(results.Set, results, control.Token);

    private IEnumerable<PuzzleRecord> PuzzlesOf(Matches matches, int firstIndex = 0)
    {
        SetFacts set = FactsOf(matches.Results);
        for (int index = Bits.Next(matches.Chosen, firstIndex); index >= 0; index = Bits.Next(matches.Chosen, index + 1))
            yield return new PuzzleRecord(set, matches.Results.FirstTarget + index);
    }

    /// <summary>Returns every match, with its number among the candidates.</summary>
    private IEnumerable<(UInt128, Func<PuzzleRecord>)> NumberMatches(Matcher matcher)
    {
        foreach (
            (SetResults results, ulong[] chosen) in matcher
                .Scan(plan.HasStoredAnalysis)
                .Where(matches => !SkippedSets.Contains(matches.Results.Set))
        )
        {
            UInt128 firstNumber = plan.FirstCandidateOf(results.Set);
            for (int index = Bits.Next(chosen, 0); index >= 0; index = Bits.Next(chosen, index + 1))
            {
                int target = results.FirstTarget + index;
                yield return (firstNumber + (ulong)(target - plan.Targets.Min), () => new PuzzleRecord(FactsOf(results), target));
            }
        }
    }
}
