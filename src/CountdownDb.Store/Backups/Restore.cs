using CountdownDb.Store.Checksums;
using CountdownDb.Store.History;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Packs;
using CountdownDb.Store.Saving;
using CountdownDb.Store.Sql;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>Adds each pack, change, record, game and search of a backup that a store lacks, in one transaction.</summary>
internal sealed class Restore(SqliteConnection backup, SqliteConnection store)
{
    private readonly RestoreReport _report = new();

    /// <summary>Restores a backup file. The file is read into memory first, and is not changed.</summary>
    /// <param name="name">What to call the backup in a message.</param>
    public static RestoreReport Run(UserData data, string path, string name, CancellationToken cancellation)
    {
        using SqliteConnection backup = Backup.Read(path, name);
        backup.StopOn(cancellation);
        RestoreReport? report = null;
        data.Change(
            store =>
            {
                StrayCopies.NoteRestored(store, backup);
                report = SchemaRules.LiftedFor(store, new Restore(backup, store).Run);
                return true;
            },
            cancellation
        );
        return report!;
    }

    /// <summary>Merges the backup into the store. This changes the backup too, so it must be a copy in memory.</summary>
    public RestoreReport Run()
    {
        int AbandonUnsound(SavedKind kind) => DamagedItems.RemoveAll(kind, backup).Count;
        _report.Packs.Damaged = AbandonUnsound(SavedKind.Pack);
        _report.DamagedImports = AbandonUnsound(SavedKind.Import);
        _report.Games.Damaged = AbandonUnsound(SavedKind.Contest);
        _report.Searches.Damaged = AbandonUnsound(SavedKind.Search);
        List<(string, string)> clashes = Clashes();
        long last = store.ExecuteScalar<long>("SELECT ifnull(max(id), 0) FROM uses");

        List<long> updated = new PackMerge(backup, store, _report.Packs).Run();
        AddImports();
        new ContestMerge(backup, store, _report.Games).Run();
        new SearchMerge(backup, store, _report.Searches).Run();
        UseWriter.RemoveSuperseded(store, last);
        UseWriter.AddMissingOwnerless(store, RecordsIn(UserTables.Ownerless));

        string isNew = $"u.id > @last AND ifnull(u.pack_id, 0) NOT IN ({string.Join(", ", updated)})";
        _report.Records = store.ExecuteScalar<long>(
            $"SELECT count(*) FROM {UseTable.From} WHERE {isNew} AND {UseTable.IsUsed}",
            new { last }
        );
        _report.Clashes.AddRange(Clashes().Except(clashes));
        return _report;
    }

    private List<(string, string)> Clashes() =>
        [
            .. store
                .Query<NamedPack>("SELECT id, name FROM packs WHERE released IS NULL ORDER BY id DESC")
                .SelectMany(pack => UseTable.OtherUsesOf(store, pack.Id).Select(otherUses => (pack.Name, otherUses.First().Puzzle.Id))),
        ];

    private void AddImports()
    {
        // Two files of one name may have been imported in the same second, so all counterparts are found before any import is added.
        var imports = SavedKind
            .Import.Ids(backup)
            .Select(id => new SavedItem(SavedKind.Import, backup, id))
            .Select(theirs => (theirs, theirs.CounterpartsIn(store)));
        foreach ((SavedItem theirs, List<SavedItem> counterparts) in imports.ToList())
        {
            if (counterparts.Exists(ours => ours.Includes(theirs)))
                continue;

            _report.Imports.Add(backup.QuerySingle<string>("SELECT source FROM imports WHERE id = @Id", new { theirs.Id }));
            if (counterparts is [var ours, ..])
            {
                UseWriter.AddMissingToImport(store, ours.Id, RecordsIn($"uses WHERE import_id = {theirs.Id}"));
                SavedKind.Import.UpdateChecksum(store, ours.Id);
            }
            else
            {
                UserTables.CopyOne(SavedKind.Import, theirs.Id, backup, store, wanted: theirs.Id);
            }
        }
    }

    private IEnumerable<object?[]> RecordsIn(string from) => backup.ScanRows($"SELECT {UseWriter.RecordColumns} FROM {from} ORDER BY id");
}
