using CountdownDb.Store.Checksums;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Sql;
using CountdownDb.Store.Version1;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Saving;

/// <summary>Lists and copies the tables whose contents cannot be computed again.</summary>
internal static class UserTables
{
    /// <summary>The uses that a lost pack or import left behind, for a FROM clause.</summary>
    public const string Ownerless = "uses INDEXED BY IX_uses_ownerless WHERE pack_id IS NULL AND import_id IS NULL";

    private static readonly string[] OfFormat2 = ["packs", "pack_puzzles", "pack_changes", "imports", "uses", "contests"];

    public static string[] Of(int version) =>
        version switch
        {
            Format1.Version => Format1.UserTables,
            2 => OfFormat2,
            _ => [.. OfFormat2, "searches"],
        };

    /// <summary>
    /// Returns a connection whose users' tables have today's columns. For an older store, that is a migrated copy in memory, and the
    /// old connection is closed.
    /// </summary>
    public static SqliteConnection? Current(SqliteConnection? connection)
    {
        if (connection is null || Schema.VersionOf(connection) >= Schema.FirstWithParts)
            return connection;

        using (connection)
            return InMemory(connection);
    }

    /// <summary>Copies a store's users' tables into memory, in today's format.</summary>
    public static SqliteConnection InMemory(SqliteConnection source)
    {
        SqliteConnection copy = Schema.EmptyInMemory(Schema.VersionOf(source));
        try
        {
            Copy(source, copy);
            Schema.Upgrade(copy, source.DataSource);
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    /// <summary>Fills an empty store from a snapshot of another of the same version. The empty store must have been opened by a URI.</summary>
    public static void Copy(SqliteConnection source, SqliteConnection copy)
    {
        string path = new SqliteConnectionStringBuilder(source.ConnectionString).DataSource;
        SchemaRules.Lift(copy);
        copy.Execute("PRAGMA foreign_keys = OFF; ATTACH @path AS source", new { path });
        using (SqliteTransaction snapshot = copy.BeginTransaction(deferred: true))
        {
            foreach (string table in Of(Schema.VersionOf(copy)))
            {
                // A view in a table's place could run for ever.
                if (copy.ExecuteScalar("SELECT 1 FROM source.sqlite_master WHERE name = @table AND type = 'table'", new { table }) is null)
                    throw StoreException.Damaged(source.DataSource, $"it has no table {table}");

                // With the columns named, SQLite builds the indexes anew, and cannot copy a damaged one.
                string columns = string.Join(", ", Columns(copy, table));
                copy.Execute($"INSERT OR REPLACE INTO main.{table} ({columns}) SELECT {columns} FROM source.{table} NOT INDEXED");
            }

            snapshot.Commit();
        }

        copy.Execute("DETACH source");
    }

    /// <summary>Copies one saved item with its child rows, and returns its new id. That is <paramref name="wanted"/> if that id is free.</summary>
    public static long CopyOne(SavedKind kind, long id, SqliteConnection source, SqliteConnection copy, long wanted)
    {
        CopyRows(source, copy, kind.Table, $"id = {id}", "id", kind.Exists(copy, wanted) ? null : wanted);
        long now = copy.ExecuteScalar<long>("SELECT last_insert_rowid()");
        foreach (string part in kind.ChildTables)
        {
            string[] columns = [.. Columns(copy, part).Except(["id", kind.OwnerColumn])];
            new ChildRows(copy, part, kind.OwnerColumn, now, columns).CopyFrom(source, id);
        }

        return now;
    }

    /// <summary>Copies the uses that have no owner.</summary>
    public static void CopyOwnerless(SqliteConnection source, SqliteConnection copy) =>
        CopyRows(source, copy, "uses", $"id IN (SELECT id FROM {Ownerless})", "pack_id", null);

    public static string[] Columns(SqliteConnection connection, string table) =>
        [.. connection.Query<string>("SELECT name FROM pragma_table_info(@table, 'main')", new { table })];

    /// <summary>Prepares a statement that adds a row with a value for each of these columns.</summary>
    public static SqliteCommand Inserter(SqliteConnection connection, string table, string[] columns, string verb = "INSERT") =>
        connection.Prepare(
            $"{verb} INTO {table} ({string.Join(", ", columns)}) VALUES ({string.Join(", ", columns.Select((_, index) => $"${index + 1}"))})"
        );

    /// <param name="key">A column that has the given value in every copied row.</param>
    private static void CopyRows(SqliteConnection source, SqliteConnection copy, string table, string which, string key, long? value)
    {
        string[] columns = [key, .. Columns(copy, table).Except(["id", key])];
        using SqliteCommand insert = Inserter(copy, table, columns);
        foreach (object?[] row in source.ScanRows($"SELECT {string.Join(", ", columns)} FROM {table} WHERE {which} ORDER BY id"))
        {
            row[0] = value;
            insert.With(row.AsSpan()).ExecuteNonQuery();
        }
    }
}
