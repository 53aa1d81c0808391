using CountdownDb.Store.Model;
using Dapper;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace CountdownDb.Store.Packs;

/// <summary>What a restore did.</summary>
internal sealed class RestoreReport
{
    /// <summary>Each pack that was added, by its name in the backup and its name now.</summary>
    public List<(string Was, string Name)> Added { get; } = [];

    public int AlreadyThere { get; set; }

    /// <summary>Packs of the backup that fail their checksum, and were left out.</summary>
    public int Damaged { get; set; }

    /// <summary>Records of used puzzles that were added or marked as aired.</summary>
    public int Records { get; set; }

    /// <summary>Puzzles of the added packs that another pack, or a broadcast, has had since.</summary>
    public List<(string Pack, string Puzzle)> Clashes { get; } = [];
}

/// <summary>Adds to a store each pack and record of a backup that it lacks, inside the caller's transaction. It drops nothing.</summary>
internal sealed class PackRestore(SqliteConnection backup, SqliteConnection store, StoreContext context)
{
    private const string Mark = " (restored";

    private readonly RestoreReport _report = new();

    public RestoreReport Run()
    {
        using StoreContext source = new(backup);
        List<long> unsound = PackChecksum.Unsound(backup);
        _report.Damaged = unsound.Count;
        Dictionary<long, PackRow> counterparts = [];
        foreach (long id in backup.Query<long>("SELECT id FROM packs ORDER BY id").Except(unsound))
        {
            PackRow pack = source.Packs.AsNoTracking().Include(row => row.Puzzles).Single(row => row.Id == id);
            PackRow? known = Counterpart(pack);
            _report.AlreadyThere += known is null ? 0 : 1;
            counterparts[id] = known ?? Add(pack);
        }

        AddRecords(counterparts);
        return _report;
    }

    private static IEnumerable<string> Ids(PackRow pack) => pack.ToPack().Puzzles.Select(puzzle => puzzle.Puzzle.Id);

    /// <summary>The same pack in the store, as it is or as it has since become. A copy with swaps that the store never saw has none.</summary>
    private PackRow? Counterpart(PackRow pack) =>
        context
            .Packs.AsNoTracking()
            .Where(row => row.Seed == pack.Seed && row.Created == pack.Created && row.Recipe == pack.Recipe)
            .AsEnumerable()
            .Where(row => row.Name.Split(Mark)[0] == pack.Name.Split(Mark)[0] && PackChecksum.Holds(store, row.Id))
            .FirstOrDefault(row => row.Released is not null || Ids(pack).All(IsUsed));

    private bool IsUsed(string puzzle) => store.Number("SELECT 1 FROM used_puzzles WHERE puzzle = $1", puzzle) is not null;

    private PackRow Add(PackRow pack)
    {
        string was = pack.Name;
        for (int copy = 1; pack.Released is null && PackNames.IsTaken(store, pack.Name); copy++)
            pack.Name = $"{was}{Mark}{(copy == 1 ? "" : $" {copy}")})";
        if (pack.Released is null)
            _report.Clashes.AddRange(Ids(pack).Where(IsNews).Select(id => (pack.Name, id)));

        pack.Id = 0;
        pack.Puzzles.ForEach(puzzle => (puzzle.Id, puzzle.PackId) = (0, 0));
        context.Packs.Add(pack);
        context.SaveChanges();
        context.ChangeTracker.Clear();
        PackChecksum.Seal(store, pack.Id);
        _report.Added.Add((was, pack.Name));
        return pack;
    }

    // The record of a pack that was lost stays behind, belonging to nothing. That is the same use, and no clash.
    private bool IsNews(string puzzle) =>
        store.Number("SELECT 1 FROM used_puzzles WHERE puzzle = $1 AND (aired OR pack_id)", puzzle) is not null;

    private void AddRecords(Dictionary<long, PackRow> counterparts)
    {
        using SqliteCommand merge = store.Prepare(
            """
            INSERT INTO used_puzzles (puzzle, pack_id, aired) VALUES ($1, $2, $3)
            ON CONFLICT (puzzle) DO UPDATE SET aired = aired OR $3, pack_id = coalesce(pack_id, $2)
            WHERE ($3 AND NOT aired) OR (pack_id IS NULL AND $2 IS NOT NULL)
            """
        );
        foreach (
            (string puzzle, long? owner, bool isAired) in backup.Query<(string, long?, bool)>(
                "SELECT puzzle, pack_id, aired FROM used_puzzles"
            )
        )
        {
            // A pack that has been released since does not take its puzzles back.
            PackRow? pack = owner is null ? null : counterparts.GetValueOrDefault(owner.Value);
            if (isAired || pack?.Released is null)
                _report.Records += merge.With(puzzle, pack is { Released: null } ? pack.Id : null, isAired).ExecuteNonQuery();
        }

        _report.Records += PackStore.ClaimLivePuzzles(store);
    }
}
