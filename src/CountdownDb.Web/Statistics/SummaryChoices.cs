using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;

namespace CountdownDb.Web.Statistics;

/// <summary>What the Summarise page offers, so that nobody need write a measure.</summary>
internal static class SummaryChoices
{
    /// <param name="Name">What the address and the table's column call it.</param>
    /// <param name="Measure">The measure, as the command line takes it.</param>
    internal sealed record Offer(string Name, string Words, string Measure)
    {
        /// <summary>Whether it says nothing unless the unsolvable puzzles are included.</summary>
        public bool NeedsMisses { get; init; }
    }

    public static IReadOnlyList<Offer> Measures { get; } =
    [
        new("puzzles", "how many puzzles", "count(*)"),
        new("percent_solvable", "the percentage that can be solved", "avg(100 * (distance = 0))") { NeedsMisses = true },
        new("mean_distance", "the mean distance to the target", "avg(distance)") { NeedsMisses = true },
        new("mean_steps", "the mean number of steps", "avg(operations)"),
        new("mean_difficulty", "the mean difficulty", "avg(difficulty)"),
        new("lowest_difficulty", "the lowest difficulty", "min(difficulty)"),
        new("highest_difficulty", "the highest difficulty", "max(difficulty)"),
        new("mean_chance", "the mean chance on television", "avg(chance)"),
        new("mean_solutions", "the mean number of solutions", "avg(solutions)"),
        new("one_way_puzzles", "how many have only one solution", "sum(solutions = 1)"),
        new("percent_one_way", "the percentage with only one solution", "avg(100 * (solutions = 1))"),
        new("highest_climb", "the highest climb", "max(peak)"),
    ];

    public static IReadOnlyList<(string, string)> Groups { get; } =
    [
        ("large", "number of large tiles"),
        ("tile", "tile"),
        ("tiles", "set of tiles"),
        ("target", "target"),
        ("level", "level"),
        ("difficulty", "difficulty"),
        ("operations", "number of steps"),
        ("technique", "technique"),
    ];

    public static IReadOnlyList<(string, string)> Orders { get; } =
    [("", "by group"), ("highest", "highest first"), ("lowest", "lowest first")];

    public static OptionInfo<Offer> What { get; } =
        new("what", "NAME", "What to measure", (text, option) =>
            Measures[option.PlaceAmong(text, [.. Measures.Select(offer => offer.Name)])]
        )
        {
            Label = "Measure",
        };

    public static OptionInfo<string> By { get; } = OptionInfo.Text("by", "FIELD", "For each");

    public static OptionInfo<string> ThenBy { get; } = OptionInfo.Text("then", "FIELD", "And for each");

    public static OptionInfo<bool?> HighestFirst { get; } =
        OptionInfo.Either("order", "highest|lowest", "Order", unusual: "highest", defaultValue: "lowest");

    public static OptionInfo<long?> Top { get; } = OptionInfo.LongNumber("top", "Rows", 1, int.MaxValue);

    /// <summary>Reads the form as a request for exact figures.</summary>
    public static (Offer Offer, MeasureRequest Request) Read(OptionValues given)
    {
        Offer offer = given.Get(What) ?? Measures[0];
        string by = string.Join(',', new[] { given.Get(By), given.Get(ThenBy) }.OfType<string>());
        MeasureRequest request = new(CriterionOptions.ReadRequest(given))
        {
            Measures = MeasureList.Parse($"{offer.Measure} AS {offer.Name}"),
            Grouping = by == "" ? Grouping.None : Grouping.Parse(by),
            IsDealt = given.IsOn(SearchOptions.Dealt),
            Sort = given.Get(HighestFirst) is { } isHighestFirst ? offer.Name + (isHighestFirst ? ":desc" : "") : null,
            Limit = given.Get(Top) ?? RowLimits.All,
        };
        return (offer, request);
    }
}
