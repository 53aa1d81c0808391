using CountdownDb.Store.Sql;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Saving;

/// <summary>The rows that belong to one pack or import in one table, in order.</summary>
/// <param name="key">The column that holds the owner's id.</param>
/// <param name="owner">The id of the pack or import.</param>
internal sealed class ChildRows(SqliteConnection connection, string table, string key, long owner, string[] columns)
{
    public IEnumerable<object?[]> Read() => Select(columns);

    /// <summary>
    /// Replaces the rows with these, and writes only those that differ. In a long history each row is on a different page of every
    /// index, so rewriting them all would cost more as the history grew.
    /// </summary>
    /// <param name="rows">The new values, in the types that SQLite returns: long, string or DBNull.</param>
    public void Write(IEnumerable<object?[]> rows)
    {
        Queue<object?[]> old = new(Select(["id", .. columns]));
        using SqliteCommand put = UserTables.Inserter(connection, table, ["id", key, .. columns], "REPLACE");
        foreach (object?[] row in rows)
        {
            if (!old.TryDequeue(out object?[]? was) || !was.Skip(1).SequenceEqual(row))
                put.With([was?[0], owner, .. row]).ExecuteNonQuery();
        }

        if (old.TryPeek(out object?[]? surplus))
            connection.Execute($"DELETE FROM {table} WHERE {key} = @owner AND id >= @first", new { owner, first = (long)surplus[0]! });
    }

    private IEnumerable<object?[]> Select(string[] names) =>
        connection.ScanRows($"SELECT {string.Join(", ", names)} FROM {table} WHERE {key} = $1 ORDER BY id", owner);
}
