using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.Files.Writing;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;

namespace CountdownDb.Web.Puzzles;

/// <summary>A search's rows as a file, which is sent as they are found.</summary>
internal static class PuzzleDownload
{
    public const string Path = "/find/download";
    public const int MostRows = 100_000;
    public const int UsualRows = 1_000;

    private const int BufferBytes = 1 << 16;

    private static readonly OutputFormat[] Formats =
    [
        OutputFormat.Xlsx,
        OutputFormat.Csv,
        OutputFormat.Json,
        OutputFormat.Jsonl,
        OutputFormat.Sqlite,
    ];

    private static readonly OptionInfo<long?> Limit = OptionInfo.LongNumber(
        "limit",
        $"How many rows at most: 1 to {MostRows} (default: {UsualRows})",
        1,
        MostRows
    );

    public static OptionInfo<OutputFormat?> Format { get; } = OutputOptions.Format(Formats);

    public static ApiRoute Route =>
        new(
            "downloadPuzzles",
            "GET",
            "/download",
            "Puzzles that meet criteria as a file, which is CSV unless a format is given",
            FromApiAsync
        )
        {
            Query =
            [
                .. CriterionOptions.All,
                .. GameOptions.All,
                GameOptions.Model,
                Limit,
                SearchOptions.Sort,
                SearchOptions.Random,
                SearchOptions.Seed,
                OutputOptions.Columns,
                Format,
                OutputOptions.Excel,
            ],
            Files = Formats.Select(format => MediaTypes.Of(format).Split(';')[0]),
        };

    /// <summary>If there is nothing to download, the Find page says why.</summary>
    public static async Task<IResult> FromPageAsync(Call call)
    {
        try
        {
            OutputFormat format = call.Given.Get(Format) ?? OutputFormat.Xlsx;
            bool isSent = await SendAsync(
                call,
                FindOptions.Read(call),
                call.Given.Get(FindOptions.Rows),
                format.ForExcel(format == OutputFormat.Csv),
                evenIfEmpty: false
            );
            return isSent ? Results.Empty : new RazorComponentResult<FindPage>();
        }
        catch (Exception error) when (!call.Context.Response.HasStarted && Refusal.Of(error) is { Status: var status })
        {
            return PageRoutes.Again<FindPage>(error, status);
        }
    }

    private static async Task<IResult> FromApiAsync(Call call)
    {
        OutputFormat format = (call.Given.Get(Format) ?? OutputFormat.Csv).ForExcel(call.Given.IsOn(OutputOptions.Excel));
        long? limit = call.Given.Get(Limit);
        await SendAsync(call, SearchOptions.ReadPuzzles(call.Given), limit, format, evenIfEmpty: true);
        return Results.Empty;
    }

    /// <summary>All that is stored about a puzzle, and a solution.</summary>
    private static PuzzleField[] UsualFields(Game game) =>
        [
            .. PuzzleFields.Basic,
            PuzzleFields.Large,
            .. PuzzleFields.All.Where(field => field.Cost == FieldCost.Rated && game.HasAnalysis && field.WhyNotIn?.Invoke(game) is null),
            PuzzleFields.Expression,
        ];

    private static async Task<bool> SendAsync(
        Call call,
        SearchRequest<PuzzleRecord> asked,
        long? limit,
        OutputFormat format,
        bool evenIfEmpty
    )
    {
        using FindPuzzles find = new(
            call.Workspace,
            asked with
            {
                Rows = asked.Rows with { Limit = limit ?? UsualRows },
                Fields = asked.Fields ?? UsualFields(call.Workspace.Catalog.Resolve(asked.Game)),
            }
        );
        return await call.StreamAsync(search =>
        {
            // The first row is found before anything is sent, so that a refusal can still be the answer.
            using IEnumerator<PuzzleRecord> rows = find.Rows(search).Take((int)find.Choice.Limit).GetEnumerator();
            bool hasRows = rows.MoveNext();
            if (hasRows || evenIfEmpty)
                Write(call.Context, format, find.Fields, hasRows ? FromCurrent(rows, search) : []);
            return hasRows;
        });
    }

    private static IEnumerable<PuzzleRecord> FromCurrent(IEnumerator<PuzzleRecord> rows, SearchControl search)
    {
        do
        {
            search.Token.ThrowIfCancellationRequested();
            yield return rows.Current;

            // The time that a slow client takes is not the search's.
            search.Deadline.Renew();
        } while (rows.MoveNext());
    }

    private static void Write(
        HttpContext context,
        OutputFormat format,
        IReadOnlyList<Field<PuzzleRecord>> fields,
        IEnumerable<PuzzleRecord> rows
    )
    {
        // The writers block, which does no harm on a lane's own thread.
        context.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        context.Response.ContentType = MediaTypes.Of(format);
        context.Response.Headers.ContentDisposition = $"attachment; filename=puzzles.{format.Name()}";
        try
        {
            // Closing the buffer would send what a writer that failed had left in it, so it is only flushed.
            BufferedStream body = new(context.Response.Body, BufferBytes);
            RowWriter.Write(body, format, fields, rows);
            body.Flush();
        }
        catch
        {
            // A file that is cut short must not pass for a whole one. If none of it has gone, the answer can still be the error.
            if (context.Response.HasStarted)
                context.Abort();
            else
                context.Response.Headers.ContentDisposition = default;
            throw;
        }
    }
}
