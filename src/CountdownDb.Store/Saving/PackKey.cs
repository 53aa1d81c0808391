using System.Globalization;
using CountdownDb.Store.Checksums;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Saving;

/// <summary>
/// A name for a pack that survives renaming, such as p7-a3f29c. The pack's id is followed by a checksum of its seed and its time, so
/// that a key from another store, or from a deleted one, opens nothing. Links hold keys, so they must not change.
/// </summary>
internal static class PackKey
{
    public static string Of(long id, long seed, string created) => $"p{id}-{default(Checksum).Add(seed).Add(created).Value & 0xFF_FFFF:x6}";

    /// <summary>Returns the id of the pack that has this key, or null if the text is no pack's key.</summary>
    public static long? Find(SqliteConnection connection, string text)
    {
        string[] pieces = text.Split('-');
        if (pieces.Length != 2 || !pieces[0].StartsWith('p'))
            return null;

        if (!long.TryParse(pieces[0].AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out long id))
            return null;

        Origin? pack = connection.QueryFirstOrDefault<Origin>("SELECT seed, created FROM packs WHERE id = @id", new { id });
        return pack is not null && Of(id, pack.Seed, pack.Created) == text ? id : null;
    }

    internal sealed record Origin(long Seed, string Created);
}
