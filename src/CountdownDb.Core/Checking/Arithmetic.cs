using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Checking;

/// <summary>The four operations and the square, where they give a number that the rules allow, within the limit.</summary>
internal static class Arithmetic
{
    public static Operation OperationOf(Symbol symbol) => Operation.Add + (byte)(symbol - Symbol.Plus);

    public static Exact? Apply(Symbol symbol, Exact left, Exact right, bool fractions)
    {
        try
        {
            return
                (fractions || (left.IsPositiveWhole && right.IsPositiveWhole))
                && Exact.Apply(OperationOf(symbol), left, right) is { } result
                && (fractions || result.IsPositiveWhole)
                && (UInt128)result.Magnitude <= Limits.Value
                ? result
                : null;
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    /// <summary>What an expression comes to, whatever the tiles.</summary>
    public static Exact? Value(Written written, bool fractions) =>
        written.Left is null ? (written.Symbol == Symbol.Number ? written.Number : null)
        : Value(written.Left, fractions) is { } left && (written.Right is null ? left : Value(written.Right, fractions)) is { } right
            ? Apply(written.Symbol, left, right, fractions)
        : null;

    /// <summary>The number that something such as 17/7 spells, if it is no whole one. It may name a result, and not be a step.</summary>
    public static Exact? Spelt(Written written) =>
        written is { Symbol: Symbol.Over, Left.Symbol: Symbol.Number, Right.Symbol: Symbol.Number }
        && Value(written, fractions: true) is { } value
        && value.Bottom != 1
            ? value
            : null;
}
