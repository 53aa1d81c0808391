using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Health;

/// <summary>Replaces a store with a new one that holds only its packs and their history. The old file is kept.</summary>
internal static class Repair
{
    /// <summary>Returns how many packs, imports and contests could not be recovered (null if none could even be listed), and where the old file now is.</summary>
    public static (int? Lost, string OldFile) Run(Database database)
    {
        string path = database.Path,
            spare = SpareCopy.PathBeside(path),
            renewed = path + ".repaired",
            old = $"{path}.damaged-{DateTime.UtcNow:yyyyMMdd-HHmmss-fff}";
        if (!File.Exists(path))
            throw new StoreException($"There is no store at {path} to repair: check --db.");

        // The store itself comes first, since the spare copy may lack the very last change.
        int? lost = TryCopyPacks(database, renewed) ?? TryCopyPacks(new Database(spare), renewed);
        if (lost is null)
        {
            using SqliteConnection empty = Schema.EmptyInMemory();
            Backup.Write(empty, path, renewed);
        }

        // The old log must not be replayed into the new file. At every moment some file has the store's name.
        foreach (string suffix in ((string[])["-wal", "-shm", "-journal"]).Where(suffix => File.Exists(path + suffix)))
            File.Move(path + suffix, old + suffix);
        File.Replace(renewed, path, old);
        return (lost, old);
    }

    private static int? TryCopyPacks(Database database, string destination)
    {
        try
        {
            (SqliteConnection? opened, int version) = database.OpenAsItIs();
            using SqliteConnection? connection = opened;
            if (
                connection is null
                || UserTables.Of(version).Any(table => connection.QueryFirst<string>($"PRAGMA integrity_check({table})") != "ok")
            )
                return null;

            using SqliteConnection current = UserTables.InMemory(connection);
            return Backup.Write(current, database.Path, destination);
        }
        catch (Exception error) when (StoreException.Behind(error, database.Path) is { IsDamage: true })
        {
            return null;
        }
    }
}
