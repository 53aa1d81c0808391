using CountdownDb.Packs.History;
using CountdownDb.Queries.Rows;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.History;

/// <summary>Answers questions about what has been used.</summary>
internal sealed class HistoryStore(UserData data)
{
    // Selects a value that changes whenever the history does, and that is quick to read.
    private const string VersionStamp = """
        SELECT format('%s %s %s', (SELECT group_concat(checksum) FROM packs), (SELECT group_concat(checksum) FROM imports),
          (SELECT count(*) FROM uses WHERE import_id IS NULL))
        """;

    private CachedHistory? _lastRead;

    /// <summary>Returns the puzzles that may not be drawn. The history is read again only when it has changed.</summary>
    public UsedPuzzles Used()
    {
        using SqliteConnection? connection = data.OpenToRead();
        if (connection is null)
            return new UsedPuzzles([]);

        using SqliteTransaction snapshot = connection.BeginTransaction(deferred: true);
        string stamp = connection.QuerySingle<string>(VersionStamp);
        if (_lastRead is { } known && known.Stamp == stamp)
            return known.Used;

        const string Sql = $"SELECT u.puzzle FROM {UseTable.From} WHERE {UseTable.IsUsed}";
        UsedPuzzles used = new(connection.Query<string>(Sql, buffered: false).Select(StoredUse.ParsePuzzle));
        _lastRead = new CachedHistory(stamp, used);
        return used;
    }

    /// <summary>
    /// Searches the history. Each broadcast comes once, with its records merged. The latest date comes first, and undated lines come
    /// last.
    /// </summary>
    /// <param name="limit">The most lines to return, or null for all.</param>
    public IEnumerable<Use> Find(HistorySearch search, int offset = 0, int? limit = null)
    {
        using SqliteConnection? connection = data.OpenToRead();
        if (connection is null)
            yield break;

        List<string> conditions = ["1"];
        if (search.Puzzle is not null)
            conditions.Add("u.puzzle = @puzzle");

        // Only a pack's uses can be scheduled or freed. Saying so lets SQLite use an index.
        if (search.Status is not (null or UseStatus.Aired or UseStatus.Withdrawn))
            conditions.Add("u.pack_id IN (SELECT id FROM packs)");

        if (search.Status is not null)
            conditions.Add($"{UseTable.Status} = @status");

        if (search.Text is { } text)
            conditions.Add($"({string.Join(" OR ", ConditionsFor(text))})");

        // The index of dates helps only if its first rows are likely to match. Otherwise a plus sign stops SQLite from using it.
        string date = search is { Puzzle: null, Status: null or UseStatus.Aired, Text: null or { MayBeInName: true, DatePattern: null } }
            ? "u.date"
            : "+u.date";
        string sql = $"""
            SELECT {UseTable.Columns}, {UseTable.HasSibling} AS has_sibling FROM {UseTable.From}
            WHERE {string.Join(" AND ", conditions)} ORDER BY {date} DESC, u.number DESC, u.round, u.pack_id, u.id
            """;
        var values = new
        {
            puzzle = search.Puzzle?.Id,
            status = search.Status?.Name(),
            words = search.Text?.Words,
            number = search.Text?.Episode,
            targetPattern = $"*:{search.Text?.Target}",
            datePattern = search.Text?.DatePattern,
            tilesPattern = search.Text?.Typed is { } typed
                ? $"*-{string.Join("-*-", typed.Tiles.Items)}-*:{(object?)typed.Target ?? "*"}"
                : null,
        };
        using SqliteTransaction snapshot = connection.BeginTransaction(deferred: true);
        IEnumerable<StoredUse> rows = connection.Query<StoredUse>(sql, values, buffered: false);
        foreach (Use use in new HistoryLines(connection).From(rows, offset).Take(limit ?? int.MaxValue))
            yield return use;
    }

    /// <summary>Returns the places where the wanted puzzles are waiting to air.</summary>
    public List<Use> Waiting(Func<Puzzle, bool> isWanted) =>
        Matching("u.pack_id IN (SELECT id FROM packs WHERE released IS NULL) AND u.status = 'scheduled'", isWanted);

    /// <summary>Returns the places where the wanted puzzles are marked as a pick that was not called.</summary>
    public List<Use> Uncalled(Func<Puzzle, bool> isWanted) =>
        Matching("u.pack_id IN (SELECT id FROM packs) AND u.status = 'freed'", isWanted);

    private List<Use> Matching(string condition, Func<Puzzle, bool> isWanted)
    {
        using SqliteConnection? connection = data.OpenToRead();
        if (connection is null)
            return [];

        IEnumerable<StoredUse> rows = connection.Query<StoredUse>($"{UseTable.Select} WHERE {condition} ORDER BY u.id", buffered: false);
        return [.. rows.Select(row => row.ToUse()).Where(use => isWanted(use.Puzzle))];
    }

    /// <summary>Yields an SQL condition for each thing that the text may mean. <see cref="Find"/> gives the values of their parameters.</summary>
    private static IEnumerable<string> ConditionsFor(SearchText text)
    {
        yield return $"u.pack_id IN (SELECT id FROM packs WHERE {(text.MayBeInName ? "instr(lower(name), lower(@words))" : "name = @words")})";
        if (text.MayBeInName)
            yield return "+u.import_id IN (SELECT id FROM imports WHERE instr(lower(source), lower(@words)))";

        if (text.Episode is not null)
            yield return "u.number = @number";

        if (text.Target is not null)
            yield return "u.puzzle GLOB @targetPattern";

        if (text.DatePattern is not null)
            yield return "u.date GLOB @datePattern";

        // Each tile is given a dash of its own on both sides, so that 5 is not found in 25, nor one 5 taken for two.
        if (text.Typed is not null)
            yield return "'-' || replace(replace(u.puzzle, '-', '--'), ':', '-:') GLOB @tilesPattern";
    }

    private sealed record CachedHistory(string Stamp, UsedPuzzles Used);
}
