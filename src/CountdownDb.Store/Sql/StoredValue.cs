using System.Runtime.CompilerServices;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace CountdownDb.Store.Sql;

/// <summary>
/// One value of a reader's row exactly as it is stored, borrowed from SQLite until the next row. A long pack has hundreds of thousands of
/// values, and making an object of each would be most of the cost of checking or comparing it.
/// </summary>
internal readonly ref struct StoredValue
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StoredValue(SqliteDataReader row, int column)
    {
        sqlite3_stmt statement = row.Handle!;
        Type = raw.sqlite3_column_type(statement, column);
        if (Type == raw.SQLITE_INTEGER)
            Number = raw.sqlite3_column_int64(statement, column);
        else if (Type != raw.SQLITE_NULL)
            Bytes = raw.sqlite3_column_blob(statement, column);
    }

    public bool IsNumber => Type == raw.SQLITE_INTEGER;

    public bool IsText => Type == raw.SQLITE_TEXT;

    public bool IsNull => Type == raw.SQLITE_NULL;

    public long Number { get; }

    /// <summary>The bytes of anything but a whole number. Text is in UTF-8.</summary>
    public ReadOnlySpan<byte> Bytes { get; }

    private int Type { get; }

    public bool IsSameAs(StoredValue other) => Type == other.Type && Number == other.Number && Bytes.SequenceEqual(other.Bytes);
}
