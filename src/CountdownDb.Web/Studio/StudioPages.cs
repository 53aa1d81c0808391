using CountdownDb.App.Puzzles;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Studio;

internal static class StudioPages
{
    public const int ClockSeconds = 30;

    public static void Map(PageRoutes pages)
    {
        pages.Get<StudioPage>("/studio");
        pages.Get("/studio/deal", DealAsync);
        pages.Get<PlayPage>("/studio/play");
        pages.Post<RevealPage>("/studio/reveal");
    }

    private static async Task<IResult> DealAsync(Call call)
    {
        Puzzle puzzle = await call.SolveAsync(new DealPuzzle(call.Workspace, call.Value).Run);
        var carried = call.Values(["large", "level", .. StudioRound.ScoreNames, .. GameChoice.Names]);
        return PageRoutes.SeeOther(call, Links.To("/studio/play", [("puzzle", puzzle.Id), .. carried]));
    }
}
