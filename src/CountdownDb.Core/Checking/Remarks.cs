using System.Text.RegularExpressions;
using CountdownDb.Notation;

namespace CountdownDb.Checking;

/// <summary>Words beside an answer that are no part of its sum. Anything that might be arithmetic stays, to be judged or refused.</summary>
internal static partial class Remarks
{
    /// <summary>Returns the text without remarks in brackets, labels such as "Steps:" and closing sentences.</summary>
    public static string Drop(string plain)
    {
        string withoutBrackets = Bracketed().Replace(plain, Dropped);
        string withoutLabels = Label().Replace(withoutBrackets, Dropped);
        return Closing().Replace(withoutLabels, Dropped);
    }

    /// <summary>Returns the text without the lists of the numbers that remain after each step, which some players and models write.</summary>
    public static string DropRemainingNumbers(string plain) =>
        plain.AsSpan().ContainsAny('[', ':', '{') ? RemainingNumbers().Replace(plain, " ") : plain;

    private static string Dropped(Match aside)
    {
        string text = NumberWords.ToDigits(aside.Value);
        bool isOnlyWords = text.Any(char.IsLetter) && !Arithmetic().IsMatch(text);
        return isOnlyWords ? " " : aside.Value;
    }

    // Such a list follows a word that says so, or stands in brackets with an arrow between it and its step.
    [GeneratedRegex(
        """
(?:[;,]\ *)?[(\[]?\b(?:(?:numbers|tiles)\ )?(?:remaining|left|available)(?:\ (?:numbers|tiles))?\ ?:\ ?[\[{]?[0-9]+(?:/[0-9]+)?(?:(?:,\ ?|\ )[0-9]+(?:/[0-9]+)?)*[\]})]{0,2}\.?(?=\ *(?:[\n;]|\z))
| (?<=^|[\n;:])\ *[\[{][0-9]+(?:,\ ?[0-9]+)+[\]}]\ *(?:->|=>|:)
| (?<==\ ?[0-9,/]+)\ *(?:->|=>)\ *[\[{][0-9]+(?:,\ ?[0-9]+)*[\]}]
""",
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex RemainingNumbers();

    [GeneratedRegex(@"\([^()]*\)|\[[^\[\]()]*\]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"(?<=^|[\n.;])[ #]*\p{L}[\p{L} ',]{0,80}:(?=\s|[0-9(])")]
    private static partial Regex Label();

    [GeneratedRegex(@"(?<=[0-9)] ?[.!\n])\s*\p{L}[^=]*\z")]
    private static partial Regex Closing();

    [GeneratedRegex(
        """
            (?:(?<!\p{L})-|[+*/×÷^·⋅=]|\b(?:x|less|take|taking|por|entre))\ *\(?[0-9]
            | \b(?:plus|minus|times|add|adding|subtract|take\ away|take\ off|multipl|divid|divis|fois|moins|más|menos)[^0-9]{0,24}[0-9]
            | [0-9]\ *(?:over|sur|:)\ *[0-9]
            | \b(?:square|cube|root|sqrt|power|factorial|doubl|twice|tripl|hal[fv]|carré|cuadrado)
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Arithmetic();
}
