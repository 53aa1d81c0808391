using CountdownDb.Store.Backups;
using CountdownDb.Store.Opening;

namespace CountdownDb.Store.Health;

/// <summary>Replaces a store with a new one that holds only its packs and their history. The old file is kept.</summary>
internal static class Repair
{
    public static OptionInfo<bool?> OnlySpare { get; } =
        OptionInfo.Flag("spare", "Leave the store as it is, and write only its spare copy anew");

    /// <summary>Returns what was rescued, and where the old file now is.</summary>
    public static (RescueReport Report, string OldFile) Run(Database database)
    {
        string path = database.Path;
        string renewed = path + ".repaired";
        string old = $"{path}.damaged-{database.Clock.GetUtcNow():yyyyMMdd-HHmmss-fff}";
        if (!File.Exists(path))
            throw StoreException.Missing(path, "repair");

        using Rescue rescue = new(database, alwaysUsesSpare: true);
        WriteBoth(rescue, renewed, SpareCopy.PathBeside(renewed));

        // The old log is moved first, since it must not be replayed into the new file. The replacement is atomic, so some file always has
        // the store's name.
        MoveSideFiles(path, old, "-wal", "-shm", "-journal");
        File.Replace(renewed, path, old);

        // The old spare goes with the old store, since it may hold the remains of something that is lost.
        MoveSideFiles(path, old, SpareCopy.Suffix, $"{SpareCopy.Suffix}-journal");
        File.Move(SpareCopy.PathBeside(renewed), SpareCopy.PathBeside(path));
        return (rescue.Report, old);
    }

    /// <summary>
    /// Writes the new store and its spare. Both are complete before either replaces an old file, so a full disk cannot stop a repair
    /// half way.
    /// </summary>
    private static void WriteBoth(Rescue rescue, string store, string spare)
    {
        Backup.Write(rescue.Rescued, store);
        try
        {
            Backup.Write(rescue.Rescued, spare);
        }
        catch
        {
            File.Delete(store);
            throw;
        }
    }

    private static void MoveSideFiles(string path, string old, params string[] suffixes)
    {
        foreach (string suffix in suffixes.Where(suffix => File.Exists(path + suffix)))
            File.Move(path + suffix, old + suffix);
    }
}
