using CountdownDb.App.Setup;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.App.Queries;

/// <summary>Another search has the name.</summary>
internal sealed class SearchExistsException(SavedSearch other)
    : ProblemException(
        ProblemCode.NameTaken,
        $"Another search is called {InputException.Quote(other.Name)} ({KeepSearches.InWords(other)}), so nothing was saved.{Remedy.GiveOptions.Joined(" To replace it, add ", ".", $"{OutputOptions.Force.Bare}")}"
    )
{
    public SavedSearch Other => other;
}

/// <summary>Saves, lists and deletes named searches.</summary>
internal sealed class KeepSearches(Workspace workspace)
{
    private readonly QueryResolver _resolver = new(workspace);

    public static Message InWords(SavedSearch search) =>
        search.Options.Count == 0 ? "any puzzle" : (Message)$"{SavedSearchOptions.Written(search.Options)}";

    public List<SavedSearch> All() => workspace.Searches.List();

    /// <summary>Returns the options of another saved search, with some typed ones in place of its own.</summary>
    /// <param name="keepsOrder">False if the rows are to be drawn at random, which takes the place of a saved order.</param>
    public Dictionary<string, string> Extend(string? basis, IReadOnlyDictionary<string, string> typed, bool keepsOrder = true)
    {
        Dictionary<string, string> options = basis is null ? [] : new(_resolver.OpenSaved(basis).Options);
        if (!keepsOrder)
            options.Remove(SortOptions.Sort.Name);
        foreach ((string name, string text) in typed)
            options[name] = text;
        return options;
    }

    /// <summary>Saves a search, unless it could never be run. Returns it as it was saved, and any different search that it replaced.</summary>
    /// <param name="mayReplace">Is asked about a different search that has the name already.</param>
    public (SavedSearch Saved, SavedSearch? Replaced) Save(SavedSearch search, Func<SavedSearch, bool> mayReplace)
    {
        QueryRequest request = SavedSearchOptions.ReadRequest(search);
        RowChoice<PuzzleRecord> rows = new(Sort: SavedSearchOptions.ReadSort(search, PuzzleFields.List));
        GamePart scope = _resolver.Resolve(new RowRequest<PuzzleRecord>(request, rows)).Filter.Scope;
        if (!scope.IsWhole)
            search = SpellOutPart(search, new GamePart(scope.Game, scope.Narrow(request.Criteria.Sets)));

        SavedSearch? replaced = null;
        workspace.Searches.Save(search, other =>
        {
            if (!mayReplace(other))
                throw new SearchExistsException(other);

            replaced = other;
        });
        return (search, replaced);
    }

    /// <summary>Deletes a search, and returns it as it was.</summary>
    /// <param name="wasSeen">Is asked about the search at the moment of deleting it, by a caller who showed it earlier.</param>
    public SavedSearch Delete(string name, Func<SavedSearch, bool>? wasSeen = null)
    {
        SavedSearch search = _resolver.OpenSaved(name);
        workspace.Searches.Delete(search.Name, latest =>
        {
            if (wasSeen?.Invoke(latest) == false)
                throw new InputException($"Someone has changed {InputException.Quote(name)} since you looked, so it was not deleted.");

            search = latest;
        });
        return search;
    }

    /// <summary>A part may be discarded, or its name given to another, so a saved search keeps its game and its set criteria.</summary>
    private static SavedSearch SpellOutPart(SavedSearch search, GamePart part)
    {
        Dictionary<string, string> options = new(search.Options);
        foreach (OptionInfo option in SetCriterionOptions.All.Append(GameOptions.Game))
            options.Remove(option.Name);
        foreach (WrittenOption option in part.Choice)
            options[option.Name] = option.Text;
        return search with { Options = options };
    }
}
