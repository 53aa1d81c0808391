using CountdownDb.App.Formats;
using CountdownDb.App.Options;
using CountdownDb.App.Setup;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Printing;
using CountdownDb.Files.Writing;
using CountdownDb.Formats;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Tables;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Formats;

/// <summary>
/// The Compare page and its downloads. One request scores only as many formats as there are threads, and the page then asks again.
/// So a long comparison shows its progress, and stops when its reader does.
/// </summary>
internal sealed class ComparePages(Workspace workspace, RequestQueue queue)
{
    public const string Path = "/compare";
    public const string FromFindPath = "/compare/with";
    public const string DownloadPath = "/compare/download";

    private static readonly OptionInfo<OutputFormat?> Format = OutputOptions.Format([
        OutputFormat.Pdf,
        OutputFormat.Html,
        OutputFormat.Xlsx,
        OutputFormat.Csv,
    ]);

    private readonly ResultCache<ScoredFormat> _scored = new();

    /// <summary>The formats, one on each line.</summary>
    public static OptionInfo<string> Formats { get; } = OptionInfo.Text("formats", "LINES", "Formats, one on each line");

    /// <summary>One more format, chosen from a list.</summary>
    public static OptionInfo<string> Added { get; } = OptionInfo.Text("add", "NAME", "Add a game or a saved search");

    public static List<string> NamesIn(RequestInput input)
    {
        string[]? typed = input.Given.Get(Formats)?.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        List<string> names = [.. typed ?? FormatOptions.Proposals];
        if (input.Given.Get(Added) is { } added)
            names.Add(added);

        return [.. names.Distinct()];
    }

    public void Map(PageRoutes pages)
    {
        pages.Get<ComparePage>(Path);
        pages.Get(FromFindPath, CompareSearch);
        pages.Get(DownloadPath, DownloadAsync);
    }

    /// <summary>Returns the formats that have been scored, after scoring up to so many more.</summary>
    public async Task<List<ScoredFormat>> ScoreAsync(RequestInput input, int maxNew)
    {
        List<string> names = NamesIn(input);
        FormatOptions.CheckCount(names.Count);
        ScoringChoice choice = CompareOptions.Read(input.Given.Only([CompareOptions.ByPick, CompareOptions.Seed])) with
        {
            WantsRounds = true,
        };
        List<string> keys = names.ConvertAll(name => KeyOf(name, choice));
        IEnumerable<int> wanted = Enumerable.Range(0, names.Count).Where(index => _scored.Find(keys[index]) is null).Take(maxNew);
        foreach (int[] together in wanted.Chunk(workspace.Settings.Threads))
            await Task.WhenAll(
                together.Select(index =>
                    _scored.GetAsync(keys[index], () => queue.SearchAsync(input, control => Score(names[index], choice, control)))
                )
            );

        return [.. keys.Select(_scored.Find).OfType<ScoredFormat>()];
    }

    private static IResult CompareSearch(RequestInput input)
    {
        string format = FormatOptions.Write(SavedSearchOptions.HeldIn(input.Given.With(SortOptions.Sort, null)));
        return PageRoutes.SeeOther(
            Links.To(Path, (Formats.Name, format == GameCatalog.StandardName ? null : $"{GameCatalog.StandardName}\n{format}"))
        );
    }

    private string KeyOf(string name, ScoringChoice choice)
    {
        using ScoreFormat format = new(workspace, FormatOptions.Read(name, workspace), choice);
        return format.CacheKey;
    }

    private ScoredFormat Score(string name, ScoringChoice choice, SearchControl control)
    {
        using ScoreFormat format = new(workspace, FormatOptions.Read(name, workspace), choice);
        return format.Run(control);
    }

    private async Task<IResult> DownloadAsync(RequestInput input)
    {
        OutputFormat format = input.Given.Get(Format) ?? OutputFormat.Pdf;
        Comparison comparison = new(await ScoreAsync(input, FormatOptions.MaxFormats));
        IReadOnlyList<Field<Scorecard>> fields = Scorecard.Fields(input.Given.IsOn(CompareOptions.ByPick)).All;
        return Responses.Download("formats", format, file =>
        {
            if (format is OutputFormat.Pdf or OutputFormat.Html)
                ComparisonReport.Write(file, comparison, format, input.Context.RequestAborted);
            else
                RowWriter.Write(file, format.ForExcel(format == OutputFormat.Csv), fields, comparison.Cards);
        });
    }
}
