using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CountdownDb.Analysis;
using CountdownDb.Rules;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>What the chains of one subset share while they are generated: its tiles, the bounds, and room for the tests of padding.</summary>
internal sealed class ChainContext
{
    private const int MaxCombinations = 1 << Limits.AnalysisTiles;

    private ValueLanes _firstTiles;
    private ValueLanes _otherTiles;

    /// <summary>The least value that is wanted.</summary>
    public int Least { get; private set; }

    /// <summary>The greatest value that is wanted.</summary>
    public int Most { get; private set; }

    /// <summary>Whether the rules allow the chain's inverse operation.</summary>
    public bool Inverts { get; set; }

    /// <summary>The value of every combination of the open chain's terms, laid out as in <see cref="ChainGenerator{T}"/>. A product's is a fraction.</summary>
    public long[] Combinations { get; } = new long[MaxCombinations];

    public long[] CombinationDivisors { get; } = new long[MaxCombinations];

    /// <summary>The open product's factors, with a divisor as a negative number, and how many tiles each has.</summary>
    public long[] Factors { get; } = new long[Limits.AnalysisTiles];

    public int[] FactorTiles { get; } = new int[Limits.AnalysisTiles];

    public void Begin(ReadOnlySpan<int> tiles, int least, int most)
    {
        _firstTiles = ValueLanes.Of(tiles);
        _otherTiles = ValueLanes.Of(tiles[Math.Min(tiles.Length, Vector128<int>.Count)..]);
        Least = least;
        Most = most;
    }

    /// <summary>Whether a chain's value already stands inside it, as a tile or as a shorter chain. That is padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Repeats(int value, ValueLanes inFirstTerms, in PricedTerm last)
    {
        Vector128<int> wanted = Vector128.Create(value);
        Vector128<int> found =
            _firstTiles.Find(wanted) | _otherTiles.Find(wanted) | inFirstTerms.Find(wanted) | last.ChainValues.Find(wanted);
        return found != Vector128<int>.Zero || value == last.Value;
    }
}
