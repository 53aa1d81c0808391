using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CountdownDb.Ratings.Model2;

/// <summary>Sorts numbers into the kinds that are priced alike. Every number has one, so other pools get prices too.</summary>
internal static class Bands
{
    public const int Tiles = 8;
    public const int Sizes = 12;
    public const int Factors = 23;
    public const int Roundnesses = 4;
    public const int Overshoots = 6;

    public const int TimesTables = 12;

    private const int Tabled = 1_024;

    // From this hundred up, a factor's band depends only on its last two digits.
    private const int SameAsLarger = 900;

    private static readonly byte[] SizeOf = Table(FindSize);
    private static readonly byte[] RoundnessOf = Table(FindRoundness);
    private static readonly byte[] FactorOf = Table(value => FindFactor(value));

    /// <summary>The largest number in each band of size, except the last band.</summary>
    public static ReadOnlySpan<int> SizeLimits => [1, 2, 5, 10, 15, 25, 50, 100, 250, 500, 1_000];

    /// <summary>The largest ratio in each band of overshoot, except the last band.</summary>
    public static ReadOnlySpan<float> OvershootLimits => [1.1f, 1.3f, 2, 4, 12];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Size(long value) => SizeOf[(int)Math.Min((ulong)value, Tabled - 1)];

    /// <summary>
    /// Returns a factor's band. There is one each for 1 to 12, 25, 50, 75 and 100, then two for other round numbers, and then the
    /// rest go by size.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Factor(long value) => FactorOf[(int)(value < Tabled ? (ulong)value : SameAsLarger + ((ulong)value % 100))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Roundness(long value) => RoundnessOf[(int)((ulong)value % 100)];

    public static int Tile(int tile) =>
        tile switch
        {
            1 or 2 => tile - 1,
            10 => 2,
            25 or 50 or 75 or 100 => 2 + (tile / 25),
            _ => Tiles - 1,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Overshoot(float ratio) =>
        BitOperations.PopCount(
            Vector128.GreaterThan(Vector128.Create(ratio), Vector128.Create(OvershootLimits)).ExtractMostSignificantBits()
        ) + (ratio > OvershootLimits[Vector128<float>.Count] ? 1 : 0);

    /// <summary>Returns the band for two, up to four, or more ways to pick the same tiles.</summary>
    public static int Twins(int ways)
    {
        if (ways == 2)
            return 0;
        if (ways <= 4)
            return 1;

        return 2;
    }

    private static int FindSize(int value)
    {
        int band = SizeLimits.IndexOfAnyInRange(value, int.MaxValue);
        return band < 0 ? Sizes - 1 : band;
    }

    private static int FindRoundness(int value)
    {
        if (value % 100 == 0)
            return 0;
        if (value % 25 == 0)
            return 1;
        if (value % 10 == 0)
            return 2;

        return 3;
    }

    private static int FindFactor(long value) =>
        value switch
        {
            <= TimesTables => (int)value - 1,
            25 or 50 or 75 or 100 => TimesTables - 1 + (int)(value / 25),
            _ when value % 25 == 0 => TimesTables + 4,
            _ when value % 10 == 0 => TimesTables + 5,
            < 20 => TimesTables + 6,
            < 50 => TimesTables + 7,
            < 100 => TimesTables + 8,
            < 200 => TimesTables + 9,
            _ => TimesTables + 10,
        };

    private static byte[] Table(Func<int, int> band)
    {
        byte[] table = new byte[Tabled];
        for (int value = 1; value < Tabled; value++)
            table[value] = (byte)band(value);
        return table;
    }
}
