using System.Text.RegularExpressions;

namespace CountdownDb.Where;

/// <summary>A word, a number, a quoted name or a sign. Its text is in lower case, and empty at the end of the condition.</summary>
internal sealed record WhereToken(string Text, int Start, int End);

/// <summary>The text of a condition, which can point to a place in itself.</summary>
/// <param name="noun">What a message calls the text.</param>
internal sealed partial class WhereText(string text, string noun = "condition")
{
    public const int Longest = 4_000;

    private const int ShownLetters = 24;

    public string Noun => noun;

    public string this[WhereToken token] => text[token.Start..token.End];

    public string this[Syntax piece] => text[piece.Start..piece.End];

    public List<WhereToken> Tokens()
    {
        if (text.Length > Longest)
            throw new InputException(ProblemCode.BadValue, $"A {noun} has at most {Longest:N0} characters: shorten it.");

        return
        [
            .. Token().Matches(text).Select(match => new WhereToken(Plain(match.Value), match.Index, match.Index + match.Length)),
            new("", text.Length, text.Length),
        ];
    }

    /// <summary>Says where a mistake is, by its number and by the text that begins there.</summary>
    public InputException Mistake(int index, Message what)
    {
        string rest = string.Concat(text[index..].EnumerateRunes().Take(ShownLetters));
        string place =
            rest.Length == 0
                ? "at its end"
                : $"at character {index + 1}, {InputException.Quote(rest + (index + rest.Length < text.Length ? "…" : ""))}";
        return new InputException(ProblemCode.BadValue, $"The {noun} cannot be read {place}: {what}.")
        {
            Reason = ProblemReason.BadCondition,
        };
    }

    // Word processors curl quotation marks, and people paste the signs that they see in print.
    private static string Plain(string token) =>
        token switch
        {
            "==" => "=",
            "!=" or "≠" => "<>",
            "≤" => "<=",
            "≥" => ">=",
            "×" => "*",
            "÷" => "/",
            "−" => "-",
            ['\'' or '‘', .. var name, '\'' or '’'] => $"'{name.ToLowerInvariant()}'",
            _ => token.ToLowerInvariant(),
        };

    // Two minus signs begin a comment in SQL, so they are one token, which the parser refuses.
    [GeneratedRegex(@"\w+(?:\.\w*)?|['‘][^'’]*['’]|<>|--|[<>!=]=|\S")]
    private static partial Regex Token();
}
