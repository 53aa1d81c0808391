using CountdownDb.App.Setup;
using CountdownDb.Store.Packs;

namespace CountdownDb.App.Packs;

/// <summary>Adds what the store lacks of a backup.</summary>
internal sealed class RestorePacks(Workspace workspace)
{
    public RestoreReport Run(string path) => workspace.Packs.Restore(path);
}
