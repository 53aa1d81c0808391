using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CountdownDb.Census;

/// <summary>
/// How many sets reach each target. The latest sets are counted in planes, where plane p holds bit p of every count:
/// <code>
///   target     100  101  102
///   plane 0      1    0    1
///   plane 1      1    1    0
///   count        3    2    1
/// </code>
/// One add then serves 64 targets, and a few sets of a million targets need no array of numbers at all.
/// </summary>
internal sealed class TargetCounts(int length, int firstTarget)
{
    private const int MaxPlanes = 8;

    private readonly List<ulong[]> _planes = [];
    private int _setsInPlanes;
    private long[]? _counts;

    public int Length => length;

    public Span<long> Counts
    {
        get
        {
            FlushPlanes();
            return _counts;
        }
    }

    /// <summary>Counts one set, from a bit for each value that it makes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<ulong> reached)
    {
        // A further plane is needed whenever the number of sets gains a binary digit.
        _setsInPlanes++;
        if (_setsInPlanes >> _planes.Count > 0)
            _planes.Add(new ulong[reached.Length]);
        for (int word = 0; word < reached.Length; word += Vector<ulong>.Count)
        {
            Vector<ulong> carry = new(reached[word..]);
            foreach (ulong[] plane in CollectionsMarshal.AsSpan(_planes))
            {
                Vector<ulong> bits = Vector.LoadUnsafe(ref plane[word]);
                (bits ^ carry).StoreUnsafe(ref plane[word]);
                carry &= bits;
            }
        }

        if (_setsInPlanes == (1 << MaxPlanes) - 1)
            FlushPlanes();
    }

    /// <summary>Adds the counts of other sets to these.</summary>
    public void Add(TargetCounts other)
    {
        Span<long> counts = Counts;
        other.AddPlanesTo(counts);
        if (other._counts is not { } otherCounts)
            return;

        for (int index = 0; index < otherCounts.Length; index++)
            counts[index] += otherCounts[index];
    }

    /// <summary>Moves what the planes hold into the array of counts.</summary>
    private void FlushPlanes()
    {
        _counts ??= new long[length];
        if (_setsInPlanes == 0)
            return;
        AddPlanesTo(_counts);
        _planes.ForEach(Array.Clear);
        _setsInPlanes = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPlanesTo(Span<long> counts)
    {
        for (int plane = 0; _setsInPlanes >> plane > 0; plane++)
        {
            ulong[] words = _planes[plane];
            for (int word = firstTarget >> 6; word < words.Length; word++)
            {
                for (ulong bits = words[word]; bits != 0; bits &= bits - 1)
                {
                    int index = (word * 64) + BitOperations.TrailingZeroCount(bits) - firstTarget;
                    if ((uint)index < (uint)counts.Length)
                        counts[index] += 1 << plane;
                }
            }
        }
    }
}
