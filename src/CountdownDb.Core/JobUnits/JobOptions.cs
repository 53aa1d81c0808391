using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.JobUnits;

/// <summary>What a job's key holds, besides its game and its criteria.</summary>
internal static class JobOptions
{
    // Keys did not count the columns of the analysis until there were more than these.
    private const int ColumnsBeforeThemes = 4;
    private const int ColumnsWithThemes = 6;

    public static OptionInfo<string> Stage { get; } = OptionInfo.Text("stage", "NAME", "results, analysis or census");

    public static OptionInfo<bool?> NearestInRange { get; } =
        OptionInfo.Flag("nearest-in-range", "Measure distance to the nearest value that is itself a target");

    public static OptionInfo<bool?> Themes { get; } = OptionInfo.Flag("themes", "The analysis has the columns of the themes");

    public static OptionInfo<int?> AnalysisColumns { get; } =
        OptionInfo.Number("analysis-columns", "How many columns the analysis has", ColumnsWithThemes + 1, int.MaxValue);

    public static OptionInfo<int?> Sample { get; } =
        OptionInfo.Number("sample", "Count only N sets, drawn at random", 1, JobPlan.MaxSampleSize);

    public static OptionInfo<long?> Seed { get; } = OptionInfo.LongNumber("seed", "The sample's seed (default: 1)", 0, long.MaxValue);

    public static OptionInfo<bool?> Lists { get; } = OptionInfo.Flag("lists", "The census lists the sets of a part");

    public static OptionInfo<bool?> Ranks { get; } = OptionInfo.Flag("ranks", "The census keeps its totals by large tiles");

    /// <summary>This option is in no key, since it only chooses which jobs are run.</summary>
    public static OptionInfo<bool?> ResultsOnly { get; } =
        OptionInfo.Flag("results-only", "Leave out the analysis (peak, solutions, difficulty)") with
        {
            Label = "Results only, without difficulty",
        };

    /// <summary>Reads what <see cref="JobSpec.Key"/> wrote.</summary>
    public static JobSpec ReadJob(string key, GameCatalog catalog)
    {
        OptionValues values = OptionValues.FromKey(key);
        Stage stage = Enum.Parse<Stage>(values.Get(Stage) ?? "", ignoreCase: true);
        return new JobSpec(stage, catalog.Resolve(GameOptions.Read(values)))
        {
            Sets = SetCriterionOptions.Read(values),
            NearestInRange = values.IsOn(NearestInRange),
            AnalysisColumns = values.Get(AnalysisColumns) ?? (values.IsOn(Themes) ? ColumnsWithThemes : ColumnsBeforeThemes),
            ListsSets = values.IsOn(Lists),
            RanksTiles = values.IsOn(Ranks),
            Sample = values.Get(Sample) ?? 0,
            Seed = values.Get(Seed) ?? 0,
        };
    }

    /// <summary>Returns what a key says about the number of its analysis's columns, so that a new column renews what is stored.</summary>
    public static WrittenOption? WriteAnalysisColumns(int count) =>
        count switch
        {
            ColumnsBeforeThemes => null,
            ColumnsWithThemes => Themes.Is(true),
            _ => AnalysisColumns.Is(count),
        };

    /// <summary>Reads what <see cref="GamePart.Key"/> wrote.</summary>
    public static GamePart ReadPart(string key, GameCatalog catalog) =>
        ReadJob($"{Stage.Name}={JobUnits.Stage.Results} {key}", catalog).Part;
}
