using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.App.Searches;
using CountdownDb.Queries;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Puzzles;

/// <summary>The page of saved searches, and its forms.</summary>
internal static class SearchPages
{
    public const string Path = "/searches";

    public static void Map(PageRoutes pages)
    {
        pages.Get<SearchesPage>(Path);
        pages.Form<SearchesPage>(Path, call => Task.FromResult(Save(call)));
        pages.Form<SearchesPage>($"{Path}/delete", call => Task.FromResult(Delete(call)));
    }

    /// <summary>What a button sends back to say which search it may replace or delete, so that it never acts on one that was not shown.</summary>
    public static string Seen(SavedSearch search) => Links.ToSaved("", search) + search.Name;

    private static IResult Save(Call call)
    {
        call.SpendChange();
        string name = call.Given.Get(SavedSearchOptions.Save) ?? throw new InputException("Give the search a name.");

        // Making the search refuses criteria that could never be used.
        new FindPuzzles(call.Workspace, FindOptions.Read(call)).Dispose();
        SavedSearch search = new(name, SavedSearchOptions.HeldIn(call.Given));
        new KeepSearches(call.Workspace).Save(search, other => Seen(other) == call.Given.Get(PageOptions.Accepted));
        return PageRoutes.SeeOther(Links.ToSaved("/find", search));
    }

    /// <summary>The page then has the search in its form, so one more click brings it back.</summary>
    private static IResult Delete(Call call)
    {
        call.SpendChange();
        string name = call.Given.Get(SavedSearchOptions.Saved) ?? "";
        SavedSearch deleted = new KeepSearches(call.Workspace).Delete(name, latest => Seen(latest) == call.Given.Get(PageOptions.Accepted));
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
