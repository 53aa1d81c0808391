using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Rules;
using CountdownDb.Web.Finding;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.Http.HttpResults;

namespace CountdownDb.Web.Puzzles;

internal sealed class PuzzlePages(Workspace workspace, FindPages find)
{
    public void Map(PageRoutes pages)
    {
        // Version 1.0 had Find here, and its searches may have been bookmarked.
        pages.Get("/", input => input.Context.Request.Query.Count > 0 ? find.Find(input) : new RazorComponentResult<HomePage>());

        pages.Get("/puzzles", Solve);
        pages.Get<PuzzlePage>("/puzzles/{id}");
    }

    private IResult Solve(RequestInput input)
    {
        try
        {
            return input["text"] is { } text
                ? PageRoutes.SeeOther(Links.ToPuzzle(input, Typed(text, workspace.GameOf(input))))
                : new RazorComponentResult<SolvePage>();
        }
        catch (InputException error)
        {
            return PageRoutes.ShowAgain<SolvePage>(error, StatusCodes.Status400BadRequest);
        }
    }

    private static Puzzle Typed(string text, Game game)
    {
        Puzzle puzzle = PuzzleText.ParseWhole(text, PuzzleText.ParseFor(game, text).Target is null ? game.OnlyTarget : null, game);
        game.Rules.Check(puzzle.Set);
        return puzzle;
    }
}
