using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Saving;

/// <summary>
/// Holds a spare copy to its store. Only the checksums that they have recorded are compared, so the work is in
/// proportion to what has changed, however long the history is.
/// </summary>
internal sealed class Mirror(SqliteConnection store, SqliteConnection spare)
{
    private const string OwnerlessRows =
        $"SELECT puzzle || status || quote(number) || quote(date) || quote(round) FROM {UserTables.Ownerless}";

    /// <summary>Tells one copy's contents from another's, by the checksums that it has recorded.</summary>
    public static long Fingerprint(SqliteConnection copy)
    {
        IEnumerable<string> seals = SavedKind.All.SelectMany(kind => Seals(kind, copy)).Select(seal => seal.Checksum);
        return seals.Concat(Ownerless(copy)).Aggregate(default(Checksum), (sum, text) => sum.Add(text)).Value;
    }

    /// <summary>Whether the spare has something that the store lacks, as it does when an older store has been put back.</summary>
    public bool IsAhead() =>
        SavedKind.All.Any(kind => Differing(kind, spare, store).Exists(id => IsMissed(new Saved(kind, spare, id))))
        || Ownerless(spare).Except(Ownerless(store)).Any();

    /// <summary>Makes the spare the same as the store, but for anything that is damaged in the store. Its foreign keys must be off.</summary>
    public void CatchUp()
    {
        foreach (SavedKind kind in SavedKind.All)
        {
            List<long> changed = Differing(kind, store, spare).FindAll(id => kind.IsSound(store, id));

            foreach (long id in kind.Ids(spare).Except(kind.Ids(store)))
                kind.Delete(spare, id);

            // All their own rows go before any comes back, since one pack may have taken the name of another.
            changed.ForEach(id => spare.Execute($"DELETE FROM {kind.Table} WHERE id = @id", new { id }));
            changed.ForEach(id => UserTables.CopyOne(kind, id, store, spare, wanted: id));
        }

        if (Ownerless(store).SequenceEqual(Ownerless(spare)))
            return;

        spare.Execute($"DELETE FROM {UserTables.Ownerless}");
        UserTables.CopyOwnerless(store, spare);
    }

    private static IEnumerable<string> Ownerless(SqliteConnection connection) => connection.Query<string?>(OwnerlessRows).OfType<string>();

    /// <summary>The ids of those in one that the other lacks, or has with another checksum.</summary>
    private static List<long> Differing(SavedKind kind, SqliteConnection one, SqliteConnection other) =>
        [.. Seals(kind, one).Except(Seals(kind, other)).Select(seal => seal.Id)];

    private static IEnumerable<StoredSeal> Seals(SavedKind kind, SqliteConnection connection) =>
        connection.Query<StoredSeal>($"SELECT id, quote(checksum) AS checksum FROM {kind.Table} ORDER BY id");

    // One that is damaged in the store is not missed, since catching up leaves the spare's as it is.
    private bool IsMissed(Saved kept)
    {
        Saved own = kept with { In = store };
        bool isDamaged = kept.Kind.Exists(store, kept.Id) && !own.IsSound;
        return !isDamaged && kept.IsSound && !kept.NamesakesIn(store).Exists(namesake => namesake.Includes(kept));
    }

    /// <summary>The checksum is text, so that one which damage has given another type still differs.</summary>
    internal sealed record StoredSeal(long Id, string Checksum);
}
