using System.Globalization;

namespace CountdownDb.Files.Reading.Workbooks;

/// <summary>A row of a sheet, as far as its last cell that has anything in it.</summary>
/// <param name="Formulas">By column, the sums that were typed as formulas.</param>
/// <param name="Unsaved">The columns whose cells are formulas with no saved value.</param>
internal sealed record CellRow(int Line, List<string> Cells, Dictionary<int, string> Formulas, List<int> Unsaved);

/// <summary>Reads a sheet's rows. Each cell goes where its own reference says, since the size that a sheet declares is often wrong.</summary>
/// <param name="maxColumns">Cells past so many are left out.</param>
internal sealed class SheetCells(Workbook workbook, SheetPart sheet, int maxColumns)
{
    // They come after the rows, so it takes a reading of its own to find them.
    private List<(CellPlace First, int LastLine)> Merges =>
        field ??= [
            .. from ends in workbook.Each(sheet.Part, "mergeCell", merge => merge["ref"].Split(':'))
            let first = CellPlace.Parse(ends[0])
            let last = CellPlace.Parse(ends[^1])
            where last?.Line > first?.Line && first?.Column < maxColumns
            select (first.Value, last.Value.Line),
        ];

    /// <summary>A cell that is merged down over several rows is given in each of them that has anything of its own.</summary>
    public IEnumerable<CellRow> Rows()
    {
        var mergesByLine = Merges.ToLookup(merge => merge.First.Line);
        Dictionary<int, (string Text, int LastLine)> covering = [];
        foreach (CellRow row in OwnRows())
        {
            foreach ((int column, (string text, int lastLine)) in covering)
            {
                if (lastLine < row.Line)
                    covering.Remove(column);
                else
                    Put(row.Cells, column, text);
            }

            foreach ((CellPlace first, int lastLine) in mergesByLine[row.Line])
                covering[first.Column] = (row.Cells.ElementAtOrDefault(first.Column) ?? "", lastLine);

            yield return row;
        }
    }

    private static void Put(List<string> cells, int column, string text)
    {
        if (text.Length == 0)
            return;

        cells.AddRange(Enumerable.Repeat("", Math.Max(0, column + 1 - cells.Count)));
        cells[column] = text;
    }

    private IEnumerable<CellRow> OwnRows()
    {
        using XmlPart xml = workbook.Open(sheet.Part);
        SheetFormulas formulas = new();
        int line = 0;
        foreach (string _ in xml.Inside().Where(name => name == "row"))
        {
            line = int.TryParse(xml["r"], CultureInfo.InvariantCulture, out int given) ? given : line + 1;
            List<string> cells = [];
            List<int> unsaved = [];
            int column = -1;
            foreach (string cell in xml.Inside().Where(name => name == "c"))
            {
                column = CellPlace.Parse(xml["r"])?.Column ?? column + 1;
                if (column >= maxColumns)
                    continue;

                if (ReadCell(xml, new CellPlace(column, line), formulas) is { } text)
                    Put(cells, column, text);
                else
                    unsaved.Add(column);
            }

            Dictionary<int, string> sums = formulas.Take(cells);
            if (cells.Count + sums.Count + unsaved.Count > 0)
                yield return new CellRow(line, cells, sums, unsaved);
        }
    }

    /// <summary>Returns a cell's text, or null if it is a formula with no saved value. Programs that write workbooks often work none out.</summary>
    private string? ReadCell(XmlPart xml, CellPlace place, SheetFormulas formulas)
    {
        string type = xml["t"];
        string style = xml["s"];
        string value = "";
        bool isFormula = false;
        foreach (string element in xml.Inside())
        {
            isFormula |= element == "f";
            if (element is "v" or "is")
                value = xml.Text();
            else if (element == "f")
                formulas.Add(place, group: xml["si"], xml.Text(), givesText: type == "str");
        }

        return type switch
        {
            // A formula may have been worked out to empty text.
            "str" => value,
            _ when value.Length == 0 => isFormula ? null : "",
            "s" => workbook.SharedTexts[int.Parse(value, CultureInfo.InvariantCulture)],
            "b" => value == "0" ? "false" : "true",
            "d" => value.EndsWith("T00:00:00", StringComparison.Ordinal) ? value.Split('T')[0] : value,
            "" or "n" => workbook.Formats.Text(value, style),
            _ => value,
        };
    }
}
