using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Statistics;

/// <summary>Works out the tables of a query. Each is exact if what it needs is stored or quick to solve, and is otherwise estimated.</summary>
internal sealed class StatisticsMaker(StatisticsQuery query, QueryPlan plan)
{
    private const int MaxSolvedSets = 20_000;
    private const int MaxRatedSets = 1_000;

    // A sample may spend this long on solving and on rating, counting the time of all its threads together.
    private const double SolvingSeconds = 4;
    private const double RatingSeconds = 1;

    // The same query always gets the same estimates.
    private const long SampleSeed = 1;

    private static readonly string[] RatingKeys = ["solutions", "levels", "technique", "themes", "chances", "peaks"];

    /// <summary>Whether every table that is wanted will be exact.</summary>
    public bool IsExact => HasExactResults && (HasExactRatings || !WantsRatings);

    /// <summary>Whether the table of the most values exists, and takes only a few seconds.</summary>
    public bool HasQuickValues => IsWholeGame && IsSmall(MaxSolvedSets) && ValueCounter.Covers(Game);

    private Game Game => plan.Game;

    private QueryFilter Filter => plan.Filter;

    private bool IsWholeGame => Filter.Scope.IsWhole && !query.Asked.Written.Any();

    private bool HasExactResults => plan.IsFilterStored || IsSmall(Filter.NeedsAnalysis ? MaxRatedSets : MaxSolvedSets);

    private bool HasExactRatings => HasExactResults && (plan.HasStoredAnalysis || IsSmall(MaxRatedSets));

    private bool WantsRatings => Game.HasAnalysis && RatingKeys.Any(Wants);

    private Advice HowToStore => Remedy.BuildGame.About($"{Filter.SmallestPart.Choice}");

    /// <param name="isBrief">Whether to leave out the table of the most values, which takes ten times as long as all the others.</param>
    public GameStatistics Run(SearchControl control, bool isBrief)
    {
        List<StatTable> tables = [.. FromResults(control), .. FromRatings(control)];
        bool countsValues =
            query.Table == GameStatistics.ValuesTable
                ? IsWholeGame && HasExactResults && ValueCounter.Covers(Game)
                : query.Table is null && HasQuickValues;
        if (countsValues && !isBrief)
            tables.Add(RichestSets.Find(Game, control));

        tables = [.. GameStatistics.Keys.SelectMany(key => tables.Where(table => table.Key == key))];
        return new GameStatistics(Filter.Scope, query.Asked, tables, [.. Filter.Notes, .. Notes(tables, control)]) { IsExact = IsExact };
    }

    private bool Wants(string key) => query.Table is null || query.Table == key;

    private bool IsSmall(int maxSets) =>
        Game is { Size: <= 6, Squares: 0, LastTarget: <= 10_000 }
        && (Game.IsPlain || Game.Size <= 4)
        && Filter.Space.Count <= (uint)maxSets;

    private List<StatTable> FromResults(SearchControl control)
    {
        string whole = query.Asked.Written.Any() ? "All that meet the criteria" : $"The whole {Filter.Scope.Noun}";
        if (HasExactResults)
            return Draw(ResultTables.Of(Filter, whole), sample: null, control);

        double secondsEach =
            Workload.LoneSweepSeconds(Game) + Workload.StoringSeconds(Game) + (Filter.NeedsAnalysis ? Workload.AnalysisSeconds(Game) : 0);
        return Draw(EstimatedResultTables.Of(Game, whole), SampleOf(SolvingSeconds / secondsEach), control);
    }

    private List<StatTable> FromRatings(SearchControl control)
    {
        if (!WantsRatings)
            return [];

        if (!HasExactRatings)
            return Draw(RatingTables.Of(Game, isEstimate: true), SampleOf(RatingSeconds / Workload.AnalysisSeconds(Game)), control);

        List<StatTable> tables = Draw(RatingTables.Of(Game, isEstimate: false), sample: null, control);
        return Wants("peaks") ? [.. tables, RatingTables.Peaks(plan, control)] : tables;
    }

    private static SampleChoice SampleOf(double sets) =>
        SampleChoice.Affording(SampleSeed, sets) with
        {
            TakesWholeSets = true,
            CorrectsForSize = false,
        };

    /// <summary>Works out the wanted tables in one pass over all the sets, or over a sample of them.</summary>
    private List<StatTable> Draw(IEnumerable<TableRecipe> recipes, SampleChoice? sample, SearchControl control)
    {
        List<TableRecipe> wanted = [.. recipes.Where(recipe => Wants(recipe.Key))];
        if (wanted.Count == 0)
            return [];

        List<Summary> summaries = [.. wanted.Select(recipe => recipe.Summary).Distinct()];
        QueryPlan measuring = plan.Replan(new MeasureQuery(Filter, summaries));
        List<Group>[] groups = sample is null
            ? new MeasureScan(measuring, control).Run(summaries)
            : new MeasureSample(measuring, sample, control).Run(summaries);
        List<StatTable> tables = wanted.ConvertAll(recipe => recipe.Draw(groups[summaries.IndexOf(recipe.Summary)]));
        return sample is null ? tables : tables.FindAll(table => table.Rows.Count > 0);
    }

    private IEnumerable<Message> Notes(List<StatTable> tables, SearchControl control)
    {
        if (query.Table is { } key && tables.Count == 0)
        {
            yield return WhyNo(key);
            yield break;
        }

        const string Coverage = "The truth is within two errors about 19 times in 20";
        if (!HasExactResults)
            yield return $"These are estimates from a sample of the sets. {Coverage}. For exact figures, {HowToStore}{Remedy.CensusInstead.Joined(", or ")}.";
        else if (!IsExact)
            yield return $"The ratings are not stored, so the tables that have errors are estimates from a sample of the sets. {Coverage}. For exact figures and the largest peaks, {HowToStore}.";

        if (HasExactResults && tables.Find(table => table.Key == "totals") is { Rows: [[{ Number: 0 }, ..]] })
            yield return new EmptyResult(new GameCatalog(), plan, control).Explain();

        if (query.Table is null && IsWholeGame && HasExactResults && !HasQuickValues)
            yield return WhyNo(GameStatistics.ValuesTable);
    }

    /// <summary>Says why a table is missing. It throws if storing more would give it.</summary>
    private Message WhyNo(string key)
    {
        if (RatingKeys.Contains(key) && !Game.HasAnalysis)
            return $"The table '{key}' needs ratings, which exist {Analyser.Scope}.";

        if (key == "chances" && !RatingTables.HasChance(Game))
            return $"The chance exists only for six of the show's own tiles, under its rules and with its targets, so not in {Game.InFull}.";

        if (key == GameStatistics.ValuesTable && !IsWholeGame)
            return "The sets with the most values are found only for a whole game.";

        if (key == GameStatistics.ValuesTable && !ValueCounter.Covers(Game))
            return "This game makes too many values to count them all.";

        if (key == GameStatistics.ValuesTable && HasExactResults)
            return $"The sets with the most values take minutes to find, and are left out{Remedy.AskForTable.Joined(": ", about: key)}.";

        throw new InputException(
            $"A sample cannot give the table '{key}', so {Filter.Scope.InFull} needs it stored: {HowToStore}{Remedy.CensusInstead.Joined(", or ")}."
        )
        {
            Reason = ProblemReason.NotStored,
        };
    }
}
