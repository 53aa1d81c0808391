using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Saving;
using CountdownDb.Store.Sql;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.History;

/// <summary>
/// The only writer of the table of uses. It works inside the caller's transaction, and writes in bulk, since a history can be long.
/// </summary>
internal static class UseWriter
{
    /// <summary>The columns of a use that belongs to no pack.</summary>
    public const string RecordColumns = "puzzle, status, number, date, round";

    /// <summary>Brings a pack's uses up to date: one for each of its puzzles, and one for each that was withdrawn.</summary>
    /// <param name="keptPuzzles">How many of the pack's first puzzles have not changed.</param>
    public static void WritePack(SqliteConnection connection, long id, Pack pack, int keptPuzzles = 0)
    {
        object?[] Row(Puzzle puzzle, UseStatus status, Slot? slot)
        {
            long? number = slot is null ? null : pack.Numbering.NumberOf(slot.Value.Episode);
            DateOnly? date = slot is null ? null : pack.Numbering.DateOf(slot.Value.Episode);
            object?[] values = [puzzle.Id, status.Name(), (long?)slot?.Episode, (long?)slot?.Round, (long?)slot?.Pick, number, date?.Iso()];
            return Array.ConvertAll(values, value => value ?? DBNull.Value);
        }

        new ChildRows(connection, "uses", "pack_id", id, ["puzzle", "status", "episode", "round", "pick", "number", "date"]).Write(
            pack.Puzzles.Skip(keptPuzzles)
                .Select(puzzle => Row(puzzle.Puzzle, puzzle.Status, puzzle.Slot))
                .Concat(pack.Withdrawn.Select(withdrawal => Row(withdrawal.Puzzle, UseStatus.Withdrawn, withdrawal.Slot))),
            keptPuzzles
        );
    }

    public static void AddToImport(SqliteConnection connection, long import, IEnumerable<Use> uses)
    {
        using SqliteCommand insert = connection.Prepare($"INSERT INTO uses (import_id, {RecordColumns}) VALUES ($1, $2, $3, $4, $5, $6)");
        foreach (Use use in uses)
            insert.With(import, use.Puzzle.Id, use.Status.Name(), use.Number, use.Date?.Iso(), use.Round).ExecuteNonQuery();
    }

    /// <summary>Adds a backup's records to an import, apart from those that it already has.</summary>
    /// <param name="records">The values of <see cref="RecordColumns"/>, as they are stored.</param>
    public static void AddMissingToImport(SqliteConnection connection, long import, IEnumerable<object?[]> records) =>
        AddMissing(connection, import, records, "puzzle = $2 AND +import_id = $1 AND number IS $4 AND date IS $5 AND round IS $6");

    /// <summary>Adds a backup's ownerless records, unless the history already has their puzzles with as strong a status.</summary>
    /// <param name="records">The values of <see cref="RecordColumns"/>, as they are stored.</param>
    public static void AddMissingOwnerless(SqliteConnection connection, IEnumerable<object?[]> records) =>
        AddMissing(connection, import: null, records, "puzzle = $2 AND (status = $3 OR $3 <> 'aired')");

    /// <summary>Brings back the uses of one forgotten batch.</summary>
    public static void AddForgotten(SqliteConnection connection, long batch) =>
        Run(
            connection,
            $"INSERT INTO uses (import_id, {RecordColumns}) SELECT import_id, {RecordColumns} FROM forgotten WHERE batch = $1 ORDER BY id",
            batch
        );

    /// <summary>Adds a use for each puzzle of a damaged pack whose own use was lost.</summary>
    public static void AddLostOfPack(SqliteConnection connection, long pack) =>
        Run(
            connection,
            """
            INSERT INTO uses (puzzle, status, pack_id, round)
            SELECT replace(tiles, ' ', '-') || ':' || target, 'scheduled', pack_id, round FROM pack_puzzles
            WHERE pack_id = $1 AND (episode, round, ifnull(pick, -1)) NOT IN (
                SELECT episode, round, ifnull(pick, -1) FROM uses WHERE pack_id = $1 AND status <> 'withdrawn' AND episode + round)
            """,
            pack
        );

    /// <summary>Makes the uses of a lost pack or import ownerless. Those that were freed, or are too garbled to read, are deleted.</summary>
    public static void Disown(SqliteConnection connection, SavedKind kind, long id) =>
        Run(
            connection,
            $"""
            DELETE FROM uses WHERE {kind.OwnerColumn} = $1 AND (status = 'freed' OR puzzle NOT GLOB '[1-9]*:[1-9]*' OR puzzle GLOB '*[^0-9:-]*');
            UPDATE uses SET pack_id = NULL, import_id = NULL, episode = NULL, pick = NULL, date = date(date),
                status = iif(status = 'aired' OR (import_id IS NOT NULL AND status <> 'withdrawn'), 'aired', 'withdrawn')
            WHERE {kind.OwnerColumn} = $1
            """,
            id
        );

    /// <summary>Removes each ownerless use whose facts are also in a use that was added after <paramref name="lastOldUse"/>.</summary>
    public static void RemoveSuperseded(SqliteConnection connection, long lastOldUse) =>
        Run(
            connection,
            $"""
            DELETE FROM {UserTables.Ownerless} AND EXISTS (
                SELECT 1 FROM uses a WHERE a.puzzle = uses.puzzle AND a.id > $1 AND a.status <> 'freed'
                AND (uses.status <> 'aired' OR (a.status = 'aired' AND (a.number IS uses.number OR a.date IS uses.date))))
            """,
            lastOldUse
        );

    public static void Remove(SqliteConnection connection, Use use) => Run(connection, "DELETE FROM uses WHERE id = $1", use.Row);

    /// <param name="isKnown">A condition that finds a record in the table, if it is there already.</param>
    private static void AddMissing(SqliteConnection connection, long? import, IEnumerable<object?[]> records, string isKnown)
    {
        using SqliteCommand insert = connection.Prepare(
            $"INSERT INTO uses (import_id, {RecordColumns}) SELECT $1, $2, $3, $4, $5, $6 WHERE NOT EXISTS (SELECT 1 FROM uses WHERE {isKnown})"
        );
        foreach (object?[] values in records)
            insert.With([import, .. values]).ExecuteNonQuery();
    }

    private static void Run(SqliteConnection connection, string sql, long id)
    {
        using SqliteCommand command = connection.Prepare(sql, id);
        command.ExecuteNonQuery();
    }
}
