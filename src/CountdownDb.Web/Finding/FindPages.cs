using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Model;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.Http.HttpResults;

namespace CountdownDb.Web.Finding;

/// <summary>The routes of Find.</summary>
internal sealed class FindPages(Workspace workspace, MatchCount count, FacetCounts facets, PuzzleDownload download)
{
    /// <summary>Where the form's buttons take a search, by their values.</summary>
    private static readonly Dictionary<string, string> Destinations = new()
    {
        ["pack"] = "/packs",
        ["save"] = SearchPages.Path,
        ["summary"] = "/summary",
        ["compare"] = "/compare/with",
        ["download"] = PuzzleDownload.Path,
    };

    public void Map(PageRoutes pages)
    {
        pages.Get(FindSearch.Path, Find);
        pages.Get(MatchCount.Path, count.AnswerAsync);
        pages.Get(FacetCounts.Path, facets.AnswerAsync);
        pages.Get(PuzzleDownload.Path, download.FromPageAsync);
    }

    public IResult Find(RequestInput input)
    {
        try
        {
            if (FindForm.IsSent(input))
                return PageRoutes.SeeOther(AddressOfForm(input));

            if (input.Given.Get(CriterionOptions.Saved) is { } saved)
                return PageRoutes.SeeOther(SpellOut(saved, input));
        }
        catch (InputException)
        {
            // The page meets the same mistake, and shows it beside its control.
        }

        return new RazorComponentResult<FindPage>();
    }

    private string AddressOfForm(RequestInput input)
    {
        FindSearch search = FindForm.SearchOf(input, workspace);
        if (search.Condition is { } condition)
            WhereClause.Parse(condition);

        string go = input[FindForm.Go] ?? "";
        if (go != "download")
            search = search.With(PuzzleDownload.Format.Name, null).With(FindOptions.Rows.Name, null);

        if (!Destinations.TryGetValue(go, out string? path))
            return (go == FindSearch.BegunName ? search.WithNewAlternative() : search).Address;

        // A mistake is better mended here than on a page that has no control for it.
        new QueryResolver(workspace).ResolvePuzzles(CriterionOptions.ReadRequest(search.Given));
        return search.AddressAt(path);
    }

    /// <summary>The form must show every criterion, so an address that names a saved search leads to one that spells it out.</summary>
    private string SpellOut(string saved, RequestInput input)
    {
        Dictionary<string, string> typed = FindForm.SearchOf(input, workspace).With(CriterionOptions.Saved.Name, null).ToOptions();
        Dictionary<string, string> options = new KeepSearches(workspace).Extend(
            saved,
            typed,
            keepsOrder: !input.Given.IsOn(SearchOptions.Random)
        );
        return Links.ToSaved(FindSearch.Path, new SavedSearch(saved, options));
    }
}
