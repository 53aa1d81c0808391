using CountdownDb.Notation;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Model;

/// <summary>The options that choose puzzles. The command line, the API, recipes and the Find page all take theirs from this list.</summary>
internal static class CriterionOptions
{
    public static OptionInfo<bool?> Unused { get; } =
        OptionInfo.Flag("unused", "Not aired, scheduled or withdrawn") with
        {
            Label = "Leave out used puzzles",
        };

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

    public static OptionInfo<NumberList> Tier { get; } =
        RangeOption.OfNames(
            "tier",
            "easy, middle or hard: a third, by difficulty, of what the other criteria give",
            "Easy, middle or hard third",
            Tiers.Names,
            (text, option) => option.PlaceAmong(text, Tiers.Names)
        );

    public static OptionInfo<string> Saved { get; } =
        OptionInfo.Text("saved", "NAME", "Begin from a saved search. Other options replace its own") with
        {
            Label = "Saved search",
        };

    /// <summary>The fields that have an option of their own, in the order of the fields.</summary>
    public static IReadOnlyList<FieldOption> OfFields { get; } = ListFieldOptions();

    /// <summary>Every criterion, the cheapest to test first. Stored keys and recipes list the criteria in this order too.</summary>
    public static IReadOnlyList<OptionInfo> All { get; } =
    [.. SetCriterionOptions.All, Unused, .. OfFields.Select(one => one.Option), Like, Where, Tier];

    public static Criteria Read(OptionValues given)
    {
        Criteria criteria = new() { Sets = SetCriterionOptions.Read(given), Unused = given.Get(Unused) };
        foreach ((FilterableField field, OptionInfo<NumberList> option) in OfFields)
        {
            if (given.Get(option) is { } values)
                criteria = criteria.With(field, values);
        }

        return criteria with
        {
            Like = given.Get(Like),
            Where = given.Get(Where),
            Tier = given.Get(Tier),
        };
    }

    /// <summary>Reads criteria from their names and texts, as a saved recipe and a studio game hold them.</summary>
    public static Criteria Read(IReadOnlyDictionary<string, string> written) => Read(OptionValues.From(written));

    /// <summary>Reads the game, the criteria and the name of any saved search.</summary>
    public static QueryRequest ReadRequest(OptionValues given) => new(GameOptions.Read(given), Read(given)) { Saved = given.Get(Saved) };

    private static List<FieldOption> ListFieldOptions()
    {
        List<FieldOption> options = [];
        foreach (PuzzleField field in PuzzleFields.All)
        {
            if (field is FilterableField { Criterion: { } option } filterable)
                options.Add(new FieldOption(filterable, option));
        }

        return options;
    }
}

/// <summary>A field, and the option that chooses puzzles by it.</summary>
internal sealed record FieldOption(FilterableField Field, OptionInfo<NumberList> Option);
