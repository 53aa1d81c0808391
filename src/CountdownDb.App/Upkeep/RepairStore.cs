using CountdownDb.App.Setup;
using CountdownDb.Store.Health;

namespace CountdownDb.App.Upkeep;

/// <summary>Replaces a damaged store with a new one that has its packs.</summary>
internal sealed class RepairStore(Workspace workspace)
{
    /// <returns>The packs kept, those lost (null if none could even be listed), and where the old file now is.</returns>
    public (int Kept, int? Lost, string OldFile) Run()
    {
        (int? lost, string oldFile) = Repair.Run(workspace.Database);
        return (workspace.Packs.List().Count, lost, oldFile);
    }
}
