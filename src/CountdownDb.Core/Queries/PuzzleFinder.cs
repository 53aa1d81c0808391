using CountdownDb.EveryTarget;
using CountdownDb.Rules;

namespace CountdownDb.Queries;

/// <summary>Finds the puzzles of a game that meet criteria, with the same answers whether or not the game is stored.</summary>
internal sealed class PuzzleFinder
{
    // Of one core.
    private const double SurveySeconds = 2;

    private readonly Game _game;
    private readonly Criteria _criteria;
    private readonly SearchControl _control;
    private readonly NumberRange _targets;
    private readonly SetSource _sets;
    private readonly DataSplit? _split;
    private readonly IStoredGame? _stored;

    public PuzzleFinder(Game game, Criteria criteria, IStoredGame? stored, SearchControl control, DataSplit? split = null)
    {
        criteria.Check(game);
        (_game, _criteria, _stored, _control, _split) = (game, criteria, stored, control, split);
        _targets = criteria.Target.Intersect(game.Targets);
        _sets = new SetSource(game, criteria, _targets, stored, control);
    }

    /// <summary>Whether every criterion can be read from the store, so that any search is quick.</summary>
    public bool IsStored => _sets.IsStored && (!_criteria.NeedsAnalysis || _sets.HasAnalysis);

    /// <summary>How many sets meet the criteria that need no solving.</summary>
    public UInt128 Sets => _sets.Space.Count;

    public bool HasStoredAnalysis => _sets.HasAnalysis;

    /// <summary>The criteria as they are tested. Finding a tier takes a search, so it waits until now.</summary>
    private Criteria Filter => field ??= TierFinder.Resolve(_game, _criteria, _stored, _control);

    private uint TargetCount => _targets.IsEmpty ? 0 : (uint)(_targets.Max - _targets.Min + 1);

    private bool NeedsScan => _criteria.NeedsSolving || _split is not null;

    /// <summary>Whether a set's results lack a column that a criterion needs.</summary>
    private bool SearchesEachPuzzle => _criteria.NeedsAnalysis ? !_game.HasAnalysis : CountsStepsWithSquares;

    private bool CountsStepsWithSquares => _criteria.Operations is not null && _game.Squares > 0 && !_sets.IsStored;

    private double SecondsBeyondSweep =>
        IsStored ? 0
        : SearchesEachPuzzle ? Workload.SearchSeconds(_game) * TargetCount
        : _criteria.NeedsAnalysis ? Workload.AnalysisSeconds(_game)
        : 0;

    private UInt128 Candidates =>
        _sets.Space.Count <= Limits.Value / Math.Max(1, TargetCount)
            ? _sets.Space.Count * TargetCount
            : throw new InputException(
                "This game has more than 2^126 puzzles, too many to count or draw from: narrow the pool or the targets."
            );

    public UInt128 Count() =>
        NeedsScan
            ? Whole(needsAnalysis: false, () =>
                Scan(showsAnalysis: false).Aggregate(UInt128.Zero, (count, set) => count + (uint)Bits.Count(set.Chosen))
            )
            : Candidates - (ulong)(_criteria.LeftOut?.Count(set => _sets.Space.RankOf(set) is not null, _targets) ?? 0);

    /// <summary>The count from a sample, or exactly where that is as quick.</summary>
    public Estimate Estimate(long seed)
    {
        if (IsStored || TargetCount == 0 || !NeedsScan || ScanSeconds() * _control.Threads <= SurveySeconds)
            return new Estimate(Count(), 0);

        return SearchesEachPuzzle
            ? new Survey(Candidates, 1, MatchesAmongPuzzles).Take(seed, SurveySeconds / Workload.SearchSeconds(_game))
            : new Survey(Candidates / TargetCount, TargetCount, MatchesInSets).Take(
                seed,
                SurveySeconds / (Workload.LoneSweepSeconds(_game) + SecondsBeyondSweep)
            );
    }

    /// <summary>The difficulty of every match, read a column at a time.</summary>
    public IEnumerable<int> Difficulties()
    {
        foreach ((SetResults results, ulong[] chosen) in Scan(showsAnalysis: true))
        {
            for (int index = Bits.Next(chosen, 0); index >= 0; index = Bits.Next(chosen, index + 1))
                yield return (int)results.Analysis!.Difficulties[index];
            _control.Found();
        }
    }

    /// <summary>By tiles, then target.</summary>
    /// <param name="showsAnalysis">The analysis of many rows will be read, so it is best fetched a set at a time.</param>
    /// <param name="after">Begin after this puzzle, whose set must meet the criteria.</param>
    public IEnumerable<PuzzleRecord> InOrder(bool showsAnalysis = false, Puzzle? after = null)
    {
        if (after is not null && _sets.Space.RankOf(after.Set) is null)
            throw new InputException($"The cursor {after} does not belong to these criteria: start again without it.");
        foreach (Matches matches in Scan(showsAnalysis, after?.Set))
        {
            int first =
                after is not null && after.Set.Equals(matches.Results.Set)
                    ? Math.Max(0, after.Target + 1 - matches.Results.FirstTarget)
                    : 0;
            foreach (PuzzleRecord puzzle in Puzzles(matches, first))
                yield return puzzle;
            _control.Found();
        }
    }

    /// <summary>The first rows by a key. Equal keys come by tiles, then target.</summary>
    public IEnumerable<PuzzleRecord> Sorted(SortOrder order, long limit, bool needsAnalysis)
    {
        Func<PuzzleRecord, UInt128> key = order.Key(PuzzleFields.Puzzles, _game);
        return Whole(needsAnalysis, () => First(order, key, limit, Scan(needsAnalysis)));
    }

    /// <summary>Every match, in an order that depends on the seed, the game and the criteria alone.</summary>
    /// <param name="expected">About how many will be read.</param>
    public IEnumerable<PuzzleRecord> Shuffled(long seed, long expected)
    {
        Criteria filter = Filter;
        return new Draw<PuzzleRecord>(Candidates, seed, _control)
        {
            Probe = number => Probe(number, filter),
            Scan = Numbered,
            ScanSeconds = ScanSeconds(),
            ProbesPerTask =
                IsStored ? 0
                : _game.Size > 6 || _game.Squares > 0 ? 1
                : _criteria.NeedsRatings ? 2
                : 16,
        }.Items(expected);
    }

    private double ScanSeconds() =>
        _sets.ScanSeconds + (SecondsBeyondSweep * (_sets.Perfect?.AtMost ?? (double)_sets.Space.Count) / _control.Threads);

    private TResult Whole<TResult>(bool needsAnalysis, Func<TResult> scan)
    {
        if (TargetCount == 0 || (IsStored && (!needsAnalysis || _sets.HasAnalysis)))
            return scan();
        WholeScan whole = new(_control, ScanSeconds(), _sets.Space.Count);

        // Finding a tier is no part of the scan's pace.
        _ = Filter;
        return whole.Run(scan);
    }

    private IEnumerable<PuzzleRecord> First(SortOrder order, Func<PuzzleRecord, UInt128> key, long limit, IEnumerable<Matches> sets)
    {
        Lowest<(SetResults Results, int Target)> first = new(limit);
        if (order.IsOfSet)
        {
            // The first sets hold the first rows, since each has one at least.
            Lowest<Matches> firstSets = new(limit);
            foreach (Matches matches in sets)
                firstSets.Offer(key(new PuzzleRecord(Facts(matches.Results), matches.Results.FirstTarget)), matches);
            return firstSets.InOrder().SelectMany(matches => Puzzles(matches, 0));
        }

        foreach (Matches matches in sets)
        {
            if (first.TooHigh is { } cut)
                order.KeepBefore(cut, matches.Results, matches.Chosen);
            foreach (PuzzleRecord puzzle in Puzzles(matches, 0))
            {
                _control.Token.ThrowIfCancellationRequested();
                first.Offer(key(puzzle), (matches.Results, puzzle.Target));
            }
        }

        return first.InOrder().Select(row => new PuzzleRecord(Facts(row.Results), row.Target));
    }

    private int[] MatchesInSets(IReadOnlyList<UInt128> ranks)
    {
        _ = Filter;
        TileSet[] sets = [.. ranks.Select(rank => _sets.Space[rank])];
        Dictionary<TileSet, int> counts = MatchesOf(_sets.Visit(sets), _criteria.NeedsAnalysis)
            .ToDictionary(matches => matches.Results.Set, matches => Bits.Count(matches.Chosen));
        return Array.ConvertAll(sets, counts.GetValueOrDefault);
    }

    private int[] MatchesAmongPuzzles(IReadOnlyList<UInt128> numbers) =>
        [.. _control.Map(numbers.Select(number => Probe(number, Filter)), (probe, cancellation) => probe(cancellation) is null ? 0 : 1)];

    private SetFacts Facts(SetResults results) => new(results.Set, _game.Rules, results, _control.Token);

    private IEnumerable<PuzzleRecord> Puzzles(Matches matches, int firstIndex)
    {
        SetFacts set = Facts(matches.Results);
        for (int index = Bits.Next(matches.Chosen, firstIndex); index >= 0; index = Bits.Next(matches.Chosen, index + 1))
            yield return new PuzzleRecord(set, matches.Results.FirstTarget + index);
    }

    private Func<CancellationToken, PuzzleRecord?> Probe(UInt128 number, Criteria filter)
    {
        TileSet tiles = _sets.Space[number / TargetCount];
        int target = (int)_targets.Min + (int)(number % TargetCount);
        if (_split?.Holds(tiles) == false)
            return _ => null;
        SetResults? stored = _sets.Find(tiles);
        return cancellation =>
        {
            SetResults? results = stored ?? (_criteria.NeedsWholeRange ? _sets.Solve(tiles, cancellation) : null);
            PuzzleRecord puzzle = new(new SetFacts(tiles, _game.Rules, results, _control.Token), target);
            return (!_criteria.NeedsWholeRange || _sets.Admits(results!)) && filter.Admits(puzzle) ? puzzle : null;
        };
    }

    private IEnumerable<(UInt128, Func<PuzzleRecord>)> Numbered()
    {
        foreach ((SetResults results, ulong[] chosen) in Scan(_sets.HasAnalysis))
        {
            UInt128 first = _sets.Space.RankOf(results.Set)!.Value * TargetCount;
            for (int index = Bits.Next(chosen, 0); index >= 0; index = Bits.Next(chosen, index + 1))
            {
                int target = results.FirstTarget + index;
                yield return (first + (ulong)(target - _targets.Min), () => new PuzzleRecord(Facts(results), target));
            }
        }
    }

    /// <summary>Each set that has a match, with a bit for each of its targets that matches.</summary>
    private IEnumerable<Matches> Scan(bool showsAnalysis, TileSet? from = null)
    {
        if (TargetCount == 0)
            return [];

        // A tier is found now, since the store cannot be read for it in the middle of this scan.
        _ = Filter;
        bool wantsAnalysis = (showsAnalysis || _criteria.NeedsAnalysis) && _game.HasAnalysis;
        return MatchesOf(_sets.Scan(wantsAnalysis, from), wantsAnalysis);
    }

    private IEnumerable<Matches> MatchesOf(IEnumerable<SetResults> sets, bool wantsAnalysis)
    {
        IEnumerable<Matches> matches = Choose(sets.Where(results => _split?.Holds(results.Set) != false));
        if (wantsAnalysis && !_sets.HasAnalysis)
            return Choose(_sets.Analyse(matches.Select(match => match.Results)));
        return SearchesEachPuzzle ? _control.Map(matches, SearchEach).Where(HasAny) : matches;
    }

    private static bool HasAny(Matches matches) => matches.Chosen.AsSpan().ContainsAnyExcept(0UL);

    private IEnumerable<Matches> Choose(IEnumerable<SetResults> sets) =>
        sets.Select(results => new Matches(results, Filter.Choose(results))).Where(HasAny);

    /// <summary>Tests the puzzles one by one, for a criterion that the set's results have no column for.</summary>
    private Matches SearchEach(Matches matches, CancellationToken cancellation)
    {
        SetFacts set = new(matches.Results.Set, _game.Rules, matches.Results, cancellation);
        ulong[] chosen = new ulong[matches.Chosen.Length];
        for (int index = Bits.Next(matches.Chosen, 0); index >= 0; index = Bits.Next(matches.Chosen, index + 1))
        {
            if (Filter.Admits(new PuzzleRecord(set, matches.Results.FirstTarget + index)))
                Bits.Set(chosen, index);
        }

        return matches with
        {
            Chosen = chosen,
        };
    }

    private sealed record Matches(SetResults Results, ulong[] Chosen);
}
