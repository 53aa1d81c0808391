using System.Text.RegularExpressions;

namespace CountdownDb.Checking;

/// <summary>
/// Finds the answer in a reply that marks one, as a language model's does. Only the last mark counts, so a reply
/// cannot offer several answers in the hope that one is right.
/// </summary>
internal static partial class Reply
{
    private const string Opening = "<answer>";
    private const string Closing = "</answer>";
    private const string EndOfThought = "</think>";

    /// <summary>
    /// Returns each text that may be the answer, with the working above it, which must not be false. There is always at least one.
    /// </summary>
    public static IEnumerable<(string Text, string ScratchWork)> Answers(string plain, bool fractions)
    {
        int endOfThought = plain.LastIndexOf(EndOfThought, StringComparison.Ordinal);
        if (endOfThought >= 0 && !plain.AsSpan(endOfThought + EndOfThought.Length).IsWhiteSpace())
            plain = plain[(endOfThought + EndOfThought.Length)..];

        int tag = plain.LastIndexOf(Opening, StringComparison.Ordinal);
        if (tag >= 0)
            plain = plain[(tag + Opening.Length)..].Split(Closing, 2)[0];

        string? inBox = Markup.LastBoxed(plain) is { } boxed ? Markup.Strip(boxed) : null;
        if (inBox is not null && !BareNumber().IsMatch(inBox))
            return [(inBox, "")];

        string whole = Markup.Strip(plain);
        if (Label().Matches(whole).LastOrDefault() is not { } label)
            return fractions && RoundedWorking(whole) is { } split ? [(whole, ""), split] : [(whole, "")];

        // A bare number after working declares its total, and is no answer by itself.
        string marked = whole[(label.Index + label.Length)..];
        string above = whole[..label.Index];
        return above.Any(char.IsDigit) && BareNumber().IsMatch(marked) ? [(whole, "")] : [(WithoutEpilogue(marked), above), (whole, "")];
    }

    // Working with rounded decimals can never be legal, so a whole sum on the last line is the answer even if nothing marks it.
    private static (string Text, string ScratchWork)? RoundedWorking(string text)
    {
        int lastLine = text.TrimEnd().LastIndexOf('\n');
        bool hasDecimalsAbove = lastLine > 0 && Decimal().IsMatch(text.AsSpan(0, lastLine));
        return hasDecimalsAbove ? (text[lastLine..], text[..lastLine]) : null;
    }

    // Drops an explanation that follows the answer in a paragraph of its own.
    private static string WithoutEpilogue(string marked) =>
        marked.TrimStart().Split("\n\n", 2) is [var first, var rest] && Prose().IsMatch(rest) && !BareNumber().IsMatch(first)
            ? first
            : marked;

    [GeneratedRegex(@"\b(?:final +)?(?:answer|solution|expression|equation|réponse|respuesta|solución)(?: +is\b *:?| *:| +- | *\n)")]
    private static partial Regex Label();

    [GeneratedRegex(@"\A[\s$]*[0-9][0-9,]*[\s$.!]*\z")]
    private static partial Regex BareNumber();

    [GeneratedRegex(@"[0-9]\.[0-9]")]
    private static partial Regex Decimal();

    [GeneratedRegex(@"\A\s*\p{L}+[ ,:]+\p{L}")]
    private static partial Regex Prose();
}
