using CountdownDb.App.Editing;
using CountdownDb.Packs;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Packs;

internal static class PackPages
{
    /// <summary>The form has one list for large tiles. This choice on it stands for all five picks.</summary>
    public const string AllPicks = "picks";

    public static void Map(PageRoutes pages)
    {
        pages.Get<PacksPage>("/packs");
        pages.Form<PacksPage>("/packs", CreateAsync);
        pages.Get<PackPage>("/packs/{name}");
        pages.Get<PlacePage>("/puzzles/{id}/place");
        pages.Form<PackPage>("/packs/{name}/record", call => EditAsync(call, (on, name, values) => new RecordEpisode(on, name, values)));
        foreach (PackEditRoute edit in PackEditRoute.All)
            pages.Form<PackPage>(edit.Path, call => EditAsync(call, edit.Make));
    }

    private static async Task<IResult> CreateAsync(Call call)
    {
        string? Value(string name) =>
            (name, call["mix"]) switch
            {
                ("picks", AllPicks) => "all",
                ("mix", AllPicks) => null,
                _ => call[name],
            };

        return PageRoutes.SeeOther(call, Links.ToPack((await PackActions.CreateAsync(call, Value)).Name));
    }

    /// <summary>Goes back to the round that was changed, where the page then says what was done.</summary>
    private static async Task<IResult> EditAsync(Call call, EditMaker make)
    {
        // A date box that has been emptied removes the dates.
        EditedPack edited = await PackActions.EditAsync(call, make, name =>
            call[name] ?? (name == "first-date" && call.Form!.ContainsKey(name) ? "none" : null)
        );

        (int? episode, int? round) = (call.Number("episode", 1, int.MaxValue), call.Number("round", 1, int.MaxValue));
        Slot[] rounds =
        [
            .. edited
                .Changed.Select(puzzle => puzzle.Slot.WholeRound)
                .Distinct()
                .OrderBy(slot => (slot.Episode != episode, slot.Round != round)),
        ];
        Slot? place = rounds.Length > 0 ? rounds[0] : null;
        bool isInRound = edited.Change?.Back.Puzzles.Count > 0;
        string address = Links.To(
            Links.ToPack(edited.Pack.Name),
            ("episode", (place?.Episode ?? episode)?.ToString(provider: null)),
            ("done", edited.Change?.Revision.ToString(provider: null)),
            ("at", isInRound ? $"{place?.Round}" : null)
        );
        return PageRoutes.SeeOther(call, isInRound ? $"{address}#round-{place?.Round}" : address);
    }
}
