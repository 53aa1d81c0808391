using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>A divisor of some number, and the quotient.</summary>
internal readonly record struct Division(int Divisor, int Quotient)
{
    /// <summary>Appends each way to divide a number, by 2 or more, that lands in the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddAll(int dividend, Window window, List<Division> divisions)
    {
        for (int low = 1; low * low <= dividend && (long)low * window.Floor <= dividend; low++)
        {
            (int high, int rest) = Math.DivRem(dividend, low);
            if (rest == 0 && low > 1 && high < window.Limit)
                divisions.Add(new Division(low, high));
            if (rest == 0 && high > low && low >= window.Floor && low < window.Limit)
                divisions.Add(new Division(high, low));
        }
    }
}
