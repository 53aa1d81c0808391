using CountdownDb.Rules;

namespace CountdownDb.Tests.Support;

/// <summary>Seeded random inputs for property tests.</summary>
internal sealed class Dice(int seed) : Random(seed)
{
    /// <summary>The README's command runs a property test with one seed, and the system tier with the others.</summary>
    public static TheoryDataRow<int>[] Seeds =>
        [new(1), .. Enumerable.Range(2, 2).Select(seed => new TheoryDataRow<int>(seed).WithTrait(TestTier.Name, TestTier.System))];

    /// <summary>The seeds of a search for faults. SOAK_SEEDS=100 gives a hundred times as many.</summary>
    public static IEnumerable<int> ForSearch(int usual) =>
        Enumerable.Range(1, usual * int.Parse(Environment.GetEnvironmentVariable("SOAK_SEEDS") ?? "1"));

    public T Pick<T>(params IReadOnlyList<T> items) => items[Next(items.Count)];

    /// <summary>Mostly small tiles, with twins and ones, and now and then some up to a limit.</summary>
    public TileSet Tiles(int size, int largest = 100) =>
        TileSet.Of(
            Enumerable.Range(0, size).Select(_ => Next(3) == 0 ? Next(Math.Max(1, largest / 4), largest + 1) : Next(1, Pick(3, 11)))
        );
}
