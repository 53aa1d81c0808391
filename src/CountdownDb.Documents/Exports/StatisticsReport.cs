using System.Text;
using System.Text.Json;
using CountdownDb.Documents.Components;
using CountdownDb.Files.Writing;
using CountdownDb.Statistics;

namespace CountdownDb.Documents.Exports;

/// <summary>A game's statistics as text, JSON or HTML.</summary>
internal static class StatisticsReport
{
    private const int LongTable = 120;

    public static void WriteText(Stream output, GameStatistics statistics)
    {
        foreach (StatTable table in statistics.Tables.Where(table => table.Rows.Count is > 0 and <= LongTable))
        {
            output.Write(
                Encoding.UTF8.GetBytes(
                    $"{(table == statistics.Tables[0] ? "" : "\n")}{table.Title} ({new WrittenOptions(GameStatistics.Table.Is(table.Key)).AsFlags})\n"
                )
            );
            RowWriter.Write(output, OutputFormat.Table, table.Headings, table.Rows);
        }
    }

    /// <summary>Writes the game and a list of rows for each table, into an object that is open.</summary>
    public static void WriteJson(Utf8JsonWriter json, GameStatistics statistics)
    {
        json.WriteString("game", $"{statistics.Scope}");
        foreach (StatTable table in statistics.Tables)
            json.WriteRows(table.Key, table.Fields.All, table.Rows);
    }

    public static void WriteHtml(Stream output, GameStatistics statistics) =>
        HtmlFile.Write<StatisticsFile, GameStatistics>(output, statistics);
}
