using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Store.Backups;
using CountdownDb.Store.Health;
using CountdownDb.Store.Opening;

namespace CountdownDb.App.Upkeep;

/// <summary>Replaces a damaged store with a new one that has its packs, and says what became of them.</summary>
internal sealed class RepairStore(Workspace workspace)
{
    private const int MaxListed = 50;

    /// <summary>Repairs the store, and returns whether nothing was lost.</summary>
    public bool Run()
    {
        (RescueReport report, string oldFile) = Repair.Run(workspace.Database);
        workspace.Log.Inform(
            $"Kept {Plural.Of(workspace.Packs.List().Count, "pack")}{(report.IsWhole ? " and the record of used puzzles" : "")}."
        );
        if (report.SpareIsDamaged)
            workspace.Log.Inform("The spare copy was damaged too, and a new one has been written.");

        if (report.FromSpare.Count > 0)
            workspace.Log.Inform($"Taken from the spare copy: {Plural.List(report.FromSpare, MaxListed)}.");

        if (report.RestsOnSpare)
            workspace.Log.Inform(
                "Too little of the store could be read to tell whether the spare copy was up to date: check your latest changes."
            );

        if (!report.IsWhole)
            workspace.Log.Inform(
                $"Lost: {Plural.List(report.Lost, MaxListed)}. {Remedy.RestoreBackup}. Puzzles of theirs that could be read stay in the history."
            );

        workspace.Log.Inform(
            $"The old file is now {oldFile}; {(report.IsWhole ? "delete it when you are satisfied" : "keep it until all is restored")}. "
                + $"To store results again, {Remedy.BuildGame}."
        );
        return report.IsWhole;
    }

    /// <summary>Rewrites only the spare copy. The old one is kept.</summary>
    public void RunOnSpare()
    {
        if (!File.Exists(workspace.StorePath))
            throw StoreException.Missing(workspace.StorePath, "copy");

        workspace.UserData.ReplaceSpare();
    }
}
