using CountdownDb.Queries.Fields;
using CountdownDb.Rules;

namespace CountdownDb.App.Options;

/// <summary>How an option's value is spelt in a page's address.</summary>
internal static class AddressText
{
    /// <summary>Returns the text that an option was meant to have, or null if it counts as not given.</summary>
    /// <param name="sent">The value as it was decoded. It is empty if the name stood bare, and null if it was absent.</param>
    public static string? Read(OptionInfo? option, string? sent)
    {
        // A flag may stand bare, as in ?primes. In "ops=4+" and "operators=+-" the plus arrives as a space.
        string? text = option?.Name == GameOptions.Operators.Name ? sent?.Replace(' ', '+') : sent;
        if (string.IsNullOrWhiteSpace(text))
            return text is not null && option is { IsFlag: true } ? WrittenOption.On : null;

        bool hasLostPlus = option?.Value == RangeOption.Placeholder && text.EndsWith(' ') && text[..^1].All(char.IsAsciiDigit);
        return hasLostPlus ? $"{text[..^1]}+" : text;
    }
}
