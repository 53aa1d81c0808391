using System.Text.Json;
using CountdownDb.App.Games;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Statistics;

namespace CountdownDb.Cli.Commands;

internal sealed class StatsCommand : ToolCommand
{
    private static readonly OutputFormat[] Formats = [.. OutputFormats.Rows, OutputFormat.Html];

    public StatsCommand()
        : base("stats", "Tables and charts about a game, or about the puzzles that meet criteria.") =>
        Takes([GameStatistics.Table, .. CriterionOptions.All, CriterionOptions.Saved, .. GameOptions.All, .. OutputOptions.For(Formats)]);

    public override IReadOnlyList<string> Examples => ["stats --table large", "stats --large 4 --table levels", "stats --out report.html"];

    public override int Run(Session session)
    {
        string? only = session.Get(GameStatistics.Table);
        using ShowStatistics show = new(session.Workspace, CriterionOptions.ReadRequest(session.Given), only);
        using Destination destination = new(session, Formats);
        if (only is null && (session.Has(OutputOptions.Columns) || destination.Format.IsCsv() || destination.Format.IsBinary()))
            throw new InputException("That writes one table: add --table NAME, or use the format table, json or html for them all.");
        using SearchControl control = session.Search();
        GameStatistics statistics = show.Maker.Run(control, isBrief: false);

        if (destination.Format == OutputFormat.Html)
            destination.Write(stream => StatisticsReport.WriteHtml(stream, statistics));
        else if (only is not null && statistics.Tables is [var table])
            destination.WriteRows(table.Fields.Pick(session.Columns), table.Rows);
        else if (destination.Format == OutputFormat.Table)
            destination.Write(stream => StatisticsReport.WriteText(stream, statistics));
        else if (only is null)
            destination.Write(stream => WriteJson(stream, statistics, indented: destination.Format == OutputFormat.Json));
        foreach (Message note in statistics.Notes)
            session.Say(note);
        return statistics.Tables.Count > 0 ? ExitCode.Done : ExitCode.No;
    }

    private static void WriteJson(Stream stream, GameStatistics statistics, bool indented)
    {
        using (Utf8JsonWriter json = new(stream, JsonRows.Readable with { Indented = indented }))
        {
            json.WriteStartObject();
            StatisticsReport.WriteJson(json, statistics);
            json.WriteEndObject();
        }

        stream.Write("\n"u8);
    }
}
