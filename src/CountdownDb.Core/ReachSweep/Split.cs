using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>
/// A way to share a subset's tiles between the two sides of its last step, as masks of positions.
/// <code>
///   position    3   2   1   0
///   tile       25   7   3   3
///   Smaller     0   1   0   0     7
///   Larger      1   0   1   1     3 3 25
///   twins       0   0   1   0     set where a tile equals the one before
/// </code>
/// </summary>
internal readonly record struct Split(uint Smaller, uint Larger, int SmallerSize, int LargerSize)
{
    public bool IsBalanced => LargerSize < 2 * SmallerSize;

    /// <summary>Every split of a size whose smaller side has at least so many tiles, the most lopsided first.</summary>
    public static Split[] All(int size, int leastSmaller)
    {
        List<Split> splits = [];
        uint whole = (1u << size) - 1;
        for (int smaller = leastSmaller; smaller * 2 <= size; smaller++)
        {
            for (uint mask = 1; mask < whole; mask++)
            {
                // Of two equal halves, the one with the first tile is called the smaller.
                if (BitOperations.PopCount(mask) == smaller && (smaller * 2 < size || (mask & 1) != 0))
                    splits.Add(new Split(mask, whole ^ mask, smaller, size - smaller));
            }
        }

        return [.. splits];
    }

    /// <summary>Whether the smaller side takes a tile but not its earlier twin, which repeats another split.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Repeats(uint twins) => SkipsTwin(Smaller, twins);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SkipsTwin(uint mask, uint twins) => (mask & twins & ~(mask << 1)) != 0;
}
