using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.History;
using CountdownDb.Store.Model;
using CountdownDb.Store.Saving;
using CountdownDb.Store.Sql;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Packs;

/// <summary>
/// The only writer of a pack's tables. It works inside the caller's transaction. Dapper writes packs and pack_changes, and
/// pack_puzzles is written in bulk. It does not use EF Core, which takes longer to start than a pack takes to draw.
/// </summary>
internal static class PackWriter
{
    public static Pack Add(SqliteConnection connection, Pack pack)
    {
        long id = connection.ExecuteScalar<long>(
            """
            INSERT INTO packs (name, first_name, title, first_episode, first_date, seed, recipe, created, calendar, checksum)
            VALUES (@Name, @Name, @Title, @FirstEpisode, @FirstDate, @Seed, @Recipe, @Created, @Calendar, 0) RETURNING id
            """,
            new
            {
                pack.Name,
                pack.Title,
                pack.Numbering.FirstEpisode,
                FirstDate = pack.Numbering.FirstDate?.Iso(),
                pack.Seed,
                Recipe = pack.Recipe.Json,
                pack.Created,
                Calendar = pack.Numbering.CalendarText(),
            }
        );
        AddPuzzles(connection, id, pack.Puzzles);
        UpdateUsesAndChecksum(connection, id, pack);
        return pack with
        {
            Key = PackKey.Of(id, pack.Seed, pack.Created),
            PacksSharingNumbers = SharedNumberFinder.Of(connection, id, pack),
        };
    }

    /// <summary>Saves the last change in a pack's log.</summary>
    public static void SaveLastChange(SqliteConnection connection, long id, Pack pack)
    {
        PackChange change = pack.Changes[^1];
        UpdateLabels(connection, id, pack);
        ReplacePuzzles(connection, id, [.. change.Replaced.Puzzles.SelectMany(old => pack.At(old.Slot))]);

        if (change.Replaced.Resizing is { } resizing)
        {
            connection.Execute("DELETE FROM pack_puzzles WHERE pack_id = @id AND episode > @After", new { id, resizing.After });
            AddPuzzles(connection, id, pack.Puzzles.Where(puzzle => resizing.Covers(puzzle.Episode)));
        }

        PackChangeRow row = change.ToRow();
        row.PackId = id;
        connection.Execute(
            "INSERT INTO pack_changes (pack_id, revision, made, summary, is_undo, back) VALUES (@PackId, @Revision, @Made, @Summary, @IsUndo, @Back)",
            row
        );

        // An extension and its undo change only the end of a pack, which may be very long.
        int kept = change.Replaced.Resizing is { } resized ? pack.Puzzles.Count(puzzle => !resized.Covers(puzzle.Episode)) : 0;
        UpdateUsesAndChecksum(connection, id, pack, kept);
    }

    /// <summary>Renames a pack that is being restored beside another of its name. This is not recorded in its log.</summary>
    public static void Rename(SqliteConnection connection, long id, string name) =>
        connection.Execute("UPDATE packs SET name = @name WHERE id = @id", new { id, name });

    private static void UpdateLabels(SqliteConnection connection, long id, Pack pack) =>
        connection.Execute(
            """
            UPDATE packs SET name = @Name, title = @Title, released = @Released,
                first_episode = @FirstEpisode, first_date = @FirstDate, calendar = @Calendar
            WHERE id = @id
            """,
            new
            {
                id,
                pack.Name,
                pack.Title,
                pack.Released,
                pack.Numbering.FirstEpisode,
                FirstDate = pack.Numbering.FirstDate?.Iso(),
                Calendar = pack.Numbering.CalendarText(),
            }
        );

    private static void ReplacePuzzles(SqliteConnection connection, long pack, PackPuzzle[] puzzles)
    {
        using SqliteCommand delete = connection.Prepare(
            "DELETE FROM pack_puzzles WHERE pack_id = $1 AND episode = $2 AND round = $3 AND pick IS $4"
        );
        foreach (PackPuzzle puzzle in puzzles)
            delete.With(pack, puzzle.Episode, puzzle.Round, puzzle.Pick).ExecuteNonQuery();
        AddPuzzles(connection, pack, puzzles);
    }

    private static void AddPuzzles(SqliteConnection connection, long pack, IEnumerable<PackPuzzle> puzzles)
    {
        using SqliteCommand insert = connection.Prepare(
            """
            INSERT INTO pack_puzzles (
              pack_id, episode, round, pick, game, squares, tiles, dealt, target, nearest, operations, peak, expression, steps,
              solutions, difficulty, level, technique, method, method_steps, hints, alternatives, interest)
            VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, $18, $19, $20, $21, $22, $23)
            """
        );
        foreach (PackPuzzleRow row in puzzles.Select(PackRows.ToRow))
        {
            insert
                .With(
                    pack,
                    row.Episode,
                    row.Round,
                    row.Pick,
                    row.Game,
                    row.Squares,
                    row.Tiles,
                    row.Dealt,
                    row.Target,
                    row.Nearest,
                    row.Operations,
                    row.Peak,
                    row.Expression,
                    row.Steps,
                    row.Solutions,
                    row.Difficulty,
                    row.Level,
                    row.Technique,
                    row.Method,
                    row.MethodSteps,
                    row.Hints,
                    row.Alternatives,
                    row.Interest
                )
                .ExecuteNonQuery();
        }
    }

    /// <summary>Brings a pack's uses and its checksum up to date with its other rows.</summary>
    private static void UpdateUsesAndChecksum(SqliteConnection connection, long id, Pack pack, int keptPuzzles = 0)
    {
        UseWriter.WritePack(connection, id, pack, keptPuzzles);
        SavedKind.Pack.UpdateChecksum(connection, id);
    }
}
