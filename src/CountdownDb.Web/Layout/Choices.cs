using CountdownDb.Files.Printing;

namespace CountdownDb.Web.Layout;

/// <summary>Lists for a <see cref="Choice"/>.</summary>
internal static class Choices
{
    public static IEnumerable<(string, string)> Papers => [("a4", "A4"), ("letter", "Letter")];

    public static IEnumerable<(string, string)> Large => Optional("any", "0", "1", "2", "3", "4");

    public static IEnumerable<(string, string)> Levels => [("", "any"), ("1", "1, easiest"), .. Of(["2", "3", "4"]), ("5", "5, hardest")];

    public static IEnumerable<(string, string)> Languages => Phrases.Languages.Select(language => (language.Code, language.OwnName));

    public static IEnumerable<(string, string)> Of(IEnumerable<string> values) => values.Select(value => (value, value));

    /// <param name="unchosen">What to call the first choice, which leaves the option out.</param>
    public static IEnumerable<(string, string)> Optional(string unchosen, params IEnumerable<string> values) =>
        [("", unchosen), .. Of(values)];
}
