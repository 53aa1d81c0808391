namespace CountdownDb.ReachSweep;

/// <summary>
/// The values that a sweep decides: from <see cref="Floor"/> up to, but not including, <see cref="Limit"/>.
/// A bitmap of it has a bit for each value from 0; below the floor, a clear bit proves nothing.
/// <code>
///   0 ...... Floor ................. Limit
///   [ a hint ][ exact               ]       Limit is a multiple of 512 bits
/// </code>
/// </summary>
internal readonly record struct Window(int Floor, int Limit)
{
    private const int RegisterBits = 512;

    public int Words => Limit >> 6;

    /// <summary>The narrowest window of whole registers that decides these values.</summary>
    public static Window Covering(int first, int last) => new(Math.Max(1, first), (last + RegisterBits) / RegisterBits * RegisterBits);
}
