using System.Text;
using CountdownDb.Documents.Components;
using CountdownDb.Documents.Pdf;
using CountdownDb.Files.Printing;
using CountdownDb.Files.Writing;
using CountdownDb.Tables;

namespace CountdownDb.Documents.Exports;

/// <summary>A comparison as text, a web page or a PDF.</summary>
internal static class ComparisonReport
{
    public static void Write(Stream output, Comparison comparison, OutputFormat format, CancellationToken cancellation)
    {
        if (format == OutputFormat.Pdf)
            ComparisonPdf.Write(output, comparison, cancellation);
        else if (format == OutputFormat.Html)
            HtmlFile.Write<ComparisonFile, Comparison>(output, comparison);
        else
            WriteText(output, comparison);
    }

    private static void WriteText(Stream output, Comparison comparison)
    {
        Heading[] headings =
        [
            .. Comparison.Headings.Select((heading, index) => new Heading(heading, index == 0 ? CellKind.Text : CellKind.Integer)),
        ];
        IEnumerable<Cell[]> rows = comparison.Cards.Select(card => Array.ConvertAll(Comparison.RowOf(card), text => (Cell)text));
        RowWriter.Write(output, OutputFormat.Table, headings, rows);
        output.Write(Encoding.UTF8.GetBytes($"\n{string.Join('\n', comparison.Notes)}\n"));
    }
}
