using CountdownDb.App.History;
using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.App.Setup;
using CountdownDb.Files.Recipes;
using CountdownDb.Notation;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using CountdownDb.Web.Packs;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.WebUtilities;

namespace CountdownDb.Web.Shortlists;

/// <summary>The shortlist's page, and the forms that change it and make its pack.</summary>
internal sealed class ShortlistPages(Workspace workspace, PackActions actions)
{
    public const string Path = "/shortlist";
    public const string ChangePath = $"{Path}/change";

    /// <summary>This address answers with the shortlist's link alone, which is all that the script needs after a tick.</summary>
    public const string LinkPath = $"{Path}/link";

    public void Map(PageRoutes pages)
    {
        pages.Get<ShortlistPage>(Path);
        pages.Get(LinkPath, _ => new RazorComponentResult<ShortlistLink>());
        pages.Form<ShortlistPage>(ChangePath, input => Task.FromResult(ApplyChange(input).SaveAndRedirect(ReturnAddress(input))));
        pages.Form<ShortlistPage>(Path, CreateAsync);
    }

    /// <summary>Applies the form's change. It names puzzles and not positions, so it can be repeated, and a stale page does no harm.</summary>
    private Shortlist ApplyChange(RequestInput input)
    {
        Shortlist list = Shortlist.Of(input);
        if (input["add"] is { } added)
            return list.With(PuzzleText.ParseWhole(added), input, workspace);
        if (Shortlist.ReadIds(input["move"] ?? "") is [var moved, var before])
            return list.Moved(moved, before);

        return list.Without(Shortlist.ReadIds(input["remove"] ?? ""));
    }

    // Returns the address to go back to. Only its query comes from the form, so nobody can be sent to another site.
    private static string ReturnAddress(RequestInput input) =>
        input["back"] switch
        {
            null => Path,
            "link" => LinkPath,
            var query => $"/find{QueryString.Create(QueryHelpers.ParseQuery(query))}#count",
        };

    /// <summary>Makes a pack of the puzzles that the page showed, whatever another window has ticked since.</summary>
    private async Task<IResult> CreateAsync(RequestInput input)
    {
        Puzzle[] puzzles = Shortlist.ReadIds(input["puzzles"] ?? "");
        IEnumerable<Puzzle> taken = new ShowHistory(workspace)
            .WhyUsed(puzzles)
            .Values.Where(use => use.Status != UseStatus.Withdrawn)
            .Select(use => use.Puzzle);
        bool anyway = input.Given.Get(PageOptions.Accepted) is { } accepted && !taken.Except(Shortlist.ReadIds(accepted)).Any();
        PackRequest request = PackOptions.Read(input.Given, RecipeFile.BuiltIn) with { Given = new GivenPuzzles(puzzles, anyway) };
        Pack pack = await actions.CreateAsync(input, new CreatePack(workspace, request));
        return Shortlist.Of(input).Without(puzzles).SaveAndRedirect(Links.ToPack(pack.Key));
    }
}
