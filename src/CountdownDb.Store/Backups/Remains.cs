using CountdownDb.Store.History;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>What a lost pack or import leaves behind: its puzzles stay in the history, belonging to nothing, so that none is drawn again.</summary>
internal static class Remains
{
    /// <summary>Removes all of a kind that fail their checksum, and returns their ids.</summary>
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
