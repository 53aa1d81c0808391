using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Sql;

/// <summary>
/// Commands without Dapper, for two jobs alone: scans and bulk writes. A scan reads blobs, or whole rows exactly as they are
/// stored, to copy them or make their checksum. A bulk write prepares one statement for many rows. Dapper runs all others.
/// </summary>
internal static class RawCommands
{
    /// <summary>Prepares a statement whose parameters are <c>$1</c>, <c>$2</c> and so on.</summary>
    public static SqliteCommand Prepare(this SqliteConnection connection, string sql, params ReadOnlySpan<object?> values)
    {
        SqliteCommand command = connection.CreateCommand();
        command.CommandText = sql;
        return command.With(values);
    }

    public static SqliteCommand With(this SqliteCommand command, params ReadOnlySpan<object?> values)
    {
        for (int index = 0; index < values.Length; index++)
        {
            if (index == command.Parameters.Count)
                command.Parameters.Add(new SqliteParameter { ParameterName = $"${index + 1}" });
            command.Parameters[index].Value = values[index] ?? DBNull.Value;
        }

        return command;
    }

    /// <summary>Yields the values of each row unconverted, whatever types damage has given them.</summary>
    public static IEnumerable<object?[]> ScanRows(this SqliteConnection connection, string sql, params object?[] values)
    {
        using SqliteCommand command = connection.Prepare(sql, values);
        using SqliteDataReader reader = command.ExecuteReader();
        while (reader.Read())
        {
            object?[] row = new object?[reader.FieldCount];
            reader.GetValues(row);
            yield return row;
        }
    }
}
