using CountdownDb.Rules;

namespace CountdownDb.Checking;

/// <summary>The four operations and the square, where they give a positive whole number within the limit.</summary>
internal static class Arithmetic
{
    public static UInt128? Apply(Symbol symbol, UInt128 left, UInt128 right) =>
        symbol switch
        {
            _ when left == 0 || right == 0 || left > Limits.Value || right > Limits.Value => null,
            Symbol.Plus when left + right <= Limits.Value => left + right,
            Symbol.Minus when left > right => left - right,
            Symbol.Times or Symbol.Squared when left <= Limits.Value / right => left * right,
            Symbol.Over when left % right == 0 => left / right,
            _ => null,
        };

    /// <summary>What an expression comes to, whatever the tiles.</summary>
    public static UInt128? Value(Written written) =>
        written.Left is null ? (written.Symbol == Symbol.Number ? written.Number : null)
        : Value(written.Left) is { } left && (written.Right is null ? left : Value(written.Right)) is { } right
            ? Apply(written.Symbol, left, right)
        : null;
}
