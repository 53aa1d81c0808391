using CountdownDb.App.Options;
using CountdownDb.App.Setup;
using CountdownDb.Files.Writing;
using CountdownDb.Notation;
using CountdownDb.Queries;

namespace CountdownDb.App.Searches;

/// <summary>Another search has the name.</summary>
internal sealed class SearchExistsException(SavedSearch other)
    : ProblemException(
        ProblemCode.NameTaken,
        $"Another search is called {InputException.Quote(other.Name)} ({KeepSearches.InWords(other)}), so nothing was saved.{Remedy.GiveOptions.Joined(" To replace it, add ", ".", $"{OutputOptions.Force.Bare}")}"
    )
{
    public SavedSearch Other => other;
}

/// <summary>Saves, finds and deletes named searches.</summary>
internal sealed class KeepSearches(Workspace workspace)
{
    public static Message InWords(SavedSearch search) =>
        search.Options.Count == 0 ? "any puzzle" : (Message)$"{SavedSearchOptions.Written(search.Options)}";

    public List<SavedSearch> All() => workspace.Searches.List();

    public SavedSearch Open(string name)
    {
        if (workspace.Searches.Find(name.Trim()) is { } found)
            return found;

        string[] names = [.. All().Select(search => search.Name)];
        string advice =
            names.Length == 0 ? "none has been saved" : $"choose from {Plural.List(names.Select(one => InputException.Quote(one)), 10)}";
        throw new InputException(ProblemCode.BadValue, $"There is no saved search called {InputException.Quote(name)}: {advice}.");
    }

    /// <summary>Returns the different search that it replaced, if it replaced one.</summary>
    /// <param name="mayReplace">Is asked about a different search that has the name already.</param>
    public SavedSearch? Save(SavedSearch search, Func<SavedSearch, bool> mayReplace)
    {
        SavedSearch? replaced = null;
        workspace.Searches.Save(search, other => replaced = mayReplace(other) ? other : throw new SearchExistsException(other));
        return replaced;
    }

    /// <summary>Returns the search as it was.</summary>
    /// <param name="wasSeen">Is asked about the search at the moment of deleting it, by a caller who showed it earlier.</param>
    public SavedSearch Delete(string name, Func<SavedSearch, bool>? wasSeen = null)
    {
        SavedSearch search = Open(name);
        workspace.Searches.Delete(search.Name, latest =>
        {
            if (wasSeen?.Invoke(latest) == false)
                throw new InputException($"Someone has changed {InputException.Quote(name)} since you looked, so it was not deleted.");

            search = latest;
        });
        return search;
    }
}
