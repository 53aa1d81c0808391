using System.Text.RegularExpressions;

namespace CountdownDb.Notation;

/// <summary>A typed line, parted into the puzzle itself and the labels that say where it comes from.</summary>
/// <param name="Rest">The text without its labels.</param>
/// <param name="Numbering">Labels such as "episode 7031 r3:" or "12.", or empty text.</param>
/// <param name="Date">The date that stood before or after the puzzle, or empty text.</param>
internal sealed partial record PuzzleLabels(string Rest, string Numbering, string Date)
{
    private const string Day =
        @"(?:19|20)[0-9]{2}[-/.][01][0-9][-/.][0-3][0-9]|[0-3]?[0-9][/.][0-3]?[0-9][/.](?:19|20)[0-9]{2}|[0-3][0-9]-[0-3][0-9]-(?:19|20)[0-9]{2}";

    private const string AnotherNumber = "(?:[^0-9]*[0-9]+(?![0-9]))";

    /// <summary>The episode's number, or empty text if no label gives one.</summary>
    public string Episode => EpisodeLabel().Match(Numbering).Groups["number"].Value;

    /// <summary>The round's number, or empty text if no label gives one.</summary>
    public string Round => RoundLabel().Match(Numbering).Groups["number"].Value;

    /// <summary>A date that is no label, since it stands among the tiles or in place of them. It is empty if there is none.</summary>
    public string StrayDate => AnyDate().Match(Rest).Value;

    /// <param name="plain">Text from <see cref="Typing.Plain"/>.</param>
    public static PuzzleLabels Split(string plain)
    {
        // Numbering may stand before a date, after it, or both.
        string rest = plain.Replace('\n', ' ').Trim();
        string before = Cut(ref rest, AnyNumbering()).Value;
        string date = Cut(ref rest, DateLabel()).Groups["date"].Value;
        string after = Cut(ref rest, AnyNumbering()).Value;
        return new PuzzleLabels(rest, before + after, date);
    }

    private static Match Cut(ref string text, Regex pattern)
    {
        Match found = pattern.Match(text);
        text = text.Remove(found.Index, found.Length);
        return found;
    }

    // "R06:", "Round 9", "Q3)", "#12", "4." and the like.
    [GeneratedRegex(
        @"^(?:(?:(?:episode|ep|round|rd|r|puzzle|game|question|q|no|n|#)\.? ?#?[0-9]{1,5}(?![0-9]) *[:.),-]? *)+|[0-9]{1,4}[.)] +(?=.*[0-9]))"
    )]
    private static partial Regex AnyNumbering();

    [GeneratedRegex(@"\b(?:episode|ep)\.? ?#?(?<number>[0-9]+)")]
    private static partial Regex EpisodeLabel();

    [GeneratedRegex(@"(?<![a-z])(?:round|rd|r)\.? ?#?(?<number>[0-9]+)")]
    private static partial Regex RoundLabel();

    [GeneratedRegex($@"(?<![0-9][-/.]?)(?:{Day})(?![-/.]?[0-9]|:)")]
    private static partial Regex AnyDate();

    // A spreadsheet may have made a date from three tiles, so one is a label only if enough numbers, or words, stand beside it.
    // It comes first, or after the puzzle's own number, or last.
    [GeneratedRegex(
        $@"^(?<date>{Day})[ ,;:|-]+(?={AnotherNumber}{{3}}|.*\p{{L}}[^0-9]*$)"
            + $@"|^[0-9]{{1,6}}[ ,;:|]+(?<date>{Day})[ ,;:|]+(?={AnotherNumber}{{6}})"
            + $@"|[ ,;|]\(?(?<date>{Day})\)?[ ,;]*$(?<=^{AnotherNumber}{{9}}.*)"
    )]
    private static partial Regex DateLabel();
}
