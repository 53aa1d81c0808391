using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace CountdownDb.Store.Sql;

/// <summary>
/// A query run by SQLite's own functions, which lend a blob where a data reader would copy it. It never waits for a lock,
/// so its connection must already be reading inside a transaction.
/// </summary>
internal sealed class RawStatement : IDisposable
{
    private readonly sqlite3 _connection;
    private readonly sqlite3_stmt _statement;

    public RawStatement(SqliteConnection connection, string sql)
    {
        _connection = connection.Handle!;
        SqliteException.ThrowExceptionForRC(raw.sqlite3_prepare_v2(_connection, sql, out _statement), _connection);
    }

    /// <summary>Restarts the query, with new values for <c>?1</c>, <c>?2</c> and so on.</summary>
    public RawStatement With(params ReadOnlySpan<long> numbers)
    {
        raw.sqlite3_reset(_statement);
        for (int index = 0; index < numbers.Length; index++)
            raw.sqlite3_bind_int64(_statement, index + 1, numbers[index]);
        return this;
    }

    public RawStatement With(long number, string text)
    {
        With(number);
        raw.sqlite3_bind_text(_statement, 2, text);
        return this;
    }

    /// <summary>Moves to the next row. Returns false if there is none.</summary>
    public bool Step()
    {
        int code = raw.sqlite3_step(_statement);
        SqliteException.ThrowExceptionForRC(code, _connection);
        return code == raw.SQLITE_ROW;
    }

    public long Number(int column) => raw.sqlite3_column_int64(_statement, column);

    /// <summary>Returns a blob or text, which is valid until the next step.</summary>
    public ReadOnlySpan<byte> Bytes(int column) => raw.sqlite3_column_blob(_statement, column);

    public void Dispose() => _statement.Dispose();
}
