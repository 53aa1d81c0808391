using CountdownDb.Store.Sql;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Saving;

/// <summary>The rows that belong to one pack or import in one table, in order.</summary>
/// <param name="key">The column that holds the owner's id.</param>
/// <param name="owner">The id of the pack or import.</param>
internal sealed class ChildRows(SqliteConnection connection, string table, string key, long owner, string[] columns)
{
    private string SelectAll => $"SELECT id, {string.Join(", ", columns)} FROM {table} WHERE {key} = $1 ORDER BY id";

    /// <summary>
    /// Replaces the rows with these, and writes only those that differ. In a long history each row is on a different page of every
    /// index, so rewriting them all would cost more as the history grew.
    /// </summary>
    /// <param name="rows">The new values, in the types that SQLite returns: long, string or DBNull.</param>
    /// <param name="kept">How many rows at the start are known to be right. The new values are those that follow them.</param>
    public void Write(IEnumerable<object?[]> rows, int kept = 0)
    {
        List<object?[]> changed = [];
        long? firstSurplus;
        using (IEnumerator<object?[]> old = connection.ScanRows($"{SelectAll} LIMIT -1 OFFSET $2", owner, kept).GetEnumerator())
        {
            foreach (object?[] row in rows)
            {
                object?[]? was = old.MoveNext() ? old.Current : null;
                if (was is null || !was.AsSpan(1).SequenceEqual(row))
                    changed.Add([was?[0], .. row]);
            }

            firstSurplus = old.MoveNext() ? (long)old.Current[0]! : null;
        }

        Apply(changed, firstSurplus);
    }

    /// <summary>Does the same with the rows of an owner in another store. Only the rows that differ are turned into objects.</summary>
    public void CopyFrom(SqliteConnection source, long sourceOwner)
    {
        List<object?[]> changed = [];
        long? firstSurplus;
        using (
            SqliteCommand selectTheirs = source.Prepare(SelectAll, sourceOwner),
                selectOurs = connection.Prepare(SelectAll, owner)
        )
        using (
            SqliteDataReader theirs = selectTheirs.ExecuteReader(),
                ours = selectOurs.ExecuteReader()
        )
        {
            while (theirs.Read())
            {
                bool hasOurs = ours.Read();
                if (hasOurs && AreSame(ours, theirs))
                    continue;

                object?[] row = new object?[columns.Length + 1];
                theirs.GetValues(row);
                row[0] = hasOurs ? ours.GetInt64(0) : null;
                changed.Add(row);
            }

            firstSurplus = ours.Read() ? ours.GetInt64(0) : null;
        }

        Apply(changed, firstSurplus);
    }

    private bool AreSame(SqliteDataReader one, SqliteDataReader other)
    {
        for (int column = 1; column <= columns.Length; column++)
        {
            if (!new StoredValue(one, column).IsSameAs(new StoredValue(other, column)))
                return false;
        }

        return true;
    }

    /// <param name="changed">Each row begins with the id of the row that it replaces, or with null if it is new.</param>
    /// <param name="firstSurplus">The id from which old rows are left over, if any are.</param>
    private void Apply(List<object?[]> changed, long? firstSurplus)
    {
        using SqliteCommand put = UserTables.Inserter(connection, table, [key, "id", .. columns], "REPLACE");
        foreach (object?[] row in changed)
            put.With([owner, .. row]).ExecuteNonQuery();

        if (firstSurplus is { } first)
            connection.Execute($"DELETE FROM {table} WHERE {key} = @owner AND id >= @first", new { owner, first });
    }
}
