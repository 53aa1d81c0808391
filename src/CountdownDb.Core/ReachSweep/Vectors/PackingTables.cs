using System.Runtime.InteropServices;

namespace CountdownDb.ReachSweep.Vectors;

/// <summary>
/// For each choice of lanes, the shuffle that moves the chosen ones to the front.
/// <code>
///   lanes       a b c d
///   chosen      0 1 0 1    row 0b1010 of the table, as lane 0 is the lowest bit
///   shuffle     1 3 0 0
///   result      b d . .
/// </code>
/// </summary>
internal static unsafe class PackingTables
{
    /// <summary>Lane numbers, as AVX2 wants them.</summary>
    public static readonly byte* EightLanes = Build(8, lane => (uint)lane);

    /// <summary>Byte numbers, as a 128-bit shuffle wants them.</summary>
    public static readonly byte* FourLanes = Build(4, lane => 0x03020100u + (0x04040404u * (uint)lane));

    private static byte* Build(int lanes, Func<int, uint> selector)
    {
        uint* table = (uint*)NativeMemory.AllocZeroed((nuint)(lanes << lanes), sizeof(uint));
        for (int choice = 0; choice < 1 << lanes; choice++)
        {
            for (int lane = 0, packed = 0; lane < lanes; lane++)
            {
                if ((choice >> lane & 1) != 0)
                    table[(choice * lanes) + packed++] = selector(lane);
            }
        }

        return (byte*)table;
    }
}
