using System.Runtime.CompilerServices;
using CountdownDb.Rules;

namespace CountdownDb.Analysis;

/// <summary>
/// How hard a person finds a puzzle. Each solution costs an effort, the sum of the prices below, and is found with
/// a chance that halves for each unit of it. A puzzle is as easy as the chances of all its solutions together.
/// Only arithmetic that IEEE 754 fixes is used, so ratings are the same on every machine.
/// </summary>
internal sealed record DifficultyModel
{
    /// <summary>Stored beside the ratings. Raise it with any change that alters one.</summary>
    public const int Version = 1;

    public const int PointsPerLevel = 20;
    public const int Levels = 5;

    public static DifficultyModel Current { get; } = new();

    /// <summary>Each term that is added to the largest.</summary>
    public float Add { get; init; } = 0.7f;

    public float Subtract { get; init; } = 0.7f;

    public float Multiply { get; init; } = 1.3f;

    public float Divide { get; init; } = 1.7f;

    /// <summary>In place of either, when the factor is 1 or the product comes to 1: there is nothing to work out.</summary>
    public float One { get; init; } = 0.6f;

    /// <summary>Taken off a product of a large round tile, since that is where players begin.</summary>
    public float LargeTile { get; init; } = 0.8f;

    /// <summary>Taken off for each term after a chain's second, since they can come in any order.</summary>
    public float AnyOrder { get; init; } = 0.5f;

    /// <summary>For each doubling of a number that is added or subtracted: small adjustments are seen first.</summary>
    public float TermSize { get; init; } = 0.2f;

    /// <summary>For each doubling of a multiplier or divisor.</summary>
    public float FactorSize { get; init; } = 0.2f;

    /// <summary>For each doubling of a factor beyond the times tables, unless it is round.</summary>
    public float Awkward { get; init; } = 0.85f;

    /// <summary>A product that is built in order to be added to or subtracted from.</summary>
    public float InnerProduct { get; init; } = 0.9f;

    /// <summary>A sum that is built in order to be multiplied or divided.</summary>
    public float InnerSum { get; init; } = 0.7f;

    /// <summary>For each doubling by which the working passes the result.</summary>
    public float Overshoot { get; init; } = 1.8f;

    /// <summary>Taken off for each doubling of the ways to pick the same tiles, when there are twins.</summary>
    public float Twins { get; init; } = 0.6f;

    /// <summary>The effort that rates 50.</summary>
    public float Middle { get; init; } = 5.15f;

    /// <summary>Points of difficulty for each unit of effort near the middle.</summary>
    public float Slope { get; init; } = 13.4f;

    public static int Level(int difficulty) => Math.Min(Levels, (difficulty / PointsPerLevel) + 1);

    public static NumberRange DifficultiesAt(NumberRange levels) =>
        new(
            levels.Min > Levels ? NumberRange.Open : Math.Max(0, levels.Min - 1) * PointsPerLevel,
            levels.Max >= Levels ? NumberRange.Open : (levels.Max * PointsPerLevel) - 1
        );

    public static bool IsLargeAndRound(long value) => value % 25 == 0;

    /// <summary>Base-2 logarithm, to within 0.01: the float's exponent and a parabola through its fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Doublings(float value)
    {
        // [ sign | exponent + 127: 8 bits | fraction: 23 bits ]
        int bits = BitConverter.SingleToInt32Bits(value);
        float fraction = (bits & 0x7F_FFFF) * (1f / (1 << 23));
        return (bits >> 23) - 127 + fraction + (0.346f * fraction * (1 - fraction));
    }

    /// <summary>2 to the power of minus the effort, to within 0.3%.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Chance(float effort)
    {
        float power = -float.MinNative(effort, 120),
            whole = MathF.Floor(power),
            fraction = power - whole;
        return BitConverter.Int32BitsToSingle(((int)whole + 127) << 23) * (1 + fraction - (0.34f * fraction * (1 - fraction)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float OfTerm(long value, bool subtracted) =>
        (subtracted ? Subtract : Add) + (TermSize * Doublings(IsLargeAndRound(value) ? value / 25 : value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float OfFactor(long value, bool divides, bool comesToOne) =>
        value == 1 || comesToOne ? One : (divides ? Divide : Multiply) + (FactorSize * Doublings(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float OfAwkwardness(long factor)
    {
        const int TimesTables = 12;
        long plain =
            IsLargeAndRound(factor) ? factor / 25
            : factor % 10 == 0 ? factor / 10
            : factor;
        return plain <= TimesTables ? 0 : Awkward * Doublings(plain * (1f / TimesTables));
    }

    /// <summary>0 to 100, from the sum of the solutions' chances, along a curve that flattens at both ends.</summary>
    public int Difficulty(double chances)
    {
        double points = (-Doublings((float)chances) - Middle) * Slope / 50;
        return (int)Math.Clamp(50.5 + (52 * points / Math.Sqrt(1 + (points * points))), 0, 100);
    }
}
