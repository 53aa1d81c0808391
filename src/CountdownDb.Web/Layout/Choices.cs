using CountdownDb.Files.Printing;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;

namespace CountdownDb.Web.Layout;

/// <summary>Lists for a <see cref="Choice"/>.</summary>
internal static class Choices
{
    public static IEnumerable<(string, string)> Papers => [("a4", "A4"), ("letter", "Letter")];

    public static IEnumerable<(string, string)> Large => Single(SetCriterionOptions.Large);

    public static IEnumerable<(string, string)> Levels => Single(PuzzleFields.Level.Criterion);

    public static IEnumerable<(string, string)> Languages => Phrases.Languages.Select(language => (language.Code, language.OwnName));

    public static IEnumerable<(string, string)> Of(IEnumerable<string> values) => values.Select(value => (value, value));

    /// <param name="unchosen">The label of the first choice, which leaves the option out.</param>
    public static IEnumerable<(string, string)> Optional(string unchosen, params IEnumerable<string> values) =>
        [("", unchosen), .. Of(values)];

    /// <summary>Returns a criterion's choices, without those that are ranges.</summary>
    private static IEnumerable<(string, string)> Single(OptionInfo criterion) =>
        criterion.Choices!().Where(choice => choice.Value.All(char.IsAsciiDigit));
}
