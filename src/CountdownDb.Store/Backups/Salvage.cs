using CountdownDb.Store.Packs;
using CountdownDb.Store.Version1;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>Every row of the users' tables that can still be read from a file, as a store in memory. No index is trusted.</summary>
internal sealed class Salvage : IDisposable
{
    // A table whose first page is lost fails every try, so the tries are counted.
    private const int MaxTries = 2_000;

    // These indexes list rows that nothing else refers to. They tell whether a table that cannot be read had any.
    private static readonly (string Table, string Sql)[] Witnesses =
    [
        ("contests", "SELECT id FROM contests INDEXED BY IX_contests_board_key ORDER BY board_key"),
        ("searches", "SELECT id FROM searches INDEXED BY IX_searches_name ORDER BY name"),
        ("uses", $"SELECT id FROM {UserTables.Ownerless}"),
    ];

    private readonly HashSet<string> _damagedTables = [];
    private readonly HashSet<string> _tablesWithLosses = [];
    private readonly Dictionary<long, string> _packNames = [];

    /// <param name="version">As <see cref="Database.OpenToSalvage"/> gives it.</param>
    private Salvage(SqliteConnection? source, int version, string path)
    {
        Rows = Schema.EmptyInMemory(source is null ? Schema.Version : version);
        if (source is null)
        {
            _damagedTables.UnionWith(version == Database.Unreadable ? UserTables.Of(Schema.Version) : []);
            _tablesWithLosses.UnionWith(_damagedTables);
            return;
        }

        ReadAll(source, version, path);
    }

    public SqliteConnection Rows { get; }

    /// <summary>Whether no table had a part that could not be read.</summary>
    public bool WasAllRead => _damagedTables.Count == 0;

    /// <summary>The kinds of thing of which some may be gone without a trace, in words.</summary>
    public IEnumerable<string> Untraced =>
        new[]
        {
            _damagedTables.IsSupersetOf(["packs", "pack_puzzles"]) ? "packs" : null,
            _damagedTables.IsSupersetOf(["imports", "uses"])
            || _tablesWithLosses.Contains("uses")
            || _damagedTables.Contains(Format1.HistoryTable)
                ? "history"
                : null,
            _tablesWithLosses.Contains("contests") ? "studio games" : null,
            _tablesWithLosses.Contains("searches") ? "saved searches" : null,
        }.OfType<string>();

    /// <summary>A file that is not ours, or cannot be opened, is an error. One that is only damaged is not.</summary>
    public static Salvage Of(Database database, CancellationToken cancellation = default)
    {
        using SqliteConnection? source = database.OpenToSalvage(out int version);
        source?.StopOn(cancellation);
        return new Salvage(source, version, database.Path);
    }

    /// <summary>A file that is not ours at all counts as one of which nothing can be read.</summary>
    public static Salvage OfAnyFile(string path)
    {
        try
        {
            return Of(new Database(path));
        }
        catch (Exception error) when (error is SqliteException or StoreException)
        {
            return new Salvage(null, Database.Unreadable, path);
        }
    }

    /// <summary>What a pack was called, if that can be read from its row or from the index of names.</summary>
    public string? NameOfPack(long id) =>
        Rows.ExecuteScalar("SELECT name FROM packs WHERE id = @id", new { id }) as string ?? _packNames.GetValueOrDefault(id);

    public void Dispose() => Rows.Dispose();

    /// <summary>Hands on rows until they end, and then returns true, or until one cannot be read.</summary>
    /// <param name="rows">A query that does not start until its first row is asked for.</param>
    private static bool TryRead<TRow>(IEnumerable<TRow> rows, Action<TRow> take)
    {
        try
        {
            foreach (TRow row in rows)
                take(row);

            return true;
        }
        catch (SqliteException error) when (StoreException.IsInContents(error) || error.SqliteErrorCode == StoreException.InputOutput)
        {
            return false;
        }
    }

    private void ReadAll(SqliteConnection source, int version, string path)
    {
        Rows.Execute("PRAGMA foreign_keys = OFF; BEGIN");
        source.Execute("BEGIN DEFERRED");
        foreach (string table in UserTables.Of(version))
            ReadTable(source, table);

        if (_damagedTables.Count > 0)
            AskIndexes(source);

        Rows.Execute("COMMIT");
        Schema.Upgrade(Rows, path);
        Rows.Execute("PRAGMA foreign_keys = OFF");
    }

    /// <summary>Reads a span of ids from both ends as far as it can, and then each half of what is left, so going round bad pages.</summary>
    private void ReadTable(SqliteConnection source, string table)
    {
        string[] columns = UserTables.Columns(Rows, table);
        using SqliteCommand insert = UserTables.Inserter(Rows, table, columns, "INSERT OR IGNORE");
        string select = $"SELECT rowid, {string.Join(", ", columns)} FROM {table} NOT INDEXED WHERE rowid BETWEEN $1 AND $2 ORDER BY rowid";
        long Take(object?[] row)
        {
            TryInsert(insert, row.AsSpan(1));
            return (long)row[0]!;
        }

        Queue<(long First, long Last)> spans = [];
        spans.Enqueue((0, long.MaxValue));
        for (int tries = 0; tries < MaxTries && spans.TryDequeue(out var span); tries++)
        {
            (long first, long last) = span;
            if (TryRead(source.ScanRows(select, first, last), row => first = Math.Max(first, Take(row) + 1)))
                continue;

            _damagedTables.Add(table);
            last = last == long.MaxValue ? HighestId(source, table) : last;
            if (TryRead(source.ScanRows($"{select} DESC", first, last), row => last = Math.Min(last, Take(row) - 1)) || first >= last)
                continue;

            long middle = first + ((last - first) / 2);
            spans.Enqueue((first, middle));
            spans.Enqueue((middle + 1, last));
        }
    }

    // It is asked only of a table that is known to be damaged, so that its spans are not mostly empty.
    private static long HighestId(SqliteConnection source, string table)
    {
        long highest = int.MaxValue;
        const string Sql = "SELECT seq FROM sqlite_sequence WHERE name = @table AND typeof(seq) = 'integer'";
        TryRead(source.Query<long>(Sql, new { table }, buffered: false), seq => highest = seq);
        return highest;
    }

    private static void TryInsert(SqliteCommand insert, ReadOnlySpan<object?> values)
    {
        try
        {
            insert.With(values).ExecuteNonQuery();
        }
        catch (SqliteException error) when (StoreException.IsInContents(error))
        {
            // A row too garbled to be a row is left out, and the pack or import that it belongs to then fails its checksum.
        }
    }

    private void AskIndexes(SqliteConnection source)
    {
        const string Names = "SELECT id, ifnull(name, '') AS name FROM packs INDEXED BY IX_packs_name WHERE released IS NULL";
        TryRead(source.Query<NamedPack>(Names, buffered: false), pack => _packNames[pack.Id] = pack.Name);
        foreach ((string table, string sql) in Witnesses.Where(witness => _damagedTables.Contains(witness.Table)))
        {
            List<long> ids = [];
            if (
                !TryRead(source.Query<long>(sql, buffered: false), ids.Add)
                || ids.Exists(id => Rows.ExecuteScalar($"SELECT 1 FROM {table} WHERE id = @id", new { id }) is null)
            )
                _tablesWithLosses.Add(table);
        }
    }
}
