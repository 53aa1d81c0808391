using System.Text;
using CountdownDb.Searching;
using CountdownDb.Tables;

namespace CountdownDb.Files.Writing;

/// <summary>Aligned columns of plain text. The first rows set the widths, and the rest are streamed.</summary>
internal static class TableRows
{
    private const int MeasuredRows = 1_000;

    public static void Write(Stream output, IReadOnlyList<Heading> headings, IEnumerable<Cell[]> rows)
    {
        using StreamWriter writer = new(output, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        using IEnumerator<string[]> next = rows.Select(row => Array.ConvertAll(row, Text)).GetEnumerator();
        List<string[]> first = [];
        bool hasMore = true;
        try
        {
            while (first.Count < MeasuredRows && (hasMore = next.MoveNext()))
                first.Add(next.Current);
        }
        catch (SearchGaveUpException)
        {
            // What was found before the search gave up is still true.
            WriteFirst(writer, headings, first);
            throw;
        }

        int[] widths = WriteFirst(writer, headings, first);
        while (hasMore && next.MoveNext())
            WriteLine(writer, headings, widths, next.Current);
    }

    // A control character in a user's text could drive the terminal.
    private static string Text(Cell cell)
    {
        if (cell.Value is double real)
            return $"{real:0.00####}";
        if (cell.ToString() is var text && text.Any(char.IsControl))
            return string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

        return text;
    }

    private static int[] WriteFirst(StreamWriter writer, IReadOnlyList<Heading> headings, List<string[]> rows)
    {
        int[] widths = [.. headings.Select((heading, index) => rows.Select(row => row[index].Length).Append(heading.Name.Length).Max())];
        if (rows.Count > 0)
            rows.InsertRange(
                0,
                [
                    [.. headings.Select(heading => heading.Name)],
                    [.. widths.Select(width => new string('-', width))],
                ]
            );
        foreach (string[] row in rows)
            WriteLine(writer, headings, widths, row);
        return widths;
    }

    private static void WriteLine(StreamWriter writer, IReadOnlyList<Heading> headings, int[] widths, string[] row) =>
        writer.WriteLine(
            string.Join(
                    "  ",
                    row.Select(
                        (text, index) =>
                            headings[index].Kind is CellKind.Integer or CellKind.Real
                                ? text.PadLeft(widths[index])
                                : text.PadRight(widths[index])
                    )
                )
                .TrimEnd()
        );
}
