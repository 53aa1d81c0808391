namespace CountdownDb.Migrations;

/// <summary>The views as the first migration creates them. They are released: change a view in a new migration, not here.</summary>
internal static class FirstViews
{
    private const string Puzzles = """
        FROM games g
        JOIN set_results s ON s.game_id = g.id
        CROSS JOIN targets t ON t.target BETWEEN g.first_target AND g.last_target
        """;

    private const string Index = "(t.target - g.first_target)";

    // Plain SQL has no function that gives a byte's value, but its place in this list is one more.
    private static readonly string EveryByte = $"X'{Convert.ToHexString([.. Enumerable.Range(0, 256).Select(value => (byte)value)])}'";

    public static string Results =>
        $"""
            CREATE VIEW results AS
            SELECT game, tiles, target, target + (miss >> 1) * (2 * (miss & 1) - 1) AS nearest, miss >> 1 AS distance, operations, large
            FROM (
            SELECT g.name AS game, s.tiles, s.large, t.target,
              {Number("s.operations", 1)} AS operations,
              {AnyWidth("s.misses", 1, 2, 4)} AS miss
            {Puzzles}
            WHERE g.has_results);
            """;

    public static string Analysis =>
        $"""
            CREATE VIEW analysis AS
            SELECT game, tiles, target, target + (miss >> 1) * (2 * (miss & 1) - 1) AS nearest, miss >> 1 AS distance, operations, large,
              peak, solutions, difficulty, min(5, difficulty / 20 + 1) AS level,
              CASE technique WHEN 0 THEN 'add' WHEN 1 THEN 'multiply-adjust' WHEN 2 THEN 'adjust-multiply' WHEN 3 THEN 'two-factors' WHEN 4 THEN 'divide' ELSE 'climb' END AS technique,
              model
            FROM (
            SELECT g.name AS game, s.tiles, s.large, t.target, g.analysis_model AS model,
              {Number("s.operations", 1)} AS operations,
              {AnyWidth("s.misses", 1, 2, 4)} AS miss,
              {AnyWidth("a.peaks", 1, 2, 4, 8)} AS peak,
              {AnyWidth("a.solutions", 1, 2, 4)} AS solutions,
              {Number("a.difficulties", 1)} AS difficulty,
              {Number("a.techniques", 1)} AS technique
            {Puzzles.Replace("CROSS JOIN", "JOIN set_analysis a ON a.set_id = s.id\nCROSS JOIN", StringComparison.Ordinal)}
            WHERE g.analysis_model IS NOT NULL);
            """;

    private static string AnyWidth(string blob, params int[] widths) =>
        $"CASE length({blob}) / (g.last_target - g.first_target + 1){string.Concat(widths.Select(width => $"\n    WHEN {width} THEN {Number(blob, width)}"))}\n  END";

    private static string Number(string blob, int width) =>
        string.Join(
            "\n      + ",
            Enumerable
                .Range(0, width)
                .Select(at => $"((instr({EveryByte}, substr({blob}, {Index} * {width} + {at + 1}, 1)) - 1) << {8 * at})")
        );
}
