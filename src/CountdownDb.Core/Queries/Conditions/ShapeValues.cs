using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Conditions;

/// <summary>The values that a method makes with other tiles in its places, large for large and small for small.</summary>
internal sealed class ShapeValues(Expression method)
{
    // The method in postfix order, and for each of its tiles whether that is large.
    private readonly Operation[] _program = [.. Postfix(method).Select(step => step.Operation)];
    private readonly bool[] _isLarge =
    [
        .. Postfix(method).Where(step => step.Left is null).Select(tile => tile.Value > TileSet.LargestSmall),
    ];

    /// <summary>Steps may be fractions or negative here, since the same chains in another order might be legal.</summary>
    public HashSet<long> With(TileSet tiles)
    {
        HashSet<long> values = [];
        if (tiles.Items.Aggregate(1.0, (product, tile) => product * (tile + 1)) < long.MaxValue / 2)
            Place<long>(tiles.Span, stackalloc int[_isLarge.Length], 0, 0, values);
        else
            Place<Int128>(tiles.Span, stackalloc int[_isLarge.Length], 0, 0, values);

        return values;
    }

    private static IEnumerable<Expression> Postfix(Expression step) =>
        step.Left is null ? [step] : [.. Postfix(step.Left), .. Postfix(step.Right!), step];

    /// <param name="used">A bit for each tile that has a place.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place<T>(ReadOnlySpan<int> tiles, Span<int> placed, int count, int used, HashSet<long> values)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (count == placed.Length)
        {
            if (ValueOf<T>(placed) is { } value)
                values.Add(value);
            return;
        }

        for (int index = 0; index < tiles.Length; index++)
        {
            bool isSecondTwin = index > 0 && tiles[index] == tiles[index - 1] && (used >> (index - 1) & 1) == 0;
            if ((used >> index & 1) != 0 || isSecondTwin || tiles[index] > TileSet.LargestSmall != _isLarge[count])
                continue;

            placed[count] = tiles[index];
            Place<T>(tiles, placed, count + 1, used | (1 << index), values);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long? ValueOf<T>(ReadOnlySpan<int> tiles)
        where T : unmanaged, IBinaryInteger<T>
    {
        Span<(T Top, T Bottom)> stack = stackalloc (T, T)[Limits.AnalysisTiles];
        int depth = 0;
        int next = 0;
        foreach (Operation operation in _program)
        {
            if (operation == Operation.Tile)
            {
                stack[depth++] = (T.CreateTruncating(tiles[next++]), T.One);
                continue;
            }

            ((T top, T bottom), (T otherTop, T otherBottom)) = (stack[depth - 2], stack[--depth]);
            stack[depth - 1] = operation switch
            {
                Operation.Add => ((top * otherBottom) + (otherTop * bottom), bottom * otherBottom),
                Operation.Subtract => ((top * otherBottom) - (otherTop * bottom), bottom * otherBottom),
                Operation.Multiply => (top * otherTop, bottom * otherBottom),
                _ => (top * otherBottom, bottom * otherTop),
            };
        }

        if (stack[0].Bottom == T.Zero)
            return null;

        (T value, T remainder) = T.DivRem(stack[0].Top, stack[0].Bottom);
        return remainder == T.Zero ? long.CreateSaturating(value) : null;
    }
}
