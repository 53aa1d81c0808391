using CountdownDb.Store.History;
using CountdownDb.Store.Saving;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Packs;

/// <summary>What a restore did.</summary>
internal sealed class RestoreReport
{
    /// <summary>Each pack that was added, by its name in the backup and its name now.</summary>
    public List<(string Was, string Name)> Added { get; } = [];

    public int AlreadyThere { get; set; }

    /// <summary>Packs of the backup that fail their checksum, and were left out.</summary>
    public int Damaged { get; set; }

    /// <summary>Imports that fail theirs. What can be read of them is restored, belonging to no import.</summary>
    public int DamagedImports { get; set; }

    public int DamagedContests { get; set; }

    public bool IsWhole => Damaged + DamagedImports + DamagedContests == 0;

    /// <summary>Records of used puzzles that were added.</summary>
    public long Records { get; set; }

    /// <summary>Waiting puzzles that another pack or a broadcast has too, now that the backup is in.</summary>
    public List<(string Pack, string Puzzle)> Clashes { get; } = [];
}

/// <summary>Adds to a store each pack and record of a backup that it lacks, in one transaction. It drops nothing.</summary>
internal sealed class Restore
{
    private const string Record = "puzzle, status, number, date, round";

    private readonly SqliteConnection _backup;
    private readonly SqliteConnection _store;
    private readonly RestoreReport _report = new();

    private Restore(SqliteConnection backup, SqliteConnection store) => (_backup, _store) = (backup, store);

    /// <summary>The backup is read whole first, and is not changed.</summary>
    /// <param name="name">What to call it in a message.</param>
    public static RestoreReport Run(UserData data, string path, string name)
    {
        using SqliteConnection backup = Backup.Read(path, name);
        RestoreReport? report = null;
        data.Change((store, _) => (report = new Restore(backup, store).Run()) is not null);
        return report!;
    }

    private RestoreReport Run()
    {
        (_report.Damaged, _report.DamagedImports) = (AbandonUnsound(Owner.Pack), AbandonUnsound(Owner.Import));
        List<(string, string)> clashes = Clashes();
        long last = _store.Number("SELECT max(id) FROM uses") ?? 0;

        Owner.Pack.Ids(_backup).ForEach(AddPack);
        Owner.Import.Ids(_backup).ForEach(AddImport);
        _report.DamagedContests = AbandonUnsound(Owner.Contest);
        Owner.Contest.Ids(_backup).ForEach(AddContest);

        // What a lost pack or import left behind gives way to the real thing.
        _store.Run(
            """
            DELETE FROM uses WHERE pack_id IS NULL AND import_id IS NULL AND EXISTS (
              SELECT 1 FROM uses a WHERE a.puzzle = uses.puzzle AND a.id > $1 AND a.status <> 'freed'
                AND (uses.status <> 'aired' OR (a.status = 'aired' AND a.number IS uses.number AND a.date IS uses.date)))
            """,
            last
        );
        AddRecords("pack_id IS NULL AND import_id IS $1", null, null, "puzzle = $2 AND (status = $3 OR $3 <> 'aired')");

        _report.Records = _store.Number($"SELECT count(*) FROM {UseTable.From} WHERE u.id > $1 AND {UseTable.IsUsed}", last)!.Value;
        _report.Clashes.AddRange(Clashes().Except(clashes));
        return _report;
    }

    private int AbandonUnsound(Owner owner)
    {
        List<long> unsound = owner.Unsound(_backup);
        unsound.ForEach(id => Backup.Abandon(owner, _backup, id));
        return unsound.Count;
    }

    private List<(string, string)> Clashes() =>
        [
            .. _store
                .Rows(
                    row => (Id: row.GetInt64(0), Name: row.GetString(1)),
                    "SELECT id, name FROM packs WHERE released IS NULL ORDER BY id DESC"
                )
                .SelectMany(pack => UseTable.RivalsOf(_store, pack.Id).Select(rivals => (pack.Name, rivals.First().Puzzle.Id))),
        ];

    private void AddPack(long id)
    {
        if (Namesakes(Owner.Pack, id, "first_name", "seed", "created", "recipe").Exists(ours => HasBecome(id, ours)))
        {
            _report.AlreadyThere++;
            return;
        }

        (string was, bool isLive) = _backup
            .Rows(row => (row.GetString(0), row.IsDBNull(1)), "SELECT name, released FROM packs WHERE id = $1", id)
            .Single();
        string name = was;
        for (int copy = 1; isLive && (PackNames.IsTaken(_store, name) || (name != was && PackNames.IsTaken(_backup, name))); copy++)
            name = $"{was} (restored{(copy == 1 ? "" : $" {copy}")})";

        _backup.Run("UPDATE packs SET name = $2 WHERE id = $1", id, name);
        Owner.Pack.Seal(_store, UserTables.CopyOne(Owner.Pack, id, _backup, _store));
        _report.Added.Add((was, name));
    }

    /// <summary>Whether the store's pack is the backup's, as it was or as it has since become.</summary>
    private bool HasBecome(long theirs, long ours)
    {
        const string Changes = "SELECT made || summary FROM pack_changes WHERE pack_id = $1 ORDER BY revision";
        const string Puzzles = "SELECT puzzle FROM uses WHERE pack_id = $1";
        static string[] Texts(SqliteConnection connection, string sql, long id) => [.. connection.Rows(row => row.GetString(0), sql, id)];

        string[] log = Texts(_backup, Changes, theirs);
        if (log.Length > 0)
            return Texts(_store, Changes, ours).Take(log.Length).SequenceEqual(log);

        // Version 1.0 kept no log. Its swaps show as withdrawn puzzles, until a release clears them.
        return _store.Number("SELECT 1 FROM packs WHERE id = $1 AND released IS NOT NULL", ours) is not null
            || !Texts(_backup, Puzzles, theirs).Except(Texts(_store, Puzzles, ours)).Any();
    }

    private void AddImport(long id)
    {
        if (Namesakes(Owner.Import, id, "source", "created") is not [var ours, ..])
        {
            UserTables.CopyOne(Owner.Import, id, _backup, _store);
            return;
        }

        AddRecords("import_id = $1", id, ours, "puzzle = $2 AND +import_id = $1 AND number IS $4 AND date IS $5 AND round IS $6");
        Owner.Import.Seal(_store, ours);
    }

    private void AddContest(long id)
    {
        string key = _backup.Rows(row => row.GetString(0), "SELECT board_key FROM contests WHERE id = $1", id).Single();
        if (_store.Number("SELECT 1 FROM contests WHERE board_key = $1", key) is null)
            UserTables.CopyOne(Owner.Contest, id, _backup, _store);
    }

    /// <summary>Adds some of the backup's uses to an import of the store's, or to none.</summary>
    /// <param name="isKnown">A condition that finds one in the store, if it has it already.</param>
    private void AddRecords(string which, long? theirs, long? ours, string isKnown)
    {
        using SqliteCommand insert = _store.Prepare(
            $"INSERT INTO uses (import_id, {Record}) SELECT $1, $2, $3, $4, $5, $6 WHERE NOT EXISTS (SELECT 1 FROM uses WHERE {isKnown})"
        );
        object[] values = new object[5];
        foreach (int _ in _backup.Rows(row => row.GetValues(values), $"SELECT {Record} FROM uses WHERE {which} ORDER BY id", theirs))
            insert.With([ours, .. values]).ExecuteNonQuery();
    }

    /// <summary>The store's sound packs or imports that have the same values in these columns as one of the backup's.</summary>
    private List<long> Namesakes(Owner owner, long id, params string[] columns)
    {
        object[] values = new object[columns.Length];
        _ = _backup
            .Rows(row => row.GetValues(values), $"SELECT {string.Join(", ", columns)} FROM {owner.Table} WHERE id = $1", id)
            .Single();
        string same = string.Join(" AND ", columns.Select((column, at) => $"{column} IS ${at + 1}"));
        return _store.Numbers($"SELECT id FROM {owner.Table} WHERE {same}", values.AsSpan()).FindAll(ours => owner.Holds(_store, ours));
    }
}
