using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Queries;

/// <summary>The ways to narrow a search. The command line, the API, recipes and the Find page all take theirs from this list.</summary>
internal static class CriterionOptions
{
    public static OptionInfo<NumberList> EachTile { get; } =
        RangeOption.Of("each-tile", "Every tile lies in this range: 26.. is all above 25", "Every tile within", "26-100");

    public static OptionInfo<bool?> Primes { get; } = Flag("primes", "Every tile is prime (1 is not)", "Prime tiles only");

    public static OptionInfo<NumberList> Large { get; } =
        RangeOption.Of("large", "How many tiles are above 10", "Large tiles") with
        {
            Choices = () => RangeOption.Choices("0", "1", "2", "3", "4", "1..2"),
        };

    public static OptionInfo<int[]> Contains { get; } =
        TileList.Option("contains", "TILES", "The set has these tiles, such as 75,100") with
        {
            Label = "Has the tiles",
            Example = "75, 100",
        };

    public static OptionInfo<int[]> Without { get; } =
        TileList.Option("without", "TILES", "The set has none of these tiles") with
        {
            Label = "Lacks the tiles",
            Example = "1",
        };

    public static OptionInfo<bool?> NoPairs { get; } = Flag("no-pairs", "No tile appears twice", "No tile twice");

    public static OptionInfo<bool?> Perfect { get; } =
        Flag("perfect", "The set reaches every target of the game", "The set reaches every target");

    public static OptionInfo<NumberList> Solvable { get; } =
        RangeOption.Of("solvable", "How many targets the set reaches", "Targets the set reaches", "850+");

    public static OptionInfo<bool?> Unused { get; } = Flag("unused", "Not aired, scheduled or withdrawn", "Leave out used puzzles");

    public static OptionInfo<Puzzle> Like { get; } =
        new(
            "like",
            "PUZZLE",
            "Other tiles than this puzzle's, with as many large, a method of the same shape, and a difficulty within 10",
            (text, _) => PuzzleText.ParseWhole(text)
        )
        {
            Label = "Like the puzzle",
            Example = "4 6 7 8 9 75 638",
            Writer = puzzle => puzzle.Id,
        };

    public static OptionInfo<WhereClause> Where { get; } =
        new("where", "CONDITION", "A condition as SQL writes it, such as \"level = 5 OR solutions = 1\"", (text, _) =>
            WhereClause.Parse(text)
        )
        {
            Label = "Condition",
            Example = "level = 5 OR solutions = 1",
        };

    /// <summary>A finder turns each tier into a range of difficulty.</summary>
    public static OptionInfo<NumberList> Tier { get; } =
        RangeOption.OfNames(
            "tier",
            "easy, middle or hard: a third, by difficulty, of what the other criteria give",
            "Tier within the matches",
            Tiers.Names,
            (text, option) => option.PlaceAmong(text, Tiers.Names)
        );

    public static IReadOnlyList<OptionInfo> OfSets { get; } = [EachTile, Primes, Large, Contains, Without, NoPairs, Perfect, Solvable];

    /// <summary>The cheapest to test come first. Stored keys and recipes list criteria in this order too.</summary>
    public static IReadOnlyList<OptionInfo> All { get; } =
    [.. OfSets, Unused, .. PuzzleFields.All.Select(one => one.Criterion).OfType<OptionInfo>(), Like, Where, Tier];

    public static Criteria Read(OptionValues given) =>
        All.Aggregate(Criteria.None, (criteria, option) =>
            given.TextOf(option) is { } text ? criteria.WithAny(option, option.ReadAny(text)) : criteria
        );

    /// <summary>Criteria that were written out by name, as in a saved recipe or a studio game.</summary>
    public static Criteria Read(IReadOnlyDictionary<string, string> written) => Read(OptionValues.From(written));

    /// <summary>The field whose values a criterion lists, if it lists any.</summary>
    public static PuzzleField? FieldOf(OptionInfo criterion) =>
        criterion.Name == EachTile.Name
            ? PuzzleFields.Largest
            : Array.Find(PuzzleFields.All, one => (one.Criterion?.Name ?? one.Name) == criterion.Name);

    private static OptionInfo<bool?> Flag(string name, string help, string label) => OptionInfo.Flag(name, help) with { Label = label };
}
