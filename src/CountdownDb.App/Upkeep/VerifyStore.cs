using CountdownDb.App.Packs;
using CountdownDb.App.Setup;
using CountdownDb.Store.Health;
using CountdownDb.Store.Opening;

namespace CountdownDb.App.Upkeep;

/// <summary>Checks the store against its checksums and an independent solver.</summary>
internal sealed class VerifyStore(Workspace workspace)
{
    /// <summary>Yields a line for each check that passes, and throws at the first damage.</summary>
    /// <param name="sample">How many sets of each game to solve again, or null for the usual number.</param>
    public IEnumerable<string> Run(int? sample, CancellationToken cancellation)
    {
        // A copy that was set aside is no damage to this store, so it is a warning and not a failure.
        foreach (Message notice in new RestorePacks(workspace).SetAsideNotices())
            workspace.Log.Warn(notice);

        return new Verifier(workspace.Database, workspace.Catalog, cancellation).Run(sample ?? Verifier.DefaultSample);
    }
}
