using CountdownDb.App.Setup;
using CountdownDb.Packs.Model;

namespace CountdownDb.App.Packs;

/// <summary>Lists the saved packs, and opens one.</summary>
internal sealed class BrowsePacks(Workspace workspace)
{
    public List<PackSummary> All() => workspace.Packs.List();

    public IEnumerable<PackSummary> NewestFirst() => Enumerable.Reverse(All());

    public bool IsTaken(string name) => workspace.Packs.IsTaken(name);

    /// <param name="name">The pack's name or key.</param>
    /// <param name="mayBeFormer">Whether to try the packs' former names, if no pack has the name now.</param>
    public Pack Open(string name, bool mayBeFormer = false) => workspace.Packs.Get(name, mayBeFormer);
}
