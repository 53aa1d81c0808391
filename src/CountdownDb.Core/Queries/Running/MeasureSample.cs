using CountdownDb.Queries.Aggregating;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Sampling;
using CountdownDb.Searching;

namespace CountdownDb.Queries.Running;

/// <summary>Which units to take from the order that a seed shuffles them into. A unit is a set, or a puzzle if each takes a search.</summary>
internal sealed record SampleChoice(long Seed, int Size)
{
    public const int MinSize = 32;

    /// <summary>How many units to pass over first, so that two samples with one seed need share none.</summary>
    public int Skipped { get; init; }

    /// <summary>Whether to take sets even if each of their puzzles takes a search.</summary>
    public bool TakesWholeSets { get; init; }

    /// <summary>Whether errors shrink as the sample nears the whole. The released tables of statistics do without that.</summary>
    public bool CorrectsForSize { get; init; } = true;

    /// <summary>Returns a sample of as many units as there is time for, and never of very few.</summary>
    public static SampleChoice Affording(long seed, double units) => new(seed, int.CreateSaturating(Math.Max(MinSize, units)));
}

/// <summary>Estimates summaries from units that are drawn at random. The query and the seed alone decide which.</summary>
internal sealed class MeasureSample(QueryPlan plan, SampleChoice choice, SearchControl control)
{
    private readonly bool _takesPuzzles = plan.MeasuresEachPuzzle && !choice.TakesWholeSets;

    private UInt128 Population => _takesPuzzles ? plan.CandidateCount : plan.Filter.Space.Count;

    /// <summary>How many units are taken, which is fewer than were asked for if there are no more.</summary>
    public int Size => (int)UInt128.Min((uint)choice.Size, Population - UInt128.Min((uint)choice.Skipped, Population));

    /// <summary>Whether it takes every unit, so that its figures are exact.</summary>
    public bool IsWhole => (uint)Size == Population;

    /// <summary>Returns the groups of each summary that turned up in the sample.</summary>
    public List<Group>[] Run(IReadOnlyList<Summary> summaries)
    {
        double secondsEach = _takesPuzzles ? plan.Cost.SecondsPerSampledUnit : plan.Cost.SecondsPerSampledSet;
        return new WholeScan(control, Size * secondsEach / control.Threads, (uint)Size).Run(() =>
        {
            SampleFrame frame = new(Population, Size, choice.CorrectsForSize, _takesPuzzles ? 1 : plan.TargetCount);
            GroupEstimator[] estimators = [.. summaries.Select(summary => new GroupEstimator(summary, plan.Filter, frame))];
            foreach (MatchedSet unit in plan.TargetCount == 0 ? [] : Units())
            {
                foreach (GroupEstimator estimator in estimators)
                    estimator.Add(unit);
            }

            return Array.ConvertAll(estimators, estimator => estimator.Groups());
        });
    }

    private IEnumerable<MatchedSet> Units()
    {
        Matcher matcher = new(plan, control);
        if (_takesPuzzles)
            return control.Map(Drawn().Select(matcher.StartProbe), Prepare).OfType<MatchedSet>();

        return matcher
            .Visit(Drawn().Select(rank => plan.Filter.Space[rank]), plan.Query.NeedsAnalysis)
            .Select(matches => new MatchedSet(matches.Results, matches.Chosen, plan.Game, control.Token));
    }

    /// <summary>Runs on any thread. A record keeps its method, so that search is done here, and not by the one thread that adds up.</summary>
    private MatchedSet? Prepare(Func<CancellationToken, PuzzleRecord?> probe, CancellationToken cancellation)
    {
        if (probe(cancellation) is not { } puzzle)
            return null;
        if (plan.FindsMethods)
            _ = puzzle.Method;

        return MatchedSet.Of(puzzle);
    }

    private IEnumerable<UInt128> Drawn()
    {
        Shuffle shuffle = new(Population, choice.Seed);
        int size = Size;
        for (int place = 0; place < size; place++)
        {
            control.Progress.ReportTried(place + 1, size);
            yield return shuffle.At((uint)(choice.Skipped + place));
        }
    }
}
