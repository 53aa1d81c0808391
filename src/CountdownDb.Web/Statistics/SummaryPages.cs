using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Rules;
using CountdownDb.Statistics;
using CountdownDb.Tables;
using CountdownDb.Web.Finding;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Statistics;

/// <summary>The Summarise view of a search, and its download.</summary>
internal sealed class SummaryPages(Workspace workspace, RequestQueue queue)
{
    public const string Path = "/summary";
    public const string DownloadPath = "/summary/download";

    public static OptionInfo<OutputFormat?> Format { get; } =
        OutputOptions.Format([OutputFormat.Xlsx, OutputFormat.Csv, OutputFormat.Json]);

    public void Map(PageRoutes pages)
    {
        pages.Get<SummaryPage>(Path);
        pages.Get(DownloadPath, DownloadAsync);
    }

    /// <summary>Works out what the form asks for. It is estimated if it would be slow, and if a sample can tell.</summary>
    public async Task<(StatTable Table, List<Message> Notes)> SummariseAsync(RequestInput input)
    {
        (SummaryChoices.Offer offer, MeasureRequest request) = SummaryChoices.Read(input.Given);
        QueryResolver resolver = new(workspace);
        if (offer.NeedsMisses && resolver.ResolvePuzzles(request.Query) is { IsSolvableByDefault: true, Criteria.Tier: null })
            request = request with
            {
                Query = request.Query with { Criteria = request.Query.Criteria.With(PuzzleFields.Distance, NumberList.Any) },
            };

        using MeasurePuzzles exact = new(workspace, request);
        bool canBeEstimated = request.Measures!.CanBeEstimated && !request.Grouping.By.Contains(PuzzleFields.Tiles);
        bool isEstimate = canBeEstimated && exact.Cost.IsWorthSampling(threads: 1);
        using MeasurePuzzles? estimate = isEstimate ? new(workspace, request with { SampleSeed = FindOptions.Seed }) : null;
        MeasurePuzzles measure = estimate ?? exact;

        List<Message> notes = [.. measure.Query.Filter.Notes];
        if (isEstimate)
            notes.Add("These are estimates from a sample of the sets. The truth is within two errors about 19 times in 20.");

        List<Group> groups = await queue.SearchAsync(input, measure.Cost, control =>
        {
            List<Group> found = measure.Run(control).FindAll(group => group.Count > 0);
            if (found.Count == 0)
                notes.Add(isEstimate ? "No match turned up in the sample." : measure.ExplainEmpty(control));
            return found;
        });

        IReadOnlyList<Field<Group>> fields = measure.Fields.All;
        List<Cell[]> rows = groups.ConvertAll(group => fields.Select(field => field.Read(group)).ToArray());
        string title = char.ToUpperInvariant(offer.Words[0]) + offer.Words[1..];
        return (
            new StatTable("summary", title, fields, rows, Charted: rows.Count > 1 ? offer.Name : null)
            {
                LabelColumns = request.Grouping.By.Count,
            },
            notes
        );
    }

    private async Task<IResult> DownloadAsync(RequestInput input)
    {
        OutputFormat format = input.Given.Get(Format) ?? OutputFormat.Xlsx;
        (StatTable table, _) = await SummariseAsync(input);
        return Responses.Download("summary", format, file =>
            RowWriter.Write(file, format.ForExcel(format == OutputFormat.Csv), table.Headings, table.Rows)
        );
    }
}
