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

    /// <summary>The value that holds the puzzles of a list that has just been emptied, so that they can be brought back.</summary>
    public const string Emptied = "emptied";

    public void Map(PageRoutes pages)
    {
        pages.Get<ShortlistPage>(Path);
        pages.Get(LinkPath, _ => new RazorComponentResult<ShortlistLink>());
        pages.Form<ShortlistPage>(ChangePath, input => Task.FromResult(Change(input)));
        pages.Form<ShortlistPage>(Path, CreateAsync);
    }

    private IResult Change(RequestInput input)
    {
        IReadOnlyList<Puzzle> before = Shortlist.Of(input).Puzzles;
        Shortlist after = ApplyChange(input);

        // A second click on the button finds the list empty already, and must still offer the undo.
        string? emptied =
            after.Puzzles.Count > 0 ? null
            : before.Count > 0 ? Shortlist.Ids(before)
            : input["remove"];
        return after.SaveAndRedirect(input["back"] is { } back ? ReturnAddress(back) : Links.To(Path, (Emptied, emptied)));
    }

    /// <summary>Applies the form's change. It names puzzles and not positions, so it can be repeated, and a stale page does no harm.</summary>
    private Shortlist ApplyChange(RequestInput input)
    {
        Shortlist list = Shortlist.Of(input);
        if (input["add"] is { } added)
            return list.With(PuzzleText.ParseWhole(added), input, workspace);
        if (input["restore"] is { } restored)
            return Shortlist.ReadIds(restored).Aggregate(list, (longer, puzzle) => longer.With(puzzle, input, workspace));

        if (Shortlist.ReadIds(input["move"] ?? "") is [var moved, var before])
            return list.Moved(moved, before);

        return list.Without(Shortlist.ReadIds(input["remove"] ?? ""));
    }

    /// <summary>Returns the address to go back to. It is put together again from known paths, so nobody can be sent to another site.</summary>
    private static string ReturnAddress(string back)
    {
        if (back == "link")
            return LinkPath;

        string[] parts = back.Split('?', 2);
        string path = parts[0].Split('/') switch
        {
            ["", "themes"] => "/themes",
            ["", "puzzles", var id] => $"/puzzles/{Uri.EscapeDataString(Uri.UnescapeDataString(id))}",
            _ => "/find",
        };
        return path + QueryString.Create(QueryHelpers.ParseQuery(parts.ElementAtOrDefault(1)));
    }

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
