using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using static CountdownDb.Files.Reading.WorkbookParts;

namespace CountdownDb.Files.Reading;

/// <summary>
/// The sums that were typed into a sheet as formulas, read in step with its rows. A spreadsheet takes any answer that
/// begins with = for one, and MiniExcel gives only what it came to.
/// </summary>
internal sealed partial class SheetFormulas : IDisposable
{
    private readonly ZipArchive _archive;
    private readonly XmlReader _sheet;

    // A formula that was filled down a column is written once, with the row that its references belong to.
    private readonly Dictionary<string, (string Text, int Line)> _shared = [];
    private (int Line, XElement? Cells) _next;

    public SheetFormulas(byte[] workbook, string part)
    {
        _archive = new ZipArchive(new MemoryStream(workbook));
        _sheet = Open(_archive, part);
    }

    /// <summary>By column. Rows must be asked for in order.</summary>
    public Dictionary<int, string> Of(SheetRow row)
    {
        while (_next.Line < row.Line)
            Advance();
        Dictionary<int, string> formulas = [];
        int column = -1;
        foreach (XElement cell in _next.Line == row.Line ? _next.Cells!.Elements() : [])
        {
            column = Reference().Match(Attribute(cell, "r")) is { Success: true } place ? Column(place) : column + 1;
            if (cell.Elements().FirstOrDefault(child => child.Name.LocalName == "f") is not { } formula)
                continue;
            (string text, int line) = Unshared(formula, row.Line);

            // One that gives text, or only points at another cell, fetches an answer and is not one itself.
            if (Attribute(cell, "t") != "str" && text.AsSpan().ContainsAny("+-*/^"))
                formulas[column] = $"={Reference().Replace(text, reference => Resolve(reference, line, row))}";
        }

        return formulas;
    }

    public void Dispose()
    {
        _sheet.Dispose();
        _archive.Dispose();
    }

    private static int Column(Match reference) =>
        reference.Groups["column"].Value.Aggregate(0, (sum, letter) => (26 * sum) + letter - 'A' + 1) - 1;

    // A sum may point at the tiles of its own row.
    private static string Resolve(Match reference, int line, SheetRow row) =>
        reference.Groups["row"].Value == $"{line}" && CellText.IsLoneNumber(row[Column(reference)])
            ? row[Column(reference)]
            : reference.Value;

    private (string Text, int Line) Unshared(XElement formula, int line) =>
        Attribute(formula, "si") is not { Length: > 0 } group ? (formula.Value, line)
        : formula.Value.Length > 0 ? _shared[group] = (formula.Value, line)
        : _shared.GetValueOrDefault(group, ("", line));

    private void Advance()
    {
        while (!_sheet.EOF && _sheet is not { NodeType: XmlNodeType.Element, LocalName: "row" })
            _sheet.Read();
        XElement? cells = _sheet.EOF ? null : (XElement)XNode.ReadFrom(_sheet);
        _next =
            cells is null ? (int.MaxValue, null)
            : int.TryParse(Attribute(cells, "r"), CultureInfo.InvariantCulture, out int line) ? (line, cells)
            : (_next.Line + 1, cells);
    }

    [GeneratedRegex(@"(?<![!\w$])\$?(?<column>[A-Z]{1,3})\$?(?<row>[0-9]+)")]
    private static partial Regex Reference();
}
