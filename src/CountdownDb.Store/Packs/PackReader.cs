using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Store.History;
using CountdownDb.Store.Model;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Packs;

/// <summary>Reads a whole pack from its tables, inside the caller's transaction.</summary>
internal static class PackReader
{
    public static Pack Read(SqliteConnection connection, long id)
    {
        PackRow row = connection.QuerySingle<PackRow>("SELECT * FROM packs WHERE id = @id", new { id });
        SavedRecipe recipe = new(row.Recipe);
        PackLabels labels = new(row.Name, row.Title, SavedNumbering.Read(row.FirstEpisode, row.FirstDate, row.Calendar));

        Dictionary<Slot, UseStatus> statuses = [];
        List<Withdrawal> withdrawn = [];
        foreach ((Puzzle puzzle, UseStatus status, Slot? slot) in UseTable.Unscheduled(connection, id))
        {
            if (status == UseStatus.Withdrawn)
                withdrawn.Add(new Withdrawal(puzzle, slot));
            else
                statuses[slot!.Value] = status;
        }

        Pack pack = new(labels, row.Seed, recipe, row.Created, ReadPuzzles(connection, id, recipe, statuses))
        {
            Released = row.Released,
            Withdrawn = withdrawn,
            Changes = ReadChanges(connection, id, recipe),
            Key = PackKey.Of(id, row.Seed, row.Created),
            Checksum = row.Checksum,
        };
        return WithOverlaps(connection, id, pack);
    }

    /// <summary>
    /// Adds what the pack has in common with other packs and the history. A released pack has no waiting puzzles, and so no other
    /// uses.
    /// </summary>
    public static Pack WithOverlaps(SqliteConnection connection, long id, Pack pack) =>
        pack with
        {
            OtherUses = pack.Released is null ? UseTable.OtherUsesOf(connection, id) : Pack.NoOtherUses,
            PacksSharingNumbers = SharedNumberFinder.Of(connection, id, pack),
        };

    private static PackPuzzle[] ReadPuzzles(SqliteConnection connection, long id, SavedRecipe recipe, Dictionary<Slot, UseStatus> statuses)
    {
        const string Sql = "SELECT * FROM pack_puzzles WHERE pack_id = @id ORDER BY episode, round, pick";
        return
        [
            .. connection
                .Query<PackPuzzleRow>(Sql, new { id })
                .Select(row => row.ToPuzzle(recipe, statuses.GetValueOrDefault(PackRows.SlotOf(row), UseStatus.Scheduled))),
        ];
    }

    private static PackChange[] ReadChanges(SqliteConnection connection, long id, SavedRecipe recipe)
    {
        const string Sql = "SELECT * FROM pack_changes WHERE pack_id = @id ORDER BY revision";
        return [.. connection.Query<PackChangeRow>(Sql, new { id }).Select(row => row.ToChange(recipe))];
    }
}
