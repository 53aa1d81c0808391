using CountdownDb.App.Setup;
using CountdownDb.Packs;

namespace CountdownDb.App.Packs;

/// <summary>Lists the saved packs, and opens one.</summary>
internal sealed class BrowsePacks(Workspace workspace)
{
    public List<PackSummary> All() => workspace.Packs.List();

    public IEnumerable<PackSummary> NewestFirst() => Enumerable.Reverse(All());

    public bool IsTaken(string name) => workspace.Packs.IsTaken(name);

    /// <param name="name">Its name or its key.</param>
    /// <param name="mayBeFormer">Whether a name that no pack has now may be one that a pack once had.</param>
    public Pack Open(string name, bool mayBeFormer = false) => workspace.Packs.Get(name, mayBeFormer);
}
