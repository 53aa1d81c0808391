using CountdownDb.App.Puzzles;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Version1;

/// <summary>Version 1.0's studio: one window for two players, with the game in its address. No page leads here, but bookmarks may.</summary>
internal sealed class SingleBoardPages(Workspace workspace, RequestQueue queue)
{
    public const int ClockSeconds = 30;

    public void Map(PageRoutes pages)
    {
        pages.Get("/studio/deal", DealAsync);
        pages.Get<PlayPage>("/studio/play");
        pages.Post<RevealPage>("/studio/reveal");
    }

    private async Task<IResult> DealAsync(RequestInput input)
    {
        Puzzle puzzle = await queue.SearchAsync(input, new DealPuzzle(workspace, CriterionOptions.ReadRequest(input.Given)).Run);
        var carried = input.Values(["large", "level", .. StudioRound.ScoreNames, .. GameOptions.All.Names()]);
        return PageRoutes.SeeOther(Links.To("/studio/play", [("puzzle", puzzle.Id), .. carried]));
    }
}
