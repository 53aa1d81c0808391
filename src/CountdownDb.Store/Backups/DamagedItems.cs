using CountdownDb.Store.Checksums;
using CountdownDb.Store.History;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>Removes damaged packs and imports. Their puzzles stay in the history with no owner, so that none is drawn again.</summary>
internal static class DamagedItems
{
    /// <summary>Removes every item of a kind that fails its checksum, and returns their ids.</summary>
    public static List<long> RemoveAll(SavedKind kind, SqliteConnection connection)
    {
        List<long> damaged = kind.DamagedIds(connection);
        damaged.ForEach(id => Remove(kind, connection, id));
        return damaged;
    }

    public static void Remove(SavedKind kind, SqliteConnection connection, long id)
    {
        if (kind == SavedKind.Pack)
            UseWriter.AddLostOfPack(connection, id);

        if (kind.ChildTables.Contains("uses"))
            UseWriter.Disown(connection, kind, id);

        kind.Delete(connection, id);
    }
}
