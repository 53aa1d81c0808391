using CountdownDb.Store.Checksums;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Saving;

/// <summary>
/// Keeps a spare copy the same as its store. Only their recorded checksums are compared, so the work is in proportion to what has
/// changed, however long the history is.
/// </summary>
internal sealed class SpareMirror(SqliteConnection store, SqliteConnection spare)
{
    private const string OwnerlessRows =
        $"SELECT puzzle || status || quote(number) || quote(date) || quote(round) FROM {UserTables.Ownerless}";

    /// <summary>Returns a number that identifies a copy's contents, made from its recorded checksums.</summary>
    public static long Fingerprint(SqliteConnection copy)
    {
        IEnumerable<string> checksums = SavedKind.All.SelectMany(kind => RecordedChecksums(kind, copy)).Select(seal => seal.Checksum);
        return checksums.Concat(Ownerless(copy)).Aggregate(default(Checksum), (sum, text) => sum.Add(text)).Value;
    }

    /// <summary>Whether the spare has something that the store lacks, as it does when an older store has been put back.</summary>
    public bool IsAhead() =>
        SavedKind.All.Any(kind => Differing(kind, spare, store).Exists(id => IsMissingFromStore(new SavedItem(kind, spare, id))))
        || Ownerless(spare).Except(Ownerless(store)).Any();

    /// <summary>
    /// Makes the spare the same as the store, apart from anything that is damaged in the store. The spare's foreign keys must be off.
    /// </summary>
    public void CatchUp()
    {
        foreach (SavedKind kind in SavedKind.All)
        {
            List<long> changed = Differing(kind, store, spare).FindAll(id => kind.IsIntact(store, id));

            foreach (long id in kind.Ids(spare).Except(kind.Ids(store)))
                kind.Delete(spare, id);

            // Every changed row is deleted before any is copied, since one pack may have taken the name of another.
            changed.ForEach(id => spare.Execute($"DELETE FROM {kind.Table} WHERE id = @id", new { id }));
            changed.ForEach(id => UserTables.CopyOne(kind, id, store, spare, wanted: id));
        }

        if (Ownerless(store).SequenceEqual(Ownerless(spare)))
            return;

        spare.Execute($"DELETE FROM {UserTables.Ownerless}");
        UserTables.CopyOwnerless(store, spare);
    }

    private static IEnumerable<string> Ownerless(SqliteConnection connection) => connection.Query<string?>(OwnerlessRows).OfType<string>();

    /// <summary>Returns the ids of the items in <paramref name="one"/> that the other lacks, or has with another checksum.</summary>
    private static List<long> Differing(SavedKind kind, SqliteConnection one, SqliteConnection other) =>
        [.. RecordedChecksums(kind, one).Except(RecordedChecksums(kind, other)).Select(seal => seal.Id)];

    private static IEnumerable<StoredChecksum> RecordedChecksums(SavedKind kind, SqliteConnection connection) =>
        connection.Query<StoredChecksum>($"SELECT id, quote(checksum) AS checksum FROM {kind.Table} ORDER BY id");

    // Whether the store lacks an item of the spare. One that is damaged in the store does not count, since catching up keeps the spare's
    // copy of it.
    private bool IsMissingFromStore(SavedItem kept)
    {
        SavedItem own = kept with { Connection = store };
        bool isDamaged = kept.Kind.Exists(store, kept.Id) && !own.IsIntact;
        return !isDamaged && kept.IsIntact && !kept.CounterpartsIn(store).Exists(counterpart => counterpart.Includes(kept));
    }

    /// <summary>The checksum is read as text, so that one whose type has been damaged still compares as different.</summary>
    internal sealed record StoredChecksum(long Id, string Checksum);
}
