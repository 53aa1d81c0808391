using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.OneTarget;

/// <summary>What can be made with exactly the tiles of one part and exactly so many squarings.</summary>
internal sealed class SearchNode<T>
    where T : unmanaged, IBinaryInteger<T>
{
    /// <summary>A quarter of the type's range, so that sums never wrap. For 128 bits it is the stated limit, 2^126.</summary>
    public static T Ceiling => T.One << ((Unsafe.SizeOf<T>() * 8) - 2);

    public required int Size { get; init; }

    /// <summary>The tile of a part that is one unsquared tile, otherwise 0.</summary>
    public required T Tile { get; init; }

    public required T LargestTile { get; init; }

    /// <summary>The two sides of each possible last step, the most lopsided first.</summary>
    public required (SearchNode<T> Smaller, SearchNode<T> Larger)[] Splits { get; init; }

    /// <summary>How many questions cost as much as tabulating the node.</summary>
    public required int AsksBeforeTable { get; set; }

    /// <summary>Where the root comes from when the last step is a squaring.</summary>
    public SearchNode<T>? Roots { get; set; }

    /// <summary>No value is above this. 0 if the node has none.</summary>
    public T Most { get; set; }

    /// <summary>Every value of the node, once it is tabulated.</summary>
    public ValueTable<T>? Table { get; set; }

    /// <summary>Answers already given, until there is a table.</summary>
    public ValueTable<T>? Answers { get; set; }

    /// <summary>The product, or something above <see cref="Ceiling"/> if it would not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Multiply(T left, T right) =>
        int.CreateTruncating(T.LeadingZeroCount(left) + T.LeadingZeroCount(right)) >= Unsafe.SizeOf<T>() * 8 ? left * right : T.AllBitsSet;

    public static InputException TooLarge() =>
        new("This search needs more memory than the solver allows itself: use fewer tiles or a lower squares limit.");
}
