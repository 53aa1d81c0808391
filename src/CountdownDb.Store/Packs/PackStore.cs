using System.Globalization;
using CountdownDb.Packs;
using CountdownDb.Store.Model;
using Dapper;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace CountdownDb.Store.Packs;

/// <summary>No pack has the name.</summary>
internal sealed class UnknownPackException(string name)
    : Exception($"There is no pack called {InputException.Quote(name)}: 'pack list' shows the names.");

/// <summary>Packs and the record of used puzzles. Every change is one transaction, flushed to disk, and then backed up.</summary>
internal sealed class PackStore(Database database)
{
    public static string Now => DateTime.UtcNow.ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture);

    /// <summary>Told when a change was saved but its backup was not.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Starts EF Core on another thread, since it takes as long as drawing a pack.</summary>
    public static void WarmUp() =>
        Task.Run(() =>
        {
            using SqliteConnection unopened = new();
            using StoreContext context = new(unopened);
            context.Packs.Add(
                new PackRow
                {
                    Name = "",
                    Title = "",
                    Recipe = "",
                    Created = "",
                }
            );
        });

    /// <summary>The ids of the puzzles that may not be drawn.</summary>
    public HashSet<string> UsedPuzzles()
    {
        using SqliteConnection? connection = database.OpenToRead();
        return connection is null ? [] : [.. connection.Query<string>("SELECT puzzle FROM used_puzzles", buffered: false)];
    }

    /// <param name="namedOnly">Leaves out released packs whose name now means another.</param>
    public List<PackSummary> List(bool namedOnly = false)
    {
        using SqliteConnection? connection = database.OpenToRead();
        return connection is null
            ? []
            :
            [
                .. connection
                    .Query<(string, string, long, long, long, string, string?)>(
                        $"""
                        SELECT p.name, p.title, max(z.episode), count(*), p.seed, p.created, p.released
                        FROM (SELECT *, row_number() OVER (PARTITION BY name ORDER BY {PackNames.MeantFirst}) AS place FROM packs) p
                        JOIN pack_puzzles z ON z.pack_id = p.id WHERE p.place = 1 OR NOT @namedOnly GROUP BY p.id ORDER BY p.id
                        """,
                        new { namedOnly }
                    )
                    .Select(row => new PackSummary(row.Item1, row.Item2, row.Item3, row.Item4, row.Item5, row.Item6, row.Item7)),
            ];
    }

    /// <summary>Whether a pack that is not released has the name.</summary>
    public bool IsTaken(string name)
    {
        using SqliteConnection? connection = database.OpenToRead();
        return connection is not null && PackNames.IsTaken(connection, name);
    }

    public Pack Get(string name)
    {
        using SqliteConnection connection = database.OpenToRead() ?? throw new UnknownPackException(name);
        using SqliteTransaction snapshot = connection.BeginTransaction(deferred: true);
        using StoreContext context = new(connection);
        context.Database.UseTransaction(snapshot);
        return Get(connection, context, name).ToPack();
    }

    /// <summary>False, with nothing saved, if another process has taken the name or one of the puzzles first.</summary>
    public bool TryAdd(Pack pack) =>
        Change(
            (connection, context) =>
            {
                if (PackNames.IsTaken(connection, pack.Name) || AnyUsed(connection, pack.Puzzles))
                    return false;
                PackRow row = pack.ToRow();
                context.Packs.Add(row);
                context.SaveChanges();
                Seal(connection, context, row, pack.Puzzles);
                return true;
            }
        );

    /// <summary>
    /// Puts puzzles in the places of those with their episode, round and pick. The old ones stay used, so they do not come back.
    /// False, with nothing saved, if the pack has changed since it was read or a puzzle has been taken.
    /// </summary>
    public bool TryReplace(Pack asRead, IReadOnlyList<PackPuzzle> replacements) =>
        Change(
            (connection, context) =>
            {
                PackRow pack = Get(connection, context, asRead.Name);
                if (!pack.ToPack().IsUnchangedSince(asRead) || AnyUsed(connection, replacements))
                    return false;
                pack.Puzzles.RemoveAll(old => replacements.Any(puzzle => puzzle.Slot == PackRows.SlotOf(old)));
                pack.Puzzles.AddRange(replacements.Select(PackRows.ToRow));
                Seal(connection, context, pack, replacements);
                return true;
            }
        );

    /// <summary>Lets a pack's puzzles be drawn again, except those that have been aired. The pack can still be exported.</summary>
    public void Release(string name)
    {
        Get(name);
        Change(
            (connection, context) =>
            {
                PackRow pack = Get(connection, context, name);
                pack.Released ??= Now;
                context.UsedPuzzles.Where(used => used.PackId == pack.Id && !used.Aired).ExecuteDelete();
                context
                    .UsedPuzzles.Where(used => used.PackId == pack.Id)
                    .ExecuteUpdate(set => set.SetProperty(used => used.PackId, (long?)null));
                context.SaveChanges();
                ClaimLivePuzzles(connection);
                return true;
            }
        );
    }

    /// <summary>Records puzzles as aired, and returns how many were not recorded so before.</summary>
    public int MarkAired(IEnumerable<Puzzle> puzzles)
    {
        int added = 0;
        Change(
            (connection, _) =>
            {
                using SqliteCommand insert = connection.Prepare(
                    "INSERT INTO used_puzzles (puzzle, aired) VALUES ($1, 1) ON CONFLICT (puzzle) DO UPDATE SET aired = 1 WHERE NOT aired"
                );
                added = puzzles.Sum(puzzle => insert.With(puzzle.Id).ExecuteNonQuery());
                return added > 0;
            }
        );
        return added;
    }

    public void BackUp(string path)
    {
        using SqliteConnection connection = database.OpenToRead()
            ?? throw new StoreException($"There is no store at {database.Path} to back up: check --db.");
        using SqliteTransaction snapshot = connection.BeginTransaction(deferred: true);
        if (PackBackup.Write(connection, database.Path, path) > 0)
            throw StoreException.Damaged(database.Path, "a pack fails its checksum, and is not in the copy");
    }

    /// <summary>Adds what the store lacks of a backup, which is read whole first and is not changed.</summary>
    public RestoreReport Restore(string path)
    {
        using SqliteConnection backup = PackBackup.Read(path);
        RestoreReport? report = null;
        Change((connection, context) => (report = new PackRestore(backup, connection, context).Run()) is not null);
        return report!;
    }

    /// <summary>A puzzle's record names one pack, but after a restore two may hold it. It stays used while either is not released.</summary>
    public static int ClaimLivePuzzles(SqliteConnection connection) =>
        connection.Run(
            """
            INSERT OR IGNORE INTO used_puzzles (puzzle, pack_id, aired)
            SELECT replace(z.tiles, ' ', '-') || ':' || z.target, p.id, 0 FROM pack_puzzles z JOIN packs p ON p.id = z.pack_id
            WHERE p.released IS NULL
            """
        );

    private static bool AnyUsed(SqliteConnection connection, IEnumerable<PackPuzzle> puzzles)
    {
        using SqliteCommand find = connection.Prepare("SELECT 1 FROM used_puzzles WHERE puzzle = $1");
        return puzzles.Any(puzzle => find.With(puzzle.Puzzle.Id).ExecuteScalar() is not null);
    }

    /// <summary>Marks puzzles as used by a pack, saves it, and records its checksum.</summary>
    private static void Seal(SqliteConnection connection, StoreContext context, PackRow pack, IEnumerable<PackPuzzle> puzzles)
    {
        context.UsedPuzzles.AddRange(puzzles.Select(puzzle => new UsedPuzzleRow { Puzzle = puzzle.Puzzle.Id, PackId = pack.Id }));
        context.SaveChanges();
        PackChecksum.Seal(connection, pack.Id);
    }

    private PackRow Get(SqliteConnection connection, StoreContext context, string name)
    {
        long id = PackNames.Find(connection, name) ?? throw new UnknownPackException(name);
        return PackChecksum.Holds(connection, id)
            ? context.Packs.Include(pack => pack.Puzzles).Single(pack => pack.Id == id)
            : throw StoreException.Damaged(database.Path, $"the pack {InputException.Quote(name)} fails its checksum");
    }

    private bool Change(Func<SqliteConnection, StoreContext, bool> change)
    {
        using SqliteConnection connection = database.OpenToWrite();

        // On macOS a plain sync stops at the drive's cache.
        connection.Run("PRAGMA synchronous = FULL; PRAGMA fullfsync = ON");
        using (SqliteTransaction transaction = connection.BeginTransaction())
        {
            using StoreContext context = new(connection);
            context.Database.UseTransaction(transaction);
            if (!change(connection, context))
                return false;
            transaction.Commit();
        }

        try
        {
            // Under the write lock, so that an older copy cannot land after a newer one.
            using SqliteTransaction exclusive = connection.BeginTransaction();
            PackBackup.Write(connection, database.Path, SpareCopy.PathBeside(database.Path));
        }
        catch (Exception error) when (error is SqliteException or IOException or UnauthorizedAccessException or StoreException)
        {
            Warn?.Invoke(
                $"The change is saved, but the spare copy {SpareCopy.PathBeside(database.Path)} could not be renewed: run 'countdowndb verify', and check the disk's free space."
            );
        }

        return true;
    }
}
