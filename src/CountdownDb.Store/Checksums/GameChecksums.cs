using CountdownDb.Store.Sql;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Checksums;

/// <summary>The checksum of a row of games. The row says which sets a part has, so damage to it would change an answer.</summary>
internal static class GameChecksums
{
    /// <summary>The columns that the checksum covers, in order. This is part of the store's format.</summary>
    public const string Columns = "id, name, definition, first_target, last_target, has_results, analysis_model, wanted, paused";

    /// <param name="values">The values of <see cref="Columns"/>, exactly as they are stored.</param>
    public static long Of(ReadOnlySpan<object?> values)
    {
        Checksum sum = default;
        foreach (object? value in values)
            sum = sum.AddStored(value);
        return sum.Value;
    }

    /// <summary>Records the checksum of a row that has just been written.</summary>
    public static void Update(SqliteConnection connection, long id)
    {
        long checksum = Of(connection.ScanRows($"SELECT {Columns} FROM games WHERE id = $1", id).Single());
        connection.Execute("UPDATE games SET checksum = @checksum WHERE id = @id", new { id, checksum });
    }

    /// <summary>Records every row's checksum, after a migration from a format that had none.</summary>
    public static void UpdateAll(SqliteConnection connection)
    {
        foreach (long id in connection.Query<long>("SELECT id FROM games"))
            Update(connection, id);
    }
}
