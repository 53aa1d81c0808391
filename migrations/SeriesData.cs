namespace CountdownDb.Migrations;

/// <summary>How format 1's table of used puzzles becomes format 2's history. Schema.Upgrade renews the checksums afterward.</summary>
internal static class SeriesData
{
    public const string FromUsedPuzzles = """
        UPDATE packs SET first_name = name;

        INSERT INTO uses (puzzle, status, pack_id, episode, round, pick, number)
        SELECT replace(tiles, ' ', '-') || ':' || target, 'scheduled', pack_id, episode, round, pick, episode
        FROM pack_puzzles ORDER BY pack_id, episode, round, pick;

        INSERT INTO uses (puzzle, status, pack_id)
        SELECT puzzle, 'withdrawn', pack_id FROM used_puzzles o
        WHERE (pack_id IS NOT NULL OR NOT aired)
          AND NOT EXISTS (SELECT 1 FROM uses u WHERE u.puzzle = o.puzzle AND +u.pack_id = o.pack_id);

        INSERT INTO imports (id, source, checksum)
        SELECT 1, 'Imported with version 1.0', 0 WHERE EXISTS (SELECT 1 FROM used_puzzles WHERE aired);

        INSERT INTO uses (puzzle, status, import_id) SELECT puzzle, 'aired', 1 FROM used_puzzles WHERE aired;
        """;

    /// <summary>The old table's rows, for anyone who reads it with SQL.</summary>
    public const string UsedPuzzlesView = """
        CREATE VIEW used_puzzles AS
        SELECT u.puzzle, max(p.id) FILTER (WHERE p.released IS NULL) AS pack_id, max(u.status = 'aired') AS aired
        FROM uses u LEFT JOIN packs p ON p.id = u.pack_id
        WHERE u.status = 'aired' OR (u.status <> 'freed' AND p.released IS NULL)
        GROUP BY u.puzzle;
        """;
}
