using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// A number that stands for a method's shape, as the text of <see cref="MethodShape.Outline"/> does. A chain's code is made from the sum of
/// its terms' codes, so their order does not matter. A test shows that no two shapes of up to seven tiles have the same code.
/// </summary>
internal static class ShapeCode
{
    // These are arbitrary, apart from the multiplier being odd.
    private const ulong SmallTile = 0x243F_6A88_85A3_08D3;
    private const ulong LargeTile = 0x1319_8A2E_0370_7344;
    private const ulong SumMark = 0x082E_FA98_EC4E_6C89;
    private const ulong ProductMark = 0xA409_3822_299F_31D0;
    private const ulong Multiplier = 0x9E37_79B9_7F4A_7C15;

    public static ulong OfTile(bool isLarge) => isLarge ? LargeTile : SmallTile;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfTerm(ulong code, bool inverted) => inverted ? BitOperations.RotateLeft(code, 23) : code;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfSum(ulong terms) => Stirred(terms + SumMark);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfProduct(ulong terms) => Stirred(terms + ProductMark);

    public static ulong Of(Expression method)
    {
        if (method.Left is null)
            return OfTile(method.Value > TileSet.LargestSmall);

        ulong terms = TermsOf(method, IsSum(method), inverted: false)
            .Aggregate(0UL, (sum, term) => sum + OfTerm(Of(term.Term), term.Inverted));
        return IsSum(method) ? OfSum(terms) : OfProduct(terms);
    }

    /// <summary>Whether a method has a product of three factors or more that divides. If that is worth 1, it may be written either way up.</summary>
    public static bool HasLongQuotient(Expression method) =>
        method
            .InOrder()
            .Any(step =>
                !IsSum(step)
                && TermsOf(step, isSum: false, inverted: false).ToArray() is { Length: > 2 } terms
                && terms.Any(term => term.Inverted)
            );

    // Unstirred codes would add up, so that a term could move from one chain to another unnoticed.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Stirred(ulong number)
    {
        ulong code = (number ^ (number >> 32)) * Multiplier;
        return (code ^ (code >> 29)) * Multiplier;
    }

    private static bool IsSum(Expression step) => step.Operation is Operation.Add or Operation.Subtract;

    private static IEnumerable<(Expression Term, bool Inverted)> TermsOf(Expression step, bool isSum, bool inverted)
    {
        if (step.Left is null || IsSum(step) != isSum)
            return [(step, inverted)];

        bool inverts = step.Operation is Operation.Subtract or Operation.Divide;
        return [.. TermsOf(step.Left, isSum, inverted), .. TermsOf(step.RightOperand, isSum, inverted != inverts)];
    }
}
