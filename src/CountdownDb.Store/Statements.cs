using Microsoft.Data.Sqlite;

namespace CountdownDb.Store;

/// <summary>
/// Plain statements, for bulk writes and for the reads on a quick command's path. Dapper serves the other reads:
/// it compiles a mapper for each new query, which costs a process more than a whole scan does.
/// </summary>
internal static class Statements
{
    /// <summary>A statement whose parameters are <c>$1</c>, <c>$2</c> and so on.</summary>
    public static SqliteCommand Prepare(this SqliteConnection connection, string sql, params ReadOnlySpan<object?> values)
    {
        SqliteCommand command = connection.CreateCommand();
        command.CommandText = sql;
        return command.With(values);
    }

    public static SqliteCommand With(this SqliteCommand command, params ReadOnlySpan<object?> values)
    {
        for (int at = 0; at < values.Length; at++)
        {
            if (at == command.Parameters.Count)
                command.Parameters.Add(new SqliteParameter { ParameterName = $"${at + 1}" });
            command.Parameters[at].Value = values[at] ?? DBNull.Value;
        }

        return command;
    }

    /// <summary>Returns the number of rows changed.</summary>
    public static int Run(this SqliteConnection connection, string sql, params ReadOnlySpan<object?> values)
    {
        using SqliteCommand command = connection.Prepare(sql, values);
        return command.ExecuteNonQuery();
    }

    /// <summary>The first value of the first row, or null if there is none.</summary>
    public static long? Number(this SqliteConnection connection, string sql, params ReadOnlySpan<object?> values)
    {
        using SqliteCommand command = connection.Prepare(sql, values);
        return command.ExecuteScalar() as long?;
    }
}
