using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.Http.HttpResults;

namespace CountdownDb.Web.Puzzles;

internal sealed class PuzzlePages(Workspace workspace, MatchCount count, FacetCounts facets, PuzzleDownload download)
{
    public void Map(PageRoutes pages)
    {
        // Version 1.0 had Find here, and its searches may have been bookmarked.
        pages.Get("/", input => input.Context.Request.Query.Count > 0 ? Find(input) : new RazorComponentResult<HomePage>());
        pages.Get("/find", Find);
        pages.Get(MatchCount.Path, count.AnswerAsync);
        pages.Get(FacetCounts.Path, facets.AnswerAsync);
        pages.Get(PuzzleDownload.Path, download.FromPageAsync);
        pages.Get("/puzzles", Solve);
        pages.Get<PuzzlePage>("/puzzles/{id}");
    }

    /// <summary>The form must show every criterion, so an address that names a saved search leads to one that spells it out.</summary>
    private IResult Find(RequestInput input)
    {
        if (input.Given.Get(CriterionOptions.Saved) is not { } saved)
            return new RazorComponentResult<FindPage>();

        Dictionary<string, string> typed = [];
        foreach (string name in input.Sent.Names.Except([CriterionOptions.Saved.Name]))
        {
            if (input[name] is { } text)
                typed[name] = text;
        }

        try
        {
            Dictionary<string, string> options = new KeepSearches(workspace).Extend(
                saved,
                typed,
                keepsOrder: !input.Given.IsOn(SearchOptions.Random)
            );
            return PageRoutes.SeeOther(Links.ToSaved("/find", new SavedSearch(saved, options)));
        }
        catch (InputException)
        {
            // The page then says what is wrong, above its form.
            return new RazorComponentResult<FindPage>();
        }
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
