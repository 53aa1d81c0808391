using CountdownDb.Rules;

namespace CountdownDb.Queries.Fields;

/// <summary>A criterion whose value is some whole numbers, or some names.</summary>
internal static class RangeOption
{
    public const string Placeholder = "RANGE";

    /// <summary>Unlike a comma, it can never be taken for part of a number.</summary>
    public const char ListSeparator = ';';

    /// <param name="label">What a form calls it.</param>
    /// <param name="example">What its box on a form shows while it is empty.</param>
    public static OptionInfo<NumberList> Of(string name, string help, string label, string example = "") =>
        new(name, Placeholder, help, (text, option) => NumberList.Parse(text, option))
        {
            ApiHelp = $"{help}. A range such as 4, 2..5, 3.. or ..7, or several between commas",
            Label = label,
            Example = example,
            Repeats = true,
            Separator = ListSeparator,
        };

    /// <summary>A criterion that takes any of some names. Its value is their places in the list.</summary>
    public static OptionInfo<NumberList> OfNames(
        string name,
        string help,
        string label,
        IReadOnlyList<string> names,
        Func<string, OptionInfo, int> placeOf
    ) =>
        new(name, "NAME", help, (text, option) =>
            new NumberList(text.Split([',', ';']).Select(item => NumberRange.Only(placeOf(item, option))))
        )
        {
            ApiHelp = $"{help}. Several may stand between commas",
            Label = label,
            Suggestions = () => names,
            TakesOthers = true,
            Repeats = true,
            Separator = ListSeparator,
            Writer = places => string.Join(',', names.Where((_, place) => places.Contains(place))),
        };

    /// <summary>A form's list: "any", and then these ranges in words. One with two ends holds just those two numbers.</summary>
    public static IEnumerable<(string Value, string Words)> Choices(params string[] ranges) =>
        [("", "any"), .. ranges.Select(range => (range, InWords(range)))];

    private static string InWords(string range) =>
        range.Split("..") switch
        {
            ["", var max] => $"{max} or fewer",
            [var min, ""] => $"{min} or more",
            [var one, var other] => $"{one} or {other}",
            _ => range,
        };
}
