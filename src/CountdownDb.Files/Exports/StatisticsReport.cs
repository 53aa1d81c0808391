using System.Text;
using System.Text.Json;
using CountdownDb.Files.Components;
using CountdownDb.Files.Writing;
using CountdownDb.Queries;
using CountdownDb.Statistics;

namespace CountdownDb.Files.Exports;

/// <summary>A game's statistics as text, JSON or HTML.</summary>
internal static class StatisticsReport
{
    private const int LongTable = 120;
    private const int LongestInPage = 1_000;

    public static void WriteText(Stream output, GameStatistics statistics)
    {
        foreach (StatTable table in statistics.Tables.Where(table => table.Rows.Count is > 0 and <= LongTable))
        {
            output.Write(Encoding.UTF8.GetBytes($"{(table == statistics.Tables[0] ? "" : "\n")}{table.Title} (--table {table.Key})\n"));
            RowWriter.Write(output, OutputFormat.Table, table.Headings, table.Rows);
        }
    }

    /// <summary>Writes the game and a list of rows for each table, into an object that is open.</summary>
    public static void WriteJson(Utf8JsonWriter json, GameStatistics statistics)
    {
        json.WriteString("game", statistics.Game.Name);
        foreach (StatTable table in statistics.Tables)
            json.WriteRows(table.Key, table.Fields.All, table.Rows);
    }

    public static Html ToHtml(GameStatistics statistics) =>
        $"""
        <p class="quiet">Tiles {statistics.Game.Pool}, {statistics.Game.Size} dealt, targets {statistics.Game.Targets}.
        "Percent" counts each set once. "As dealt" weighs a set by the ways to draw it, which is what a player meets.</p>
        {statistics.Notes.Select(note => Html.Of($"<p class=\"quiet\">{note}</p>"))}
        <div class="report">{statistics.Tables.Where(table => table.Rows.Count > 0).Select(table => Html.Of($"""
            <section class="card"><h2>{table.Title}</h2>{Chart.Of(table)}{Figures(table)}</section>
            """))}</div>
        """;

    private static Html Table(StatTable table) =>
        $"""
            <div class="scroll" tabindex="0" role="group" aria-label="{table.Title}"><table>
            <tr>{table.Headings.Select(heading =>
                Html.Of($"<th scope=\"col\" class=\"{Class(heading)}\">{heading.Name.Replace('_', ' ')}</th>")
            )}</tr>
            {table.Rows.Take(LongestInPage).Select(row =>
                Html.Of($"<tr>{row.Select((cell, at) => Html.Of($"<td class=\"{Class(table.Headings[at])}\">{Text(cell)}</td>"))}</tr>\n")
            )}
            </table></div>
            {Html.When(
                table.Rows.Count > LongestInPage,
                $"<p class=\"quiet\">The first {LongestInPage:N0} rows. The JSON has them all.</p>"
            )}
            """;

    private static string Class(Heading heading) => heading.Kind is CellKind.Integer or CellKind.Real ? "number" : "text";

    private static string Text(Cell cell) =>
        cell.IsNumber ? $"{cell.Number:N0}"
        : cell.Value is double real ? $"{real:0.00}"
        : cell.ToString();

    // A long table under a chart is folded away.
    private static Html Figures(StatTable table) =>
        table.Charted is null || table.Rows.Count <= 6
            ? Table(table)
            : Html.Of($"<details><summary>Figures</summary>{Table(table)}</details>");
}
