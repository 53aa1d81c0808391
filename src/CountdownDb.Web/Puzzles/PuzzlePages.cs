using CountdownDb.Notation;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Puzzles;

internal static class PuzzlePages
{
    public static void Map(PageRoutes pages)
    {
        pages.Get<FindPage>("/");
        pages.Get("/puzzles", call => PageRoutes.SeeOther(call, Links.ToPuzzle(call, PuzzleText.ParseWhole(call["text"] ?? ""))));
        pages.Get<PuzzlePage>("/puzzles/{id}");
    }
}
