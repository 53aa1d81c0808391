using CountdownDb.App.Queries;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb;

/// <summary>A search that is kept under a name. Give that name as <see cref="PuzzleQuery.Saved"/> to use it.</summary>
public sealed class SavedQuery
{
    internal SavedQuery(SavedSearch search)
    {
        Name = search.Name;
        Options = search.Options;
    }

    /// <summary>What it is called.</summary>
    public string Name { get; }

    /// <summary>Its game, criteria and order, each by the name and in the spelling that the command line gives it.</summary>
    public IReadOnlyDictionary<string, string> Options { get; }

    /// <summary>Its name.</summary>
    public override string ToString() => Name;
}

/// <summary>The saved searches of a store, which the command line and the pages share. Letter case does not count in a name.</summary>
public sealed class SearchShelf
{
    private readonly Caller _caller;

    internal SearchShelf(Caller caller) => _caller = caller;

    /// <summary>Every saved search, in the order of their names.</summary>
    public IReadOnlyList<SavedQuery> All() =>
        _caller.Run(
            (workspace, _) => new KeepSearches(workspace).All().ConvertAll(search => new SavedQuery(search)),
            CancellationToken.None
        );

    /// <summary>Saves a game, criteria and an order under a name.</summary>
    /// <param name="name">What to call it.</param>
    /// <param name="query">The game and the criteria. The model that rates puzzles is not saved.</param>
    /// <param name="sort">The order of its rows.</param>
    /// <param name="replace">Whether it may replace a different search of that name. Otherwise that is refused with <see cref="ProblemCode.NameTaken"/>.</param>
    public SavedQuery Save(string name, PuzzleQuery query, IReadOnlyList<SortKey>? sort = null, bool replace = false) =>
        _caller.Run(
            (workspace, _) =>
            {
                QueryRequest request = query.ToRequest();
                WrittenOptions written = new([
                    .. GameOptions.Write(request.Game),
                    .. request.Criteria.Written,
                    SortOptions.Sort.IfGiven(PublicNames.OrderOf(sort)?.ToString()),
                ]);
                KeepSearches searches = new(workspace);
                SavedSearch search = new(SavedSearchOptions.Save.Parse(name), searches.Extend(request.Saved, written.ByName()));
                return new SavedQuery(searches.Save(search, _ => replace).Saved);
            },
            CancellationToken.None,
            new CSharpVoice(OutputOptions.Force.Name)
        );

    /// <summary>Deletes a saved search, and returns it as it was.</summary>
    public SavedQuery Delete(string name) =>
        _caller.Run((workspace, _) => new SavedQuery(new KeepSearches(workspace).Delete(name)), CancellationToken.None);
}
