using CountdownDb.Store.Checksums;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Packs;
using CountdownDb.Store.Version1;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>What a rescue could not take from the store itself. Each entry is words such as "the pack 'week-1'".</summary>
/// <param name="SpareIsDamaged">Whether there is a spare copy of which some could not be read.</param>
/// <param name="RestsOnSpare">Whether so much of the store is unreadable that there is no telling if the spare was up to date.</param>
internal sealed record RescueReport(List<string> FromSpare, List<string> Lost, bool SpareIsDamaged, bool RestsOnSpare)
{
    public bool IsWhole => Lost.Count == 0;
}

/// <summary>Collects everything that is intact in a store, and takes the rest from its spare copy. Neither file is changed.</summary>
internal sealed class Rescue : IDisposable
{
    private readonly Salvage _store;

    /// <param name="alwaysUsesSpare">Whether to take items that only the spare has, even if the store shows no damage.</param>
    public Rescue(Database database, bool alwaysUsesSpare, CancellationToken cancellation = default)
    {
        _store = Salvage.Of(database, cancellation);
        List<DamagedItem> damaged = [.. SavedKind.All.SelectMany(FindDamaged)];
        damaged.ForEach(one => DamagedItems.Remove(one.Kind, Rescued, one.Id));

        using Salvage? spare = alwaysUsesSpare || damaged.Count > 0 || !_store.WasFullyRead ? SpareOf(database) : null;
        RestoreReport restored = spare is null ? new() : new Restore(spare.Rows, Rescued).Run();
        bool isSpareWhole = spare is { WasFullyRead: true } && restored.IsWhole;
        Report = new RescueReport(
            [
                .. restored.Packs.Added.Concat(restored.Packs.Updated).Select(pack => $"the pack {InputException.Quote(pack.Name)}"),
                .. restored.Imports.Select(source => $"the import {InputException.Quote(source)}"),
                .. restored.Games.Added.Concat(restored.Games.Updated).Select(game => $"the studio game {InputException.Quote(game.Name)}"),
                .. restored
                    .Searches.Added.Concat(restored.Searches.Updated)
                    .Select(search => $"the saved search {InputException.Quote(search.Name)}"),
            ],
            [
                .. damaged.Select(DescribeLoss).OfType<string>(),
                .. isSpareWhole ? [] : _store.PossiblyLostKinds.Select(kind => $"any {kind} that could not be read"),
            ],
            SpareIsDamaged: spare is not null && !isSpareWhole,
            RestsOnSpare: isSpareWhole && _store.PossiblyLostKinds.Any()
        );
    }

    /// <summary>A store in memory, in which everything matches its checksum.</summary>
    public SqliteConnection Rescued => _store.Rows;

    public RescueReport Report { get; }

    public void Dispose() => _store.Dispose();

    private static Salvage? SpareOf(Database database)
    {
        string path = SpareCopy.PathBeside(database.Path);
        return File.Exists(path) ? Salvage.OfAnyFile(path) : null;
    }

    private IEnumerable<DamagedItem> FindDamaged(SavedKind kind) =>
        kind.DamagedIds(Rescued)
            .Where(id => kind != SavedKind.Pack || !PackUseRebuilder.TryRebuildUses(Rescued, id))
            .Select(id => new DamagedItem(
                kind,
                id,
                Describe(kind, id),
                kind.RecordedChecksum(Rescued, id),
                kind.ChecksumOf(Rescued, id),
                Changes(kind, id)
            ));

    private string Describe(SavedKind kind, long id)
    {
        string? name = kind == SavedKind.Pack ? _store.NameOfPack(id) : Rescued.ExecuteScalar(kind.NameQuery, new { id }) as string;
        return name is null ? $"{kind.ShortNoun} number {id}" : $"the {kind.ShortNoun} {InputException.Quote(name)}";
    }

    private long Changes(SavedKind kind, long id) =>
        kind == SavedKind.Pack ? Rescued.ExecuteScalar<long>("SELECT count(*) FROM pack_changes WHERE pack_id = @id", new { id }) : 0;

    /// <summary>
    /// Describes what was lost of a damaged item, or returns null if the spare had it exactly as it was. The spare restores it under
    /// its old id.
    /// </summary>
    private string? DescribeLoss(DamagedItem one)
    {
        if (one.Kind.RecordedChecksum(Rescued, one.Id) is not { } now)
            return one.Description;
        if (now == one.Recorded || now == one.Computed || IsAsRecent(one))
            return null;

        return $"the latest changes to {one.Description}";
    }

    // Whether the restored item is as recent as the damaged one. If its row is gone, only the length of its log can tell. A pack that was
    // damaged in format 1 still has that format's checksum.
    private bool IsAsRecent(DamagedItem one) =>
        one.Recorded is null
            ? Changes(one.Kind, one.Id) >= one.Changes
            : one.Kind == SavedKind.Pack && one.Recorded == SavedKind.ChecksumOf(Rescued, Format1.PackQueries, one.Id);

    /// <summary>An item that fails its checksum, with the facts that tell whether another copy of it is as recent.</summary>
    private sealed record DamagedItem(SavedKind Kind, long Id, string Description, long? Recorded, long Computed, long Changes);
}
