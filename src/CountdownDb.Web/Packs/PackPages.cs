using CountdownDb.Packs;
using CountdownDb.Packs.Recipes;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.Http.HttpResults;

namespace CountdownDb.Web.Packs;

internal static class PackPages
{
    public static void Map(PageRoutes pages)
    {
        pages.Get<PacksPage>("/packs");
        pages.Post("/packs", CreateAsync);
        pages.Get<PackPage>("/packs/{name}");
        pages.Post("/packs/{name}/swap", SwapAsync);
        pages.Post("/packs/{name}/release", call => PageRoutes.SeeOther(call, Links.ToPack(PackActions.Release(call).Name)));
    }

    private static async Task<IResult> CreateAsync(Call call)
    {
        try
        {
            Pack pack = await PackActions.CreateAsync(call, call.Value);
            return PageRoutes.SeeOther(call, Links.ToPack(pack.Name));
        }
        catch (Exception error) when (RefusedException.OfUser(error) is var (status, detail))
        {
            return new RazorComponentResult<PacksPage>(new { Problem = detail }) { StatusCode = status };
        }
    }

    private static async Task<IResult> SwapAsync(Call call)
    {
        Pack pack = await PackActions.SwapAsync(call, call.Value);
        int episode = call.Number("episode", 1, Recipe.MostEpisodes) ?? 1;
        return PageRoutes.SeeOther(call, $"{Links.ToPack(pack.Name)}?page={PackPage.PageOf(episode)}#episode-{episode}");
    }
}
