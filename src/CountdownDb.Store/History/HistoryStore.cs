using CountdownDb.Packs;
using CountdownDb.Queries.Rows;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.History;

/// <summary>Answers questions about what has been used.</summary>
internal sealed class HistoryStore(UserData data)
{
    // Any change to the history changes one of these, and they take no time to read.
    private const string Stamp = """
        SELECT format('%s %s %s', (SELECT group_concat(checksum) FROM packs), (SELECT group_concat(checksum) FROM imports),
          (SELECT count(*) FROM uses WHERE import_id IS NULL))
        """;

    private Tuple<string, UsedPuzzles>? _lastRead;

    /// <summary>The puzzles that may not be drawn. A long history is read again only when it has changed.</summary>
    public UsedPuzzles Used()
    {
        using SqliteConnection? connection = data.OpenToRead();
        if (connection is null)
            return new UsedPuzzles([]);

        using SqliteTransaction snapshot = connection.BeginTransaction(deferred: true);
        string stamp = connection.QuerySingle<string>(Stamp);
        if (_lastRead is { } known && known.Item1 == stamp)
            return known.Item2;

        const string Sql = $"SELECT u.puzzle FROM {UseTable.From} WHERE {UseTable.IsUsed}";
        UsedPuzzles used = new(connection.Query<string>(Sql, buffered: false).Select(StoredUse.ParsePuzzle));
        _lastRead = Tuple.Create(stamp, used);
        return used;
    }

    /// <summary>Each broadcast once, with its fullest facts. The latest date comes first, and those with none at the end.</summary>
    /// <param name="limit">Null for all.</param>
    public IEnumerable<Use> Find(HistorySearch search, int offset = 0, int? limit = null)
    {
        using SqliteConnection? connection = data.OpenToRead();
        if (connection is null)
            yield break;

        List<string> conditions = ["1"];
        if (search.Puzzle is not null)
            conditions.Add("u.puzzle = @puzzle");

        // Only a pack's use can be anything but aired, and an index finds those.
        if (search.Status is { } status)
            conditions.Add(
                $"{(status is UseStatus.Aired or UseStatus.Withdrawn ? "" : "u.pack_id IN (SELECT id FROM packs) AND ")}{UseTable.Status} = @status"
            );

        if (search.Text is { } text)
            conditions.Add($"({string.Join(" OR ", Meanings(text))})");

        // The index of dates pays only if the first rows in it are likely to match.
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

    /// <summary>Where some puzzles are waiting to be aired.</summary>
    public List<Use> Waiting(Func<Puzzle, bool> isWanted) =>
        Matching("u.pack_id IN (SELECT id FROM packs WHERE released IS NULL) AND u.status = 'scheduled'", isWanted);

    /// <summary>Where some puzzles are marked as a pick that was not called.</summary>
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

    /// <summary>A condition for each thing that the text may mean. <see cref="Find"/> gives the values of their parameters.</summary>
    private static IEnumerable<string> Meanings(SearchText text)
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
}
