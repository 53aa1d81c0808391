using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Finding;

/// <summary>The page of saved searches, and its forms.</summary>
internal sealed class SearchPages(Workspace workspace, RateLimits limits)
{
    public const string Path = "/searches";

    public void Map(PageRoutes pages)
    {
        pages.Get<SearchesPage>(Path);
        pages.Form<SearchesPage>(Path, input => Task.FromResult(Save(input)));
        pages.Form<SearchesPage>($"{Path}/delete", input => Task.FromResult(Delete(input)));
    }

    /// <summary>
    /// Returns the text that a button sends to say which search it may replace or delete, so that it never acts on one that was not
    /// shown.
    /// </summary>
    public static string Seen(SavedSearch search) => Links.ToSaved("", search) + search.Name;

    private IResult Save(RequestInput input)
    {
        limits.SpendChange(input);
        string name = input.Given.Get(SavedSearchOptions.Save) ?? throw new InputException("Give the search a name.");

        SavedSearch typed = new(name, SavedSearchOptions.HeldIn(input.Given));
        SavedSearch search = new KeepSearches(workspace).Save(typed, other => Seen(other) == input.Given.Get(PageOptions.Accepted)).Saved;
        return PageRoutes.SeeOther(Links.ToSaved("/find", search));
    }

    /// <summary>Deletes a search. The page then has it in its form, so one more click brings it back.</summary>
    private IResult Delete(RequestInput input)
    {
        limits.SpendChange(input);
        string name = input.Given.Get(CriterionOptions.Saved) ?? "";
        SavedSearch deleted = new KeepSearches(workspace).Delete(name, latest => Seen(latest) == input.Given.Get(PageOptions.Accepted));
        return PageRoutes.SeeOther(
            Links.ToSaved(
                Path,
                deleted with
                {
                    Options = new Dictionary<string, string>(deleted.Options) { [SavedSearchOptions.Save.Name] = deleted.Name },
                }
            )
        );
    }
}
