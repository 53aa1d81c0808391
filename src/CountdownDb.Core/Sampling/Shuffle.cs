namespace CountdownDb.Sampling;

/// <summary>
/// A seeded order of the numbers below a count, computed one place at a time by a Feistel network. It uses no
/// library generator, so a seed gives the same order on every machine and in every release.
/// </summary>
internal sealed class Shuffle
{
    private const int Rounds = 8;
    private const int MinHalfBits = 4;

    private readonly UInt128 _count;
    private readonly int _halfBits;
    private readonly ulong[] _keys = new ulong[Rounds];

    public Shuffle(UInt128 count, long seed)
    {
        _count = count;
        _halfBits = Math.Max(MinHalfBits, ((int)UInt128.Log2(count) / 2) + 1);
        for (int round = 0; round < Rounds; round++)
            _keys[round] = (ulong)Derive(seed, round);
    }

    /// <summary>Derives an unrelated seed for each number.</summary>
    public static long Derive(long seed, long number) => (long)Mix(Mix((ulong)seed) + (ulong)number);

    /// <summary>Returns an unpredictable seed, short enough to survive JSON readers and spreadsheets.</summary>
    public static long NewSeed() =>
        (long)(BitConverter.ToUInt64(System.Security.Cryptography.RandomNumberGenerator.GetBytes(8)) % 1_000_000_000_000_000);

    /// <summary>Returns the number at a position in the order.</summary>
    public UInt128 At(UInt128 place) => Walk(place, forward: true);

    public UInt128 PlaceOf(UInt128 number) => Walk(number, forward: false);

    // The finaliser of SplitMix64.
    private static ulong Mix(ulong bits)
    {
        bits += 0x9E37_79B9_7F4A_7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58_476D_1CE4_E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D0_49BB_1331_11EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>The network permutes a power of two. Repeating it until it lands below the count permutes the count.</summary>
    private UInt128 Walk(UInt128 value, bool forward)
    {
        ulong mask = ulong.MaxValue >> (64 - _halfBits);
        do
        {
            ulong left = (ulong)(value >> _halfBits);
            ulong right = (ulong)value & mask;
            for (int round = 0; round < Rounds; round++)
            {
                (left, right) = forward
                    ? (right, left ^ (Mix(right ^ _keys[round]) & mask))
                    : (right ^ (Mix(left ^ _keys[Rounds - 1 - round]) & mask), left);
            }

            value = ((UInt128)left << _halfBits) | right;
        } while (value >= _count);
        return value;
    }
}
