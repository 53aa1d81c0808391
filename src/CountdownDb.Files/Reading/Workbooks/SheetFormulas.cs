using System.Text.RegularExpressions;

namespace CountdownDb.Files.Reading.Workbooks;

/// <summary>The sums that were typed into a sheet as formulas. A spreadsheet takes any answer that begins with = for one.</summary>
internal sealed partial class SheetFormulas
{
    // A formula that was filled down a column is written once, with the row that its references belong to.
    private readonly Dictionary<string, (string Text, int Line)> _shared = [];
    private readonly List<(int Column, string Text, int Line)> _ofRow = [];

    /// <param name="group">Empty unless the formula is shared.</param>
    public void Add(CellPlace place, string group, string text, bool givesText)
    {
        if (group.Length > 0 && text.Length > 0)
            _shared[group] = (text, place.Line);

        (string sum, int line) = _shared.GetValueOrDefault(group, (text, place.Line));

        // One that gives text, or only points at another cell, fetches an answer and is not one itself.
        if (!givesText && sum.Length <= AnswerChecker.MaxAnswerLength && sum.AsSpan().TrimStart('+').ContainsAny("+-*/^"))
            _ofRow.Add((place.Column, sum, line));
    }

    /// <summary>Those of the row that has just been read, by column. A sum may point at the tiles of its own row.</summary>
    public Dictionary<int, string> Take(List<string> cells)
    {
        string Resolve(string reference, int line) =>
            CellPlace.Parse(reference) is { } place
            && place.Line == line
            && cells.ElementAtOrDefault(place.Column) is { } cell
            && cell.Length > 0
            && cell.All(char.IsAsciiDigit)
                ? cell
                : reference;

        Dictionary<int, string> sums = [];
        foreach ((int column, string text, int line) in _ofRow)
            sums[column] = $"={Reference().Replace(text, reference => Resolve(reference.Value, line))}";

        _ofRow.Clear();
        return sums;
    }

    [GeneratedRegex(@"(?<![!\w$])\$?[A-Z]{1,3}\$?[0-9]+")]
    private static partial Regex Reference();
}
