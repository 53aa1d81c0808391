using CountdownDb.App.Queries;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Sampling;
using CountdownDb.Tables;

namespace CountdownDb.App.Options;

/// <summary>The options that say which of a search's matches to give.</summary>
internal static class SearchOptions
{
    private const int DefaultTestPercent = 10;

    public static OptionInfo<bool?> Count { get; } = OptionInfo.Flag("count", "Print only how many there are");

    public static OptionInfo<bool?> Estimate { get; } =
        OptionInfo.Flag("estimate", "Print about how many there are, or the measures, with standard errors, from a sample");

    public static OptionInfo<long?> Limit { get; } =
        new("limit", "N|all", "How many rows to show (default: 20)", (text, option) =>
            text.Trim().Equals("all", StringComparison.OrdinalIgnoreCase) ? RowLimits.All : Numbers.Parse(text, option, 0, RowLimits.All)
        )
        {
            ApiHelp = $"Rows in a page: 0 to {PageCursor.MaxPageLength} (default: 20)",
            Bounds = (0, PageCursor.MaxPageLength),
        };

    public static OptionInfo<string> Cursor { get; } = OptionInfo.Text("cursor", "TEXT", "The cursor of the page before");

    public static OptionInfo<Grouping> By { get; } =
        new(
            "by",
            "FIELD,FIELD",
            "Give a count, or the measures, for each value of these fields. With tiles it is each set, and with tile each tile",
            (text, _) => Grouping.Parse(text)
        )
        {
            Repeats = true,
            Label = "For each",
        };

    public static OptionInfo<MeasureList> Measure { get; } =
        new(
            "measure",
            "LIST",
            "Give count, sum, avg, min or max of anything that a condition can hold, as in \"avg(difficulty) AS mean, max(peak)\"",
            (text, _) => MeasureList.Parse(text)
        )
        {
            Repeats = true,
            Label = "Measure",
        };

    public static OptionInfo<bool?> Dealt { get; } =
        OptionInfo.Flag("dealt", "In a count or a measure, weigh each puzzle by the ways to deal its set") with
        {
            Label = "As dealt",
        };

    public static OptionInfo<bool?> Random { get; } = OptionInfo.Flag("random", "Draw uniformly, without repeats");

    public static OptionInfo<long?> Seed { get; } =
        OptionInfo.LongNumber("seed", "Makes a draw repeatable, on any machine", 0, long.MaxValue) with
        {
            ApiHelp = "Makes a draw repeatable",
        };

    /// <summary><see cref="Setup.Settings"/> parses this option, since a variable or the settings file may give it too.</summary>
    public static OptionInfo<string> TimeLimit { get; } =
        OptionInfo.Text("time-limit", "SECONDS", "Give up a live search that finds nothing for this long (default: 60)");

    public static OptionInfo<bool?> TestSide { get; } =
        OptionInfo.Either(
            "split",
            "train|test",
            "Keep one side of a division of the sets into two; no set is on both",
            unusual: "test",
            defaultValue: "train"
        );

    public static OptionInfo<int?> TestPercent { get; } =
        OptionInfo.Number("test-percent", $"The share of sets on the test side (default: {DefaultTestPercent})", 1, 99);

    public static IEnumerable<OptionInfo> Printing => [Count, Limit, SortOptions.Sort, Random, Seed, TimeLimit];

    public static IEnumerable<OptionInfo> Paging => [Limit, Cursor, SortOptions.Sort, Random, Seed];

    public static RowRequest<PuzzleRecord> ReadPuzzles(OptionValues given) => Read(given, PuzzleFields.List);

    public static RowRequest<SetRecord> ReadSets(OptionValues given) => Read(given, SetRecord.Fields);

    /// <param name="sampleSeed">The seed of the sample if estimates will do, and null if the figures must be exact.</param>
    public static MeasureRequest ReadMeasures(OptionValues given, long? sampleSeed) =>
        new(ReadQuery(given))
        {
            Measures = given.Get(Measure),
            Grouping = given.Get(By) ?? Grouping.None,
            IsDealt = given.IsOn(Dealt),
            SampleSeed = sampleSeed,
            Sort = given.Get(SortOptions.Sort),
            Limit = given.Has(By) ? given.Get(Limit) ?? RowLimits.All : RowLimits.All,
        };

    public static PageCursor ReadPage(OptionValues given) => new(given.Get(Cursor));

    /// <summary>Reads which puzzles or sets are meant, and nothing about their order or number.</summary>
    public static QueryRequest ReadQuery(OptionValues given) => CriterionOptions.ReadRequest(given) with { Split = ReadSplit(given) };

    /// <summary>Returns the seed that was given, or else an unpredictable one.</summary>
    public static long SeedOrNew(OptionValues given) => given.Get(Seed) ?? Shuffle.NewSeed();

    private static DataSplit? ReadSplit(OptionValues given)
    {
        if (given.Get(TestSide) is { } isTest)
            return new DataSplit(isTest, given.Get(TestPercent) ?? DefaultTestPercent);
        if (given.Has(TestPercent))
            throw new InputException($"{TestPercent} only applies to a split: add {TestSide.Is(false)} or {TestSide.Is(true)}.");
        return null;
    }

    private static RowRequest<TRow> Read<TRow>(OptionValues given, FieldList<TRow> fields) =>
        new(ReadQuery(given), ReadRows(given, fields))
        {
            Fields = given.Get(OutputOptions.Columns) is { } columns ? fields.Pick(columns) : null,
        };

    private static RowChoice<TRow> ReadRows<TRow>(OptionValues given, FieldList<TRow> fields)
    {
        bool isRandom = given.IsOn(Random);
        if (isRandom && given.Has(SortOptions.Sort))
            throw new InputException($"Rows cannot be both sorted and drawn at random: drop {SortOptions.Sort} or {Random}.");
        if (!isRandom && given.Has(Seed))
            throw new InputException($"A seed only applies to a random draw: add {Random}, or drop {Seed}.");

        return new RowChoice<TRow>(
            given.Get(Limit) ?? RowLimits.Default,
            SortOptions.Read(given, fields),
            isRandom ? SeedOrNew(given) : null
        );
    }
}
