using CountdownDb.App.Setup;
using CountdownDb.Packs;

namespace CountdownDb.App.Packs;

/// <summary>Lists the saved packs, and opens one.</summary>
internal sealed class BrowsePacks(Workspace workspace)
{
    public List<PackSummary> All() => workspace.Packs.List();

    /// <summary>Newest first, and without the released packs whose name now means another.</summary>
    public IEnumerable<PackSummary> Openable() => Enumerable.Reverse(workspace.Packs.List(namedOnly: true));

    public Pack Open(string name) => workspace.Packs.Get(name);
}
