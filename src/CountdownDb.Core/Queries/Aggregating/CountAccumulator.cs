using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Measures;

namespace CountdownDb.Queries.Aggregating;

/// <summary>Counts puzzles. That needs only their bitmap, and no column of values.</summary>
internal sealed class CountAccumulator(Aggregate aggregate) : PuzzleAccumulator
{
    // With no more of 64 puzzles left out than this, it is quicker to count them all and then take those away.
    private const int FewLeftOut = 16;

    private ulong[] _included = [];

    public override Int128 TotalOf(MatchedSet set) => Bits.Count(set.Meeting(aggregate.Only));

    public override void Load(MatchedSet set) => _included = set.Meeting(aggregate.Only);

    public override Int128 ValueAt(int index) => (_included[index / 64] >> (index % 64)) & 1;

    public override Array NewCells(int count) => new long[count];

    public override Int128 ReadCell(Array cells, int cell) => ((long[])cells)[cell];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddToCells(Array cells, ReadOnlySpan<int> cellOf)
    {
        Span<long> counts = (long[])cells;
        for (int word = 0; word < _included.Length; word++)
        {
            ReadOnlySpan<int> cellsOfWord = cellOf.Slice(word * 64, 64);
            ulong included = _included[word];
            if (BitOperations.PopCount(~included) > FewLeftOut)
            {
                AddToSome(counts, cellsOfWord, included, 1);
                continue;
            }

            for (int index = 0; index < 64; index += 4)
            {
                counts[cellsOfWord[index]]++;
                counts[cellsOfWord[index + 1]]++;
                counts[cellsOfWord[index + 2]]++;
                counts[cellsOfWord[index + 3]]++;
            }

            AddToSome(counts, cellsOfWord, ~included, -1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddToSome(Span<long> counts, ReadOnlySpan<int> cellOf, ulong chosen, int amount)
    {
        // Each turn of this loop clears the lowest bit that is set.
        for (ulong rest = chosen; rest != 0; rest &= rest - 1)
            counts[cellOf[BitOperations.TrailingZeroCount(rest)]] += amount;
    }
}
