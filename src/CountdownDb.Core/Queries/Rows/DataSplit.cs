using CountdownDb.Rules;
using CountdownDb.Sampling;

namespace CountdownDb.Queries.Rows;

/// <summary>
/// One side of a division of all sets into train and test. A set's side depends on its tiles alone, so no set is
/// on both sides, whatever the criteria, the game or the seed of two exports.
/// </summary>
internal sealed record DataSplit(bool IsTest, int TestPercent)
{
    public bool Contains(TileSet set)
    {
        long hash = 0;
        foreach (int tile in set.Span)
            hash = Shuffle.Derive(hash, tile);

        bool isTestSet = (ulong)hash % 100 < (ulong)TestPercent;
        return isTestSet == IsTest;
    }
}
