using CountdownDb.Rules;

namespace CountdownDb.Queries;

/// <summary>
/// One side of a division of all sets into train and test. A set's side depends on its tiles alone, so no set is
/// on both sides, whatever the criteria, the game or the seed of two exports.
/// </summary>
internal sealed record DataSplit(bool IsTest, int TestPercent)
{
    public static DataSplit? Read(Func<string, string?> valueOf) =>
        valueOf("split")?.Trim().ToLowerInvariant() switch
        {
            null => valueOf("test-percent") is null
                ? null
                : throw new InputException("test-percent only applies to a split: add split train or split test."),
            var side and ("train" or "test") => new DataSplit(
                side == "test",
                (int)Numbers.Parse(valueOf("test-percent") ?? "10", "test-percent", 1, 99)
            ),
            var other => throw new InputException($"split cannot be {InputException.Quote(other)}: give train or test."),
        };

    public bool Holds(TileSet set) =>
        (ulong)set.Items.Aggregate(0L, (hash, tile) => Shuffle.Derive(hash, tile)) % 100 < (ulong)TestPercent == IsTest;
}
