using System.Text.RegularExpressions;
using CountdownDb.Notation;

namespace CountdownDb.Files.Reading.Cells;

/// <summary>Recognises the letters rounds and conundrums of a running order, which are no errors.</summary>
internal static partial class OtherRounds
{
    private const int MaxCellLength = 80;

    /// <summary>Whether a cell holds the letters of such a round, or its name.</summary>
    public static bool IsLetters(string cell) => cell.Length <= MaxCellLength && LettersOrName().IsMatch(cell);

    /// <summary>Whether a typed line is such a round, with or without a label before it.</summary>
    public static bool IsTyped(string line) => line.Length <= MaxCellLength && IsLetters(PuzzleLabels.Split(Typing.Plain(line)).Rest);

    /// <summary>Whether a record that has no tiles is such a round, going by its keys and its values.</summary>
    public static bool IsRecord(IEnumerable<string> keys, IReadOnlyList<string> cells) =>
        !cells.Any(CellText.IsList) && keys.Concat(cells).Any(text => text.Length <= MaxCellLength && Name().IsMatch(text));

    // Nine letters stand as one word or apart. Five apart will do, since the columns for six tiles cut them short.
    // A hand of playing cards is letters too, so at least one must be no card.
    [GeneratedRegex(
        @"^\W*(?:\p{L}{9}|(?![AJQK\W]*$)\p{L}(?:\W+\p{L}){4,}|(?:letters?|conundrum|lettres|teaser)\b[^0-9]*)\W*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LettersOrName();

    [GeneratedRegex(@"^\W*(?:letters?|conundrum|lettres|teaser)(?:[ _-]?round)?\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex Name();
}
