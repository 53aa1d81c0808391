using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.History;

/// <summary>Reads the table of uses. In its SQL, u is a use and p is that use's pack.</summary>
internal static class UseTable
{
    public const string From = "uses u LEFT JOIN packs p ON p.id = u.pack_id";

    public const string Status = """
        CASE WHEN p.released IS NOT NULL AND u.status <> 'aired' THEN 'freed'
          WHEN u.status = 'scheduled' AND EXISTS (SELECT 1 FROM uses a WHERE a.puzzle = u.puzzle AND a.status = 'aired') THEN 'clash'
          ELSE u.status END
        """;

    /// <summary>An SQL condition that is true if the use stops its puzzle from being drawn.</summary>
    public const string IsUsed = "(u.status = 'aired' OR (u.status <> 'freed' AND p.released IS NULL))";

    /// <summary>
    /// An SQL condition that is true if the use is aired and so is another record of its puzzle, which may be of the same broadcast.
    /// </summary>
    public const string HasSibling = """
        (u.status = 'aired' AND EXISTS (
          SELECT 1 FROM uses a INDEXED BY IX_uses_puzzle WHERE a.puzzle = u.puzzle AND a.status = 'aired' AND a.id <> u.id))
        """;

    /// <summary>The columns of a <see cref="StoredUse"/> and its pack.</summary>
    public const string Columns = $"""
        u.id, u.puzzle, {Status} AS status, u.number, u.date, u.round, u.import_id,
          p.id AS pack_id, p.name AS pack_name, p.seed AS pack_seed, p.created AS pack_created
        """;

    /// <summary>Selects records as they are stored, so a broadcast may come more than once.</summary>
    public const string Select = $"SELECT {Columns} FROM {From}";

    public static List<Use> Of(SqliteConnection connection, Puzzle puzzle) =>
        [.. connection.Query<StoredUse>($"{Select} WHERE u.puzzle = @Id", new { puzzle.Id }).Select(row => row.ToUse())];

    /// <summary>Returns, for the slot of each of a pack's waiting puzzles, the other places where it has aired or is waiting.</summary>
    public static ILookup<Slot, Use> OtherUsesOf(SqliteConnection connection, long pack) =>
        connection
            .Query<StoredUse>(
                $"""
                SELECT {Columns}, own.episode AS own_episode, own.round AS own_round, own.pick AS own_pick
                FROM uses own CROSS JOIN {From}
                WHERE own.pack_id = @pack AND own.status = 'scheduled' AND u.puzzle = own.puzzle AND u.id <> own.id
                  AND u.status <> 'withdrawn' AND {IsUsed}
                ORDER BY u.id
                """,
                new { pack }
            )
            .GroupBy(row => new Slot(row.OwnEpisode, row.OwnRound, row.OwnPick), row => row.ToUse())
            .SelectMany(otherUses => Broadcast.Merge([.. otherUses]), (otherUses, use) => (Slot: otherUses.Key, Use: use))
            .ToLookup(otherUse => otherUse.Slot, otherUse => otherUse.Use);

    public static bool AnyUsed(SqliteConnection connection, IEnumerable<Puzzle> puzzles)
    {
        // A pack may have more puzzles than a statement may have parameters, so they go as one JSON array.
        string ids = $"[{string.Join(',', puzzles.Select(puzzle => $"\"{puzzle.Id}\""))}]";
        const string Sql = $"SELECT 1 FROM json_each(@ids) wanted CROSS JOIN {From} WHERE u.puzzle = wanted.value AND {IsUsed}";
        return connection.ExecuteScalar(Sql, new { ids }) is not null;
    }

    /// <summary>Reads the uses that <see cref="UseWriter.WritePack"/> wrote, apart from those that are scheduled.</summary>
    public static IEnumerable<(Puzzle Puzzle, UseStatus Status, Slot? Slot)> Unscheduled(SqliteConnection connection, long pack) =>
        connection
            .Query<StoredPlace>(
                "SELECT puzzle, status, episode, round, pick FROM uses WHERE pack_id = @pack AND status <> 'scheduled' ORDER BY id",
                new { pack }
            )
            .Select(row =>
                (
                    Puzzle.FromId(row.Puzzle),
                    UseStatuses.Parse(row.Status),
                    row.Episode is { } episode ? new Slot(episode, row.Round!.Value, row.Pick) : (Slot?)null
                )
            );

    internal sealed record StoredPlace(string Puzzle, string Status, int? Episode, int? Round, int? Pick);
}
