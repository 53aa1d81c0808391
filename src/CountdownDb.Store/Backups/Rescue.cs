using CountdownDb.Store.Packs;
using CountdownDb.Store.Version1;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>What a rescue could not take from the store itself. Each entry is words such as "the pack 'week-1'".</summary>
/// <param name="SpareIsDamaged">There is a spare copy, and not all of it could be read.</param>
/// <param name="RestsOnSpare">So much of the store is unreadable that it cannot tell whether the spare was up to date.</param>
internal sealed record RescueReport(List<string> FromSpare, List<string> Lost, bool SpareIsDamaged, bool RestsOnSpare)
{
    public bool IsWhole => Lost.Count == 0;
}

/// <summary>Gathers all that is sound in a store, and makes good the rest from its spare copy. Neither file is changed.</summary>
internal sealed class Rescue : IDisposable
{
    private readonly Salvage _store;

    /// <param name="alwaysUsesSpare">Whether to take what only the spare has, even if the store shows no damage.</param>
    public Rescue(Database database, bool alwaysUsesSpare, CancellationToken cancellation = default)
    {
        _store = Salvage.Of(database, cancellation);
        List<Casualty> casualties = [.. SavedKind.All.SelectMany(Casualties)];
        casualties.ForEach(one => Remains.Abandon(one.Kind, Rescued, one.Id));

        using Salvage? spare = alwaysUsesSpare || casualties.Count > 0 || !_store.WasAllRead ? SpareOf(database) : null;
        RestoreReport restored = spare is null ? new() : new Restore(spare.Rows, Rescued).Run();
        bool isSpareWhole = spare is { WasAllRead: true } && restored.IsWhole;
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
                .. casualties.Select(LossOf).OfType<string>(),
                .. isSpareWhole ? [] : _store.Untraced.Select(kind => $"any {kind} that could not be read"),
            ],
            SpareIsDamaged: spare is not null && !isSpareWhole,
            RestsOnSpare: isSpareWhole && _store.Untraced.Any()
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

    private IEnumerable<Casualty> Casualties(SavedKind kind) =>
        kind.Unsound(Rescued)
            .Where(id => kind != SavedKind.Pack || !PackMending.TryRebuildUses(Rescued, id))
            .Select(id => new Casualty(
                kind,
                id,
                Describe(kind, id),
                kind.RecordedChecksum(Rescued, id),
                kind.ChecksumOf(Rescued, id),
                Changes(kind, id)
            ));

    private string Describe(SavedKind kind, long id)
    {
        const string Title = "SELECT json_extract(state, '$.title') FROM contests WHERE id = @id AND json_valid(state)";
        string? name =
            kind == SavedKind.Pack ? _store.NameOfPack(id)
            : kind == SavedKind.Import ? Rescued.ExecuteScalar("SELECT source FROM imports WHERE id = @id", new { id }) as string
            : kind == SavedKind.Search ? Rescued.ExecuteScalar("SELECT name FROM searches WHERE id = @id", new { id }) as string
            : Rescued.ExecuteScalar(Title, new { id }) as string;
        string noun =
            kind == SavedKind.Pack ? "pack"
            : kind == SavedKind.Import ? "import"
            : kind == SavedKind.Search ? "saved search"
            : "studio game";
        return name is null ? $"{noun} number {id}" : $"the {noun} {InputException.Quote(name)}";
    }

    private long Changes(SavedKind kind, long id) =>
        kind == SavedKind.Pack ? Rescued.ExecuteScalar<long>("SELECT count(*) FROM pack_changes WHERE pack_id = @id", new { id }) : 0;

    /// <summary>Null if the spare had it just as it was. The spare gives it back under its old id.</summary>
    private string? LossOf(Casualty one)
    {
        if (one.Kind.RecordedChecksum(Rescued, one.Id) is not { } now)
            return one.Description;
        if (now == one.Recorded || now == one.Computed || IsAsNew(one))
            return null;

        return $"the latest changes to {one.Description}";
    }

    // With no row left, only the log can tell. A pack that was damaged in format 1 still has that format's checksum.
    private bool IsAsNew(Casualty one) =>
        one.Recorded is null
            ? Changes(one.Kind, one.Id) >= one.Changes
            : one.Kind == SavedKind.Pack && one.Recorded == SavedKind.ChecksumOf(Rescued, Format1.PackQueries, one.Id);

    /// <summary>One that fails its checksum, with what tells whether another copy of it is as new.</summary>
    private sealed record Casualty(SavedKind Kind, long Id, string Description, long? Recorded, long Computed, long Changes);
}
