using CountdownDb.Rules;

namespace CountdownDb.Tests.Support;

/// <summary>Seeded random inputs for property tests.</summary>
internal sealed class Dice(int seed) : Random(seed)
{
    public static TheoryData<int> Seeds => [1, 2, 3];

    public T Pick<T>(params IReadOnlyList<T> items) => items[Next(items.Count)];

    /// <summary>Mostly small tiles, with twins and ones, and now and then some up to a limit.</summary>
    public TileSet Tiles(int size, int largest = 100) =>
        TileSet.Of(
            Enumerable.Range(0, size).Select(_ => Next(3) == 0 ? Next(Math.Max(1, largest / 4), largest + 1) : Next(1, Pick(3, 11)))
        );
}
