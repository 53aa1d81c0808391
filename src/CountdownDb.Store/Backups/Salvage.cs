using CountdownDb.Store.Opening;
using CountdownDb.Store.Packs;
using CountdownDb.Store.Saving;
using CountdownDb.Store.Sql;
using CountdownDb.Store.Version1;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>Copies every row of the users' tables that can still be read from a damaged file into a store in memory. It trusts no index.</summary>
internal sealed class Salvage : IDisposable
{
    // Every read of a table whose first page is lost fails, so the number of tries is limited.
    private const int MaxTries = 2_000;

    // Nothing else refers to the rows of these tables, so only their indexes can tell whether an unreadable table had any.
    private static readonly (string Table, string Sql)[] IndexQueries =
    [
        ("contests", "SELECT id FROM contests INDEXED BY IX_contests_board_key ORDER BY board_key"),
        ("searches", "SELECT id FROM searches INDEXED BY IX_searches_name ORDER BY name"),
        ("uses", $"SELECT id FROM {UserTables.Ownerless}"),
    ];

    private readonly HashSet<string> _damagedTables = [];
    private readonly HashSet<string> _tablesWithLosses = [];
    private readonly Dictionary<long, string> _packNames = [];

    /// <param name="version">The version that <see cref="Database.OpenToSalvage"/> gave.</param>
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

    /// <summary>Whether every table could be read in full.</summary>
    public bool WasFullyRead => _damagedTables.Count == 0;

    /// <summary>The kinds of item, in words, of which some may have been lost without a trace.</summary>
    public IEnumerable<string> PossiblyLostKinds =>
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

    /// <summary>Salvages a store. It throws if the file is not ours or cannot be opened, but not if it is only damaged.</summary>
    public static Salvage Of(Database database, CancellationToken cancellation = default)
    {
        using SqliteConnection? source = database.OpenToSalvage(out int version);
        source?.StopOn(cancellation);
        return new Salvage(source, version, database.Path);
    }

    /// <summary>Salvages any file. One that is not ours is treated as a store of which nothing can be read.</summary>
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

    /// <summary>Returns a pack's name, if it can be read from the pack's row or from the index of names.</summary>
    public string? NameOfPack(long id) =>
        Rows.ExecuteScalar("SELECT name FROM packs WHERE id = @id", new { id }) as string ?? _packNames.GetValueOrDefault(id);

    public void Dispose() => Rows.Dispose();

    /// <summary>Passes each row to <paramref name="take"/>. Returns true if the rows ended, and false if one could not be read.</summary>
    /// <param name="rows">A query that does not start until its first row is asked for.</param>
    private static bool TryRead<TRow>(IEnumerable<TRow> rows, Action<TRow> take)
    {
        try
        {
            foreach (TRow row in rows)
                take(row);

            return true;
        }
        catch (SqliteException error) when (StoreException.IsDamagedContent(error) || error.SqliteErrorCode == StoreException.InputOutput)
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
            ReadIndexes(source);

        Rows.Execute("COMMIT");
        Schema.Upgrade(Rows, path);
        Rows.Execute("PRAGMA foreign_keys = OFF");
    }

    /// <summary>
    /// Reads around a table's bad pages. A range of ids is read from both ends as far as possible, and what is left is halved and
    /// tried again.
    /// </summary>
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

    // Returns the highest id that a damaged table can have, so that the ranges that are searched are not mostly empty.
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
        catch (SqliteException error) when (StoreException.IsDamagedContent(error))
        {
            // A row that is too garbled to insert is left out. The pack or import that it belongs to then fails its checksum.
        }
    }

    private void ReadIndexes(SqliteConnection source)
    {
        const string Names = "SELECT id, ifnull(name, '') AS name FROM packs INDEXED BY IX_packs_name WHERE released IS NULL";
        TryRead(source.Query<NamedPack>(Names, buffered: false), pack => _packNames[pack.Id] = pack.Name);
        foreach ((string table, string sql) in IndexQueries.Where(witness => _damagedTables.Contains(witness.Table)))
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
