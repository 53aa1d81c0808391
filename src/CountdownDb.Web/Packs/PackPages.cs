using CountdownDb.Files.Components;
using CountdownDb.Files.Printing;
using CountdownDb.Files.Recipes;
using CountdownDb.Notation;
using CountdownDb.Packs;
using CountdownDb.Packs.Recipes;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using static CountdownDb.Web.Layout.Controls;

namespace CountdownDb.Web.Packs;

/// <summary>Create, preview, swap and download.</summary>
internal static class PackPages
{
    private const int EpisodesPerPage = 20;

    public static void Map(PageRoutes pages)
    {
        pages.Get("/packs", call => Task.FromResult(List(call, null)));
        pages.Post("/packs", async call =>
        {
            try
            {
                return Page.Redirect(PackActions.PathOf((await PackActions.CreateAsync(call, call.Value)).Name));
            }
            catch (Exception error) when (Problems.OfUser(error) is var (status, detail))
            {
                return List(call, detail) with { Status = status };
            }
        });
        pages.Get("/packs/{name}", call => Task.FromResult(Preview(call, call.Services.Packs.Get(call.Route("name")))));
        pages.Post("/packs/{name}/swap", async call =>
        {
            Pack pack = await PackActions.SwapAsync(call, call.Value);
            int episode = call.Number("episode", 1, Recipe.MostEpisodes) ?? 1;
            return Page.Redirect($"{PackActions.PathOf(pack.Name)}?page={((episode - 1) / EpisodesPerPage) + 1}#episode-{episode}");
        });
        pages.Post("/packs/{name}/release", call => Task.FromResult(Page.Redirect(PackActions.PathOf(PackActions.Release(call).Name))));
    }

    private static Page List(Call call, string? problem)
    {
        List<PackSummary> packs = call.Services.Packs.List(namedOnly: true);
        string[] carried = [.. WrittenRecipe.CriteriaNames.Where(name => name != "game" && call[name] is not null)];
        return new Page(
            "Packs",
            $"""
            <h1>Packs</h1>
            <form method="post" action="/packs" class="card"><h2>A new pack</h2>{Alert(problem)}{Secret(call)}
            <div class="fields">
            {Text(call, "name", "Name", "week-1")}
            {Text(call, "title", "Title on the pages", "Series 1, week 1")}
            {Text(call, "episodes", "Episodes", "5")}
            {Choice(call, "recipe", "Recipe", [("", "balanced"), .. RecipeFile.BuiltInNames.Select(name => (name, name))])}
            {Choice(call, "show", "Show", [("", "the usual"), .. Show.Names.Select(name => (name, name))])}
            {Game(call, "the usual")}
            {Choice(call, "picks", "Puzzles in a round", [("", "one"), ("all", "0 to 4 large")])}
            </div>
            {Kept(call, carried)}
            {Html.When(
                carried.Length > 0,
                $"<p>Criteria: {string.Join(", ", carried.Select(name => $"{name} {call[name]}"))}. <a href=\"/packs\">Clear them</a></p>"
            )}
            <button>Create the pack</button></form>
            <h2>Saved packs</h2>
            {Saved(packs)}
            """
        );
    }

    private static Page Preview(Call call, Pack pack)
    {
        string path = PackActions.PathOf(pack.Name);
        int episodes = pack.Episodes,
            pages = ((episodes - 1) / EpisodesPerPage) + 1,
            page = call.Number("page", 1, pages) ?? 1;
        return new Page(
            pack.Title,
            $"""
            <h1>{pack.Title}</h1>
            <p class="quiet">Pack {pack.Name} · {Plural.Of(episodes, "episode")} · seed {pack.Seed}
            {(pack.Released is null ? "" : "· released, so its puzzles may be drawn again")}</p>
            <form method="get" action="{ApiRoutes.Root}{path}/file" class="row card">
            {Choice(call, "copy", "Copy", [("host", "host's, with answers"), ("contestant", "contestant's, no answers"), ("worksheet", "worksheet and key")])}
            {Choice(call, "format", "Format", [("pdf", "PDF"), ("xlsx", "Excel"), ("csv", "CSV"), ("html", "web page"), ("json", "JSON")])}
            {Choice(call, "paper", "Paper", [("a4", "A4"), ("letter", "Letter")])}
            {Hidden("excel", "true")}<button>Download</button><a class="button plain" href="{Link("/studio/play", ("pack", pack.Name))}">Play it in the studio</a></form>
            {PackHtml.Episodes(pack.Puzzles.Where(puzzle => ((puzzle.Episode - 1) / EpisodesPerPage) + 1 == page), puzzle => $"""
                {PackHtml.Answers(puzzle)}{Html.When(pack.Released is null, $"""
                    <form method="post" action="{path}/swap">{Secret(call)}{Hidden("episode", puzzle.Episode)}{Hidden("round", puzzle.Round)}{Hidden("pick", puzzle.Pick)}
                    <button class="plain">Swap<span class="unseen"> episode {puzzle.Episode}, {puzzle.Heading()}</span></button></form>
                    """)}
                """)}
            <p class="row">{Html.When(page > 1, $"<a href=\"{path}?page={page - 1}\">Earlier episodes</a>")}
            {Html.When(page < pages, $"<a href=\"{path}?page={page + 1}\">Later episodes</a>")}</p>
            {Html.When(pack.Released is null, $"""
                <details><summary>Release this pack</summary><form method="post" action="{path}/release">{Secret(call)}
                <p>Do this if it will not be aired. Its puzzles can then be drawn for other packs.</p><button class="plain">Release</button></form></details>
                """)}
            """
        );
    }

    private static Html Saved(List<PackSummary> packs)
    {
        if (packs.Count == 0)
            return $"<p>There are none yet.</p>";
        IEnumerable<PackSummary> newestFirst = packs.AsEnumerable().Reverse();
        static Html Name(PackSummary pack) =>
            $"""<a href="{PackActions.PathOf(pack.Name)}">{pack.Name}</a>{(pack.Released is null ? "" : " (released)")}""";
        return Table(
            "Saved packs",
            ["Name", "Title", "Episodes", "Created"],
            newestFirst.Select(pack => (object[])[Name(pack), pack.Title, pack.Episodes, pack.Created[..10]])
        );
    }
}
