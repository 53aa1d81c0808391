using System.Globalization;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store;

/// <summary>
/// A name for a pack that outlasts renaming, such as p7-a3f29c. After the pack's id comes a check of its seed and its
/// time, so that a key from another store, or from a deleted one, opens nothing. Links hold keys, so they must not change.
/// </summary>
internal static class PackKey
{
    public static string Of(long id, long seed, string created) => $"p{id}-{default(Checksum).Add(seed).Add(created).Value & 0xFF_FFFF:x6}";

    /// <summary>The id of the pack that has this key, if it is one.</summary>
    public static long? Find(SqliteConnection connection, string text)
    {
        if (
            text.Split('-') is [['p', .. var digits], _]
            && long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long id)
            && connection.QueryFirstOrDefault<Origin>("SELECT seed, created FROM packs WHERE id = @id", new { id }) is { } pack
            && Of(id, pack.Seed, pack.Created) == text
        )
            return id;

        return null;
    }

    internal sealed record Origin(long Seed, string Created);
}
