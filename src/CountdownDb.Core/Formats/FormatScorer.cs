using CountdownDb.EveryTarget;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Statistics;

namespace CountdownDb.Formats;

/// <summary>Scores one format. Its figures are measures over every target of its sets, and those of the kept rounds include only some.</summary>
/// <param name="plan">The plan of a search for the kept rounds.</param>
internal sealed class FormatScorer(string name, QueryPlan plan, ScoringChoice choice, SearchControl control)
{
    private const int MaxExactlySolvedSets = 100_000;
    private const int MaxExactlyRatedSets = 1_000;

    // A format's samples may take this long, counting the time of all their threads together.
    private const double SolvingSeconds = 0.8;
    private const double RatingSeconds = 1.6;

    private const int RoundsShown = 3;
    private const int RoundsDrawnForEach = 3;

    private Game Game => plan.Game;

    public ScoredFormat Run()
    {
        QueryFilter dealt = plan.Filter.EveryTargetOfSets();
        List<(int? Large, QueryFilter Dealt)> picks = choice.IsByPick ? [.. PicksOf(dealt)] : [(null, dealt)];
        List<Measure> measures = FormatMeasures.Of(KeptCondition(), Game);
        List<Scorecard> cards = picks.ConvertAll(pick => ScoreRounds(pick.Large, pick.Dealt, measures, shareOfTime: 1.0 / picks.Count));
        bool drawsRounds = choice.WantsRounds && cards.Exists(card => card[Score.Kept].Mean > 0);
        return new ScoredFormat(name, cards, drawsRounds ? DrawTypicalRounds() : []);
    }

    private IEnumerable<(int?, QueryFilter)> PicksOf(QueryFilter dealt)
    {
        for (int large = (int)Game.LargeTileCounts.Min; large <= Game.LargeTileCounts.Max; large++)
        {
            if (dealt.Criteria.Sets.Large?.Contains(large) == false)
                continue;

            QueryFilter pick = dealt.With(dealt.Criteria.WithLarge(NumberRange.Only(large)));
            if (pick.Space.Count > 0)
                yield return (large, pick);
        }
    }

    private AllOf KeptCondition()
    {
        AllOf kept = Matcher.BuildCondition(plan, control);

        // A search for like puzzles passes over sets with another pick before it tests anything, but those are dealt all the same.
        return plan.Filter.Criteria.Like is { } model
            ? new AllOf([new InRange(PuzzleFields.Large, NumberRange.Only(model.Set.Large)), kept])
            : kept;
    }

    private Scorecard ScoreRounds(int? large, QueryFilter dealt, List<Measure> measures, double shareOfTime)
    {
        ILookup<bool, Measure> byCost = measures.ToLookup(measure => IsSlow(PlanOf(dealt, new Summary(Grouping.None, measure))));
        (Group fromResults, long? hardest, Figure hardestShare, bool isExact) = MeasureResults(
            dealt,
            [.. byCost[false]],
            SolvingSeconds * shareOfTime
        );
        List<Group> groups = [fromResults];
        if (byCost[true].Any())
        {
            Summary slow = new(Grouping.None, [.. byCost[true]]);
            QueryPlan measuring = PlanOf(dealt, slow);
            SampleChoice? sample = ChooseSample(measuring, MaxExactlyRatedSets, RatingSeconds * shareOfTime);
            groups.Add(
                sample is null
                    ? new MeasureScan(measuring, control).Run([slow])[0][0]
                    : new MeasureSample(measuring, sample, control).Run([slow])[0][0]
            );
            isExact &= sample is null;
        }

        Dictionary<string, Figure> figures = groups
            .SelectMany(group => group.Summary.Measures.Zip(group.Figures))
            .ToDictionary(pair => pair.First.Name, pair => pair.Second);
        figures[Score.Hardest.Name] = hardestShare;
        if (figures.GetValueOrDefault(FormatMeasures.WithoutChance).Whole > 0)
            figures.Remove(Score.Chance.Name);

        Figure sets = dealt.AdmitsWholeSpace ? new Figure(Whole: (Int128)dealt.Space.Count) : figures[ResultTables.Sets.Name];
        return new Scorecard(name, large, sets, hardest, figures, isExact);
    }

    private (Group Figures, long? Hardest, Figure HardestShare, bool IsExact) MeasureResults(
        QueryFilter dealt,
        Measure[] measures,
        double seconds
    )
    {
        Summary all = new(Grouping.None, measures);
        Summary byTarget = new(Grouping.Of(PuzzleFields.Target), ResultTables.PercentAsDealt) { DescribesSample = true };
        static Group? HardestOf(List<Group> targets) => targets.MinBy(target => target.Figures[0].Mean);

        QueryPlan measuring = PlanOf(dealt, all);
        if (ChooseSample(measuring, MaxExactlySolvedSets, seconds) is not { } sample)
        {
            List<Group>[] groups = new MeasureScan(measuring, control).Run([all, byTarget]);
            Group? exact = HardestOf(groups[1]);
            return (groups[0][0], exact?.Key.First, exact?.Figures[0] ?? default, true);
        }

        // The target that does worst in a sample has had bad luck too. So one part of the sample chooses it, and the rest measures it.
        int choosing = sample.Size / 3;
        long? hardest = HardestOf(new MeasureSample(measuring, sample with { Size = choosing }, control).Run([byTarget])[0])?.Key.First;
        Measure share = FormatMeasures.ShareOfTarget(hardest ?? Game.FirstTarget);
        SampleChoice rest = sample with { Skipped = choosing, Size = sample.Size - choosing };
        Group estimated = new MeasureSample(measuring, rest, control).Run([new Summary(Grouping.None, [.. measures, share])])[0][0];
        return (estimated, hardest, hardest is null ? default : estimated[share], false);
    }

    /// <summary>Returns the sample that there is time for, or null if the figures are to be exact.</summary>
    private SampleChoice? ChooseSample(QueryPlan measuring, int maxExactSets, double seconds)
    {
        // No store has the shapes that a likeness compares.
        bool isStored = measuring.IsStored && !measuring.Query.MeasuredFields.Any(PuzzleFields.IsSearched);
        bool areSetsUsual = Game is { Size: <= 6, Squares: 0 } && !measuring.MeasuresEachPuzzle;
        if (choice.IsExact || isStored || (areSetsUsual && measuring.Filter.Space.Count <= (uint)maxExactSets))
            return null;

        double secondsEach = measuring.Cost.SecondsPerSampledUnit + (measuring.MeasuresEachPuzzle ? 0 : Workload.StoringSeconds(Game));
        SampleChoice sample = SampleChoice.Affording(
            choice.Seed,
            seconds / (measuring.IsStored ? Workload.AnalysisSeconds(Game) : secondsEach)
        );
        return new MeasureSample(measuring, sample, control).IsWhole ? null : sample;
    }

    private static bool IsSlow(QueryPlan measuring) => measuring.Query.NeedsAnalysis || measuring.MeasuresEachPuzzle;

    private QueryPlan PlanOf(QueryFilter dealt, Summary summary) => plan.Replan(new MeasureQuery(dealt, summary));

    /// <summary>Draws a few kept rounds, and takes the middle one of their easiest, middle and hardest thirds.</summary>
    private List<TypicalRound> DrawTypicalRounds()
    {
        const int Drawn = RoundsShown * RoundsDrawnForEach;
        IEnumerable<PuzzleRecord> drawn = new PuzzleFinder(plan, control).Shuffled(choice.Seed, Drawn).Take(Drawn);
        List<PuzzleRecord> byDifficulty = [.. drawn.OrderBy(puzzle => puzzle.Difficulty ?? puzzle.Operations)];
        IEnumerable<PuzzleRecord> typical =
            byDifficulty.Count < Drawn ? byDifficulty.Take(RoundsShown) : byDifficulty.Chunk(RoundsDrawnForEach).Select(third => third[1]);
        return
        [
            .. typical.Select(puzzle => new TypicalRound(
                puzzle.Puzzle,
                $"{puzzle.Method?.Expression ?? puzzle.Simplest}",
                puzzle.Nearest,
                puzzle.Level
            )),
        ];
    }
}
