using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.OneTarget;

/// <summary>What can be made with exactly the tiles of one subset and exactly so many squarings.</summary>
internal sealed class SearchNode<T>
    where T : unmanaged, IBinaryInteger<T>
{
    /// <summary>A quarter of the type's range, so that sums never wrap. For 128 bits it is the stated limit, 2^126.</summary>
    public static T Ceiling => T.One << ((Unsafe.SizeOf<T>() * 8) - 2);

    public required int Size { get; init; }

    /// <summary>The tile, if the node is a single tile that is not squared, and otherwise 0.</summary>
    public required T Tile { get; init; }

    public required T LargestTile { get; init; }

    /// <summary>The two sides of each possible last step, the most lopsided first.</summary>
    public required (SearchNode<T> Smaller, SearchNode<T> Larger)[] Splits { get; init; }

    /// <summary>How many more look-ups it takes before making the node's table would have been cheaper.</summary>
    public required int AsksBeforeTable { get; set; }

    /// <summary>Where the root comes from when the last step is a squaring.</summary>
    public SearchNode<T>? Roots { get; set; }

    /// <summary>No value of the node is above this. It is 0 if the node has no value.</summary>
    public T Most { get; set; }

    /// <summary>Every value of the node, once it is tabulated.</summary>
    public ValueTable<T>? Table { get; set; }

    /// <summary>The answers that have been given already. They are dropped once there is a table.</summary>
    public ValueTable<T>? Answers { get; set; }

    /// <summary>Returns the product, or a number above <see cref="Ceiling"/> if the product would not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Multiply(T left, T right) =>
        int.CreateTruncating(T.LeadingZeroCount(left) + T.LeadingZeroCount(right)) >= Unsafe.SizeOf<T>() * 8 ? left * right : T.AllBitsSet;

    public static InputException TooLarge() =>
        new("This search needs more memory than the solver allows itself: use fewer tiles or a lower squares limit.");
}
