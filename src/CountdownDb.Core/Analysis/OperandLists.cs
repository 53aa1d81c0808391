using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CountdownDb.Analysis;

/// <summary>Makes sorted lists of operands one after another, in memory that is used again for each set.</summary>
internal sealed class OperandLists<T>
    where T : unmanaged, IBinaryInteger<T>
{
    private readonly List<Operand<T>> _open = [];
    private Operand<T>[] _closed = [];
    private int _used;

    /// <summary>Forgets every list.</summary>
    public void Clear()
    {
        _open.Clear();
        _used = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Operand<T> operand) => _open.Add(operand);

    /// <summary>Ends the current list, and returns it in ascending order.</summary>
    public ArraySegment<Operand<T>> Close()
    {
        // The earlier lists still refer to the old array, so it need not be copied.
        if (_used + _open.Count > _closed.Length)
        {
            _closed = new Operand<T>[Math.Max(_open.Count, 2 * _closed.Length)];
            _used = 0;
        }
        ArraySegment<Operand<T>> list = new(_closed, _used, _open.Count);
        Operand<T>.Sort(CollectionsMarshal.AsSpan(_open), list);
        _used += list.Count;
        _open.Clear();
        return list;
    }
}
