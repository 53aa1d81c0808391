using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Tables;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;

namespace CountdownDb.Web.Finding;

/// <summary>Sends a search's rows as a file, while they are still being found.</summary>
internal sealed class PuzzleDownload(Workspace workspace, RequestQueue queue)
{
    public const string Path = "/find/download";
    public const int MaxRows = 100_000;
    public const int DefaultRows = 1_000;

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
        $"How many rows at most: 1 to {MaxRows} (default: {DefaultRows})",
        1,
        MaxRows
    );

    public static OptionInfo<OutputFormat?> Format { get; } = OutputOptions.Format(Formats);

    public ApiRoute Route =>
        ApiRoute.File(
            "downloadPuzzles",
            "GET /download",
            "Puzzles that meet criteria as a file, which is CSV unless a format is given",
            Formats.Select(format => MediaTypes.Of(format).Split(';')[0]),
            FromApiAsync
        ) with
        {
            Query =
            [
                .. CriterionOptions.All,
                .. GameOptions.All,
                GameOptions.Model,
                Limit,
                SortOptions.Sort,
                SearchOptions.Random,
                SearchOptions.Seed,
                OutputOptions.Columns,
                Format,
                OutputOptions.Excel,
                CriterionOptions.Saved,
            ],
        };

    /// <summary>Answers the Find page's button. If there is nothing to download, the page says why.</summary>
    public async Task<IResult> FromPageAsync(RequestInput input)
    {
        try
        {
            OutputFormat format = input.Given.Get(Format) ?? OutputFormat.Xlsx;
            bool isSent = await SendAsync(
                input,
                FindOptions.Read(input.Given),
                input.Given.Get(FindOptions.Rows) ?? MaxRows,
                format.ForExcel(format == OutputFormat.Csv),
                isForPage: true
            );
            return isSent ? Results.Empty : new RazorComponentResult<FindPage>();
        }
        catch (Exception error) when (!input.Context.Response.HasStarted && Refusal.Of(error) is { Status: var status })
        {
            return PageRoutes.ShowAgain<FindPage>(error, status);
        }
    }

    private async Task<IResult> FromApiAsync(RequestInput input)
    {
        OutputFormat format = (input.Given.Get(Format) ?? OutputFormat.Csv).ForExcel(input.Given.IsOn(OutputOptions.Excel));
        await SendAsync(input, SearchOptions.ReadPuzzles(input.Given), input.Given.Get(Limit) ?? DefaultRows, format, isForPage: false);
        return Results.Empty;
    }

    /// <summary>Returns everything that is stored about a puzzle, and one solution.</summary>
    private static PuzzleField[] DefaultFields(Game game) =>
        [
            .. PuzzleFields.Basic,
            PuzzleFields.Large,
            .. PuzzleFields.All.Where(field => field.Cost == FieldCost.Rated && field.ExistsIn(game)),
            PuzzleFields.Expression,
        ];

    /// <summary>Names a page's file after its search, and says if it holds only some of the matches.</summary>
    private static string NameOf(RequestInput input, long limit, UInt128? matches)
    {
        const int MaxLetters = 80;
        FindSearch search = FindSearch.FromOptions(SavedSearchOptions.HeldIn(input.Given)) with { SkipsTileTargets = false };
        IEnumerable<string> chosen = Chip.OfAlternatives(search).Select(chips => string.Join(' ', chips.Select(chip => chip.Words)));
        string words = $"puzzles {string.Join(" or ", chosen)} {string.Join(' ', Chip.Shared(search).Select(chip => chip.Words))}";
        string plain = string.Concat(words.Take(MaxLetters).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' '));
        string share = matches switch
        {
            null => $" at most {limit}",
            { } count when count > (ulong)limit => $" first {limit} of {count}",
            _ => "",
        };
        return string.Join('-', (plain + share).Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    /// <param name="isForPage">A page sends no empty file, since it can say why there is nothing.</param>
    private async Task<bool> SendAsync(RequestInput input, RowRequest<PuzzleRecord> asked, long limit, OutputFormat format, bool isForPage)
    {
        RowQuery<PuzzleRecord> query = new QueryResolver(workspace).Resolve(asked with { Rows = asked.Rows with { Limit = limit } });
        using FindPuzzles find = new(workspace, query with { Fields = asked.Fields ?? DefaultFields(query.Game) });
        return await queue.StreamAsync(input, control =>
        {
            // The first row is found before anything is sent, so that a refusal can still be the answer.
            using IEnumerator<PuzzleRecord> rows = find.Rows(control).Take((int)query.Rows.Limit).GetEnumerator();
            bool hasRows = rows.MoveNext();
            string name = isForPage ? NameOf(input, limit, find.CountIfQuick(control)) : "puzzles";
            if (hasRows || !isForPage)
                Write(input.Context, name, format, find.Query.Fields, hasRows ? FromCurrent(rows, control) : []);
            return hasRows;
        });
    }

    private static IEnumerable<PuzzleRecord> FromCurrent(IEnumerator<PuzzleRecord> rows, SearchControl control)
    {
        do
        {
            control.Token.ThrowIfCancellationRequested();
            yield return rows.Current;

            // The time that a slow client takes must not count against the search.
            control.Deadline.Renew();
        } while (rows.MoveNext());
    }

    private static void Write(
        HttpContext context,
        string name,
        OutputFormat format,
        IReadOnlyList<Field<PuzzleRecord>> fields,
        IEnumerable<PuzzleRecord> rows
    )
    {
        // The writers block, which does no harm on a lane's own thread.
        context.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        context.Response.ContentType = MediaTypes.Of(format);
        context.Response.Headers.ContentDisposition = $"attachment; filename={name}.{format.Name()}";
        try
        {
            // Closing the buffer would send what a writer that failed had left in it, so it is only flushed.
            BufferedStream body = new(context.Response.Body, BufferBytes);
            RowWriter.Write(body, format, fields, rows);
            body.Flush();
        }
        catch
        {
            // A file that is cut short must not pass for a whole one. If nothing has been sent yet, the answer can still be the error.
            if (context.Response.HasStarted)
                context.Abort();
            else
                context.Response.Headers.ContentDisposition = default;
            throw;
        }
    }
}
