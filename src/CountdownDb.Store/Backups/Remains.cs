using CountdownDb.Store.History;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>Removes damaged packs and imports. Their puzzles stay in the history with no owner, so that none is drawn again.</summary>
internal static class Remains
{
    /// <summary>Removes every item of a kind that fails its checksum, and returns their ids.</summary>
    public static List<long> AbandonUnsound(SavedKind kind, SqliteConnection connection)
    {
        List<long> unsound = kind.Unsound(connection);
        unsound.ForEach(id => Abandon(kind, connection, id));
        return unsound;
    }

    public static void Abandon(SavedKind kind, SqliteConnection connection, long id)
    {
        if (kind == SavedKind.Pack)
            UseWriter.AddLostOfPack(connection, id);

        if (kind.Parts.Contains("uses"))
            UseWriter.Disown(connection, kind, id);

        kind.Delete(connection, id);
    }
}
