using System.Runtime.CompilerServices;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>Choices made by arithmetic. Inside a loop the compiler would branch, and the processor would guess wrongly half the time.</summary>
internal static class Branchless
{
    /// <summary>The two must differ by less than 2^31.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int one, int other) => one - ((one - other) & ((one - other) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OneIf(bool condition) => condition ? 1 : 0;
}
