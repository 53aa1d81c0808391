using CountdownDb.App.Editing;
using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.App.Setup;
using CountdownDb.Files.Recipes;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Packs;

internal sealed class PackPages(Workspace workspace, PackActions actions)
{
    /// <summary>The form has one list for large tiles. This choice on it stands for all five picks.</summary>
    public const string AllPicks = "picks";

    public const string DownloadVerb = "file";

    public const string SiteVerb = "site";

    public static OptionInfo NoDates { get; } = OptionInfo.Flag("no-dates", "Remove the dates from that episode on");

    public void Map(PageRoutes pages)
    {
        pages.Get<PacksPage>("/packs");
        pages.Get("/packs/{name}/graphics.{format}", actions.GraphicsAsync);
        pages.Get($"/packs/{{name}}/{DownloadVerb}", input => DownloadAsync(() => actions.DownloadAsync(input)));
        pages.Get($"/packs/{{name}}/{SiteVerb}", input => DownloadAsync(() => actions.SiteAsync(input)));
        pages.Form<PacksPage>("/packs", CreateAsync);
        pages.Get<PackPage>("/packs/{name}");
        pages.Get<PlacePage>("/puzzles/{id}/place");
        pages.Form<PackPage>("/packs/{name}/record", input => EditAsync(input, RecordValues.Read(input, workspace, TargetOf(input))));
        foreach (PackEditRoute edit in PackEditRoute.All)
            pages.Form<PackPage>(edit.Path, input => EditAsync(input, edit.Kind.Bind(workspace, TargetOf(input), EditValues(input))));
    }

    private async Task<IResult> CreateAsync(RequestInput input)
    {
        RefuseIfNoDays(input);
        OptionValues given = input.Given;
        if (given.TextOf(RecipeOptions.Mix) == AllPicks)
            given = given.With(RecipeOptions.Mix, null).With(RecipeOptions.Picks, RecipeOptions.Picks.Is(true).Text);

        PackRequest request = PackOptions.Read(given, RecipeFile.BuiltIn).With(WeekdayLevels.Read(given));
        return PageRoutes.SeeOther(Links.ToPack((await actions.CreateAsync(input, new(workspace, request))).Key));
    }

    private static async Task<IResult> DownloadAsync(Func<Task<IResult>> download)
    {
        try
        {
            return await download();
        }
        catch (Exception error) when (Refusal.Of(error) is { Status: var status })
        {
            return PageRoutes.ShowAgain<PackPage>(error, status);
        }
    }

    private static void RefuseIfNoDays(RequestInput input)
    {
        if (input.Sent.EvenIfEmptied(NumberingOptions.Days) is "")
            throw new InputException("Tick one day at least.");
    }

    private static EditTarget TargetOf(RequestInput input) =>
        EditOptions.ReadTarget(input.Route("name"), input.Given) with
        {
            AsksFirst = true,
            Accepted = input.Given.Get(PageOptions.Accepted),
        };

    /// <summary>Converts the values of the forms on a pack's page to the options that they stand for.</summary>
    private static OptionValues EditValues(RequestInput input)
    {
        RefuseIfNoDays(input);
        OptionValues given = input
            .Given.With(PackOptions.Name, input.Sent.EvenIfEmptied(PackOptions.Name))
            .With(RecipeOptions.Title, input.Sent.EvenIfEmptied(RecipeOptions.Title));

        // The box shows all the skipped dates, so what it holds replaces them.
        if (input.Sent.EvenIfEmptied(NumberingOptions.Skip) is { } dates)
            given = given.With(NumberingOptions.Skip, $"{NumberingOptions.None},{dates}");

        return given.Has(NoDates) ? given.With(NumberingOptions.FirstDate, NumberingOptions.None) : given;
    }

    /// <summary>Makes a change, and redirects to the round that was changed, where the page says what was done.</summary>
    private async Task<IResult> EditAsync(RequestInput input, EditPack edit)
    {
        EditedPack edited = await actions.EditAsync(input, edit);

        int? episode = input.Given.Get(PlaceOptions.Episode);
        int? round = input.Given.Get(PlaceOptions.Round);
        Slot[] rounds =
        [
            .. edited
                .Changed.Select(puzzle => puzzle.Slot.WholeRound)
                .Distinct()
                .OrderBy(slot => (slot.Episode != episode, slot.Round != round)),
        ];
        Slot? place = rounds.Length > 0 ? rounds[0] : null;
        bool isInRound = edited.Change?.Replaced.Puzzles.Count > 0;

        // The undo of an extension may have removed the episode that was open.
        int? shown = (place?.Episode ?? episode) is { } wanted ? Math.Min(wanted, edited.Pack.Episodes) : null;
        string address = Links.To(
            Links.ToPack(edited.Pack.Key),
            ("episode", shown?.ToString(provider: null)),
            ("done", edited.Change?.Revision.ToString(provider: null)),
            ("same", edited.Change is null ? $"{edited.Pack.Revision}" : null),
            ("at", isInRound ? $"{place?.Round}" : null)
        );
        return PageRoutes.SeeOther(isInRound ? $"{address}#round-{place?.Round}" : address);
    }
}
