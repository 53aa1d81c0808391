using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Store;
using CountdownDb.Store.Packs;

namespace CountdownDb.App.Packs;

/// <summary>Adds what the store lacks of a backup.</summary>
internal sealed class RestorePacks(Workspace workspace)
{
    private const int MostClashesListed = 10;

    public RestoreReport Run(string path) => Restore.Run(workspace.UserData, path, path);

    /// <summary>From a file that was sent. Damage to it is then the sender's to mend, and no fault of the store's.</summary>
    public RestoreReport Run(byte[] backup, string name)
    {
        using ScratchFolder folder = new();
        File.WriteAllBytes(folder.File, backup);
        try
        {
            return Restore.Run(workspace.UserData, folder.File, name);
        }
        catch (DamagedBackupException error)
        {
            throw new InputException(error.Message, error);
        }
    }

    public static string Summary(RestoreReport report) =>
        $"Restored {Plural.Of(report.Added.Count, "pack")} and {Plural.Of(report.Records, "record")} of used puzzles. "
        + $"The store had {Plural.Of(report.AlreadyThere, "pack")} of the backup already.";

    public static IEnumerable<string> Warnings(RestoreReport report)
    {
        foreach ((string was, string name) in report.Added.Where(pack => pack.Was != pack.Name))
            yield return $"The store has another pack called {InputException.Quote(was)}, so the backup's is called {InputException.Quote(name)}.";

        foreach (var clashes in report.Clashes.GroupBy(clash => clash.Pack, clash => clash.Puzzle))
            yield return $"Warning: {InputException.Quote(clashes.Key)} has {Plural.Of(clashes.Count(), "puzzle")} that another pack or a broadcast has too "
                + $"({string.Join(", ", clashes.Take(MostClashesListed))}{(clashes.Count() > MostClashesListed ? " and more" : "")}): "
                + "swap them, or release one of the packs.";

        if (report.Damaged > 0)
            yield return $"The backup is damaged, and {Plural.Of(report.Damaged, "pack")} in it could not be restored: try another backup.";

        if (report.DamagedContests > 0)
            yield return $"The backup is damaged, and {Plural.Of(report.DamagedContests, "studio game")} in it could not be restored.";

        if (report.DamagedImports > 0)
            yield return $"The backup is damaged, and {Plural.Of(report.DamagedImports, "import")} in it may be wrong or incomplete: try another backup.";
    }
}
