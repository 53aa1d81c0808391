using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.App.Setup;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Printing;
using CountdownDb.Files.Writing;
using CountdownDb.Packs.Model;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using CountdownDb.Web.Packs;
using Microsoft.AspNetCore.Http.HttpResults;

namespace CountdownDb.Web.Worksheets;

/// <summary>Worksheets, for the API and their page.</summary>
internal sealed class WorksheetRoutes(Workspace workspace, RequestQueue queue, RateLimits limits, PackActions actions)
{
    public const string Path = "/worksheets";
    public const string Make = "make";
    public const string Preset = "preset";
    public const string TwentyFour = "24";

    // An age group sets the values of the first list, and leaves those of the second alone.
    private static readonly string[] OfQuestions = ["age", "size", "largest-tile", "from", "to", "operators", "use-all", "fractions"];
    private static readonly string[] OfSheets = ["sheets", "groups", "questions", "title", "language", "paper", "no-repeats"];

    private static readonly OptionInfo[] Options =
    [
        .. SheetOptions.All,
        ExportOptions.Language,
        ExportOptions.LetterPaper,
        ExportOptions.Format,
    ];

    /// <summary>The form has a tick for this, in place of a number of tiles.</summary>
    public static OptionInfo<bool?> UseAll { get; } = OptionInfo.Flag("use-all", "Every tile must be used");

    public static OptionInfo<int?> From { get; } =
        OptionInfo.Number("from", "The first target", 1, Limits.Target) with
        {
            Label = "Smallest target",
        };

    public static OptionInfo<int?> To { get; } = From with { Name = "to", Help = "The last target", Label = "Largest target" };

    public ApiRoute Route =>
        ApiRoute.File("makeWorksheets", $"POST {Path}", "Worksheets and their key, as a file", PackActions.FileTypes, FromApiAsync) with
        {
            Body = () => Schemas.Object("WorksheetsRequest", Schemas.Options(Options)),
        };

    public void MapPages(PageRoutes pages)
    {
        // A preview's address always has its seed, so that a reload shows the same sheets.
        pages.Get(Path, input =>
            input[Make] is not null && !input.Given.Has(SearchOptions.Seed) ? Preview(input) : new RazorComponentResult<WorksheetsPage>()
        );
        pages.Form<WorksheetsPage>(Path, HandleFormAsync);
    }

    /// <summary>Reads what the page's form asks for.</summary>
    public static SheetRequest ReadForm(RequestInput input)
    {
        SheetRequest request = SheetOptions.Read(input.Given.Only(Options));
        int? from = input.Given.Get(From);
        int? to = input.Given.Get(To);
        if ((to ?? from) is not { } last || from > last)
            throw new InputException("Give the smallest target and then the largest, as whole numbers from 1.");

        GameChoice game = request.Choice.Game with
        {
            Targets = new NumberRange(from ?? 1, last),
            Operators = request.Choice.Game.Operators ?? throw new InputException("Tick one operation at least."),
            MinUsed = input.Given.IsOn(UseAll) ? GameChoice.AllTiles : request.Choice.Game.MinUsed,
        };
        return request with { Choice = request.Choice with { Game = game } };
    }

    /// <summary>Returns the address of a preview of what the form asks for.</summary>
    public static string ToPreview(RequestInput input, long seed, int? sheet = null) =>
        Links.To(
            Path,
            [
                (Make, WrittenOption.On),
                .. input.Values([.. OfQuestions, .. OfSheets]),
                ("seed", $"{seed}"),
                ("sheet", sheet is null ? null : $"{sheet}"),
            ]
        ) + "#preview";

    private async Task<IResult> FromApiAsync(RequestInput input)
    {
        OptionValues given = (await JsonBody.ReadAsync(input, Options)).Given;
        return await DownloadAsync(input, SheetOptions.Read(given), given);
    }

    private async Task<IResult> HandleFormAsync(RequestInput input)
    {
        if (input[Preset] is { } preset)
            return StartFrom(input, preset);

        if (input["do"] == Make)
            return Preview(input);

        SheetRequest request = ReadForm(input);
        return request.IsKept ? await KeepAsync(input, request) : await DownloadAsync(input, request, input.Given.Only(Options));
    }

    private static IResult Preview(RequestInput input) => PageRoutes.SeeOther(ToPreview(input, Shuffle.NewSeed()));

    private static IResult StartFrom(RequestInput input, string preset)
    {
        (string, string?)[] questions =
            preset == TwentyFour
                ?
                [
                    ("size", "4"),
                    ("largest-tile", "13"),
                    ("from", "24"),
                    ("to", "24"),
                    ("operators", "+-*/"),
                    ("use-all", WrittenOption.On),
                ]
                : [("age", preset)];
        return PageRoutes.SeeOther(Links.To(Path, [.. questions, .. input.Values(OfSheets)]));
    }

    private async Task<IResult> DownloadAsync(RequestInput input, SheetRequest request, OptionValues given)
    {
        MakeWorksheets make = new(workspace, request);
        PackExport export = ExportOptions.Read(given.Get(ExportOptions.Format) ?? OutputFormat.Pdf, given, Copy.Worksheet);
        if (make.IsKept)
            limits.SpendChange(input);

        return await actions.FileAsync(input, await queue.SearchAsync(input, make.Run), export, "worksheets");
    }

    // Saves the sheets as a pack, from which they are then downloaded. Sending the form again would draw others.
    private async Task<IResult> KeepAsync(RequestInput input, SheetRequest request)
    {
        limits.SpendChange(input);
        Pack kept = await queue.SearchAsync(input, new MakeWorksheets(workspace, request).Run);
        return PageRoutes.SeeOther(
            Links.To(Path, [("kept", kept.Key), .. input.Values([ExportOptions.Language, ExportOptions.LetterPaper])])
        );
    }
}
