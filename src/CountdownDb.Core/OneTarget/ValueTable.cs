using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.OneTarget;

/// <summary>The kinds of last step that are known to make a value.</summary>
[Flags]
internal enum LastSteps : byte
{
    None = 0,
    Sum = 1,
    Product = 2,
}

/// <summary>A value, and the least peak that it can be made with. A peak of 0 records that it cannot be made.</summary>
internal record struct Made<T>(T Value, T Peak, LastSteps Steps);

/// <summary>A hash table of values that keeps them in the order of arrival, so that searches are repeatable.</summary>
internal sealed class ValueTable<T>
    where T : unmanaged, IBinaryInteger<T>
{
    private Made<T>[] _entries = new Made<T>[4];

    // The high byte is a fingerprint, so most misses never touch the entries. The rest is the entry's number from 1.
    private uint[] _slots = new uint[16];
    private T[]? _ascending;

    public int Count { get; private set; }

    public ReadOnlySpan<Made<T>> Entries => _entries.AsSpan(0, Count);

    public const int Capacity = (1 << 24) - 1;

    /// <summary>Returns the entry for a value, or a null reference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Made<T> Find(T value)
    {
        uint slot = SlotOf(value, Hash(value));
        return ref slot == 0 ? ref Unsafe.NullRef<Made<T>>() : ref _entries[(slot & Capacity) - 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(T value, T peak, LastSteps step)
    {
        ulong hash = Hash(value);
        ref uint slot = ref SlotOf(value, hash);
        if (slot != 0)
        {
            ref Made<T> known = ref _entries[(slot & Capacity) - 1];
            known.Peak = T.Min(known.Peak, peak);
            known.Steps |= step;
            return;
        }

        _entries[Count++] = new Made<T>(value, peak, step);
        slot = Fingerprint(hash) | (uint)Count;
        if (Count == _entries.Length)
            Grow();
    }

    /// <summary>Returns the values in a range, in ascending order. Call it only once the table is complete.</summary>
    public ReadOnlySpan<T> Between(T low, T high)
    {
        if (_ascending is null)
        {
            _ascending = new T[Count];
            for (int index = 0; index < Count; index++)
                _ascending[index] = _entries[index].Value;
            Array.Sort(_ascending);
        }

        int first = _ascending.AsSpan().BinarySearch(low);
        if (first < 0)
            first = ~first;

        int end = first;
        while (end < Count && _ascending[end] <= high)
            end++;
        return _ascending.AsSpan(first..end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Hash(T value) =>
        (ulong.CreateTruncating(value) + (Unsafe.SizeOf<T>() > 8 ? ulong.CreateTruncating(value >> 64) * 31 : 0)) * 0x9E37_79B9_7F4A_7C15;

    private static uint Fingerprint(ulong hash) => (uint)hash & 0xFF00_0000;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref uint SlotOf(T value, ulong hash)
    {
        uint[] slots = _slots;
        for (
            int index = (int)(hash >> (BitOperations.LeadingZeroCount((uint)slots.Length) + 33));
            ;
            index = (index + 1) & (slots.Length - 1)
        )
        {
            ref uint slot = ref slots[index];
            if (slot == 0 || ((slot & ~(uint)Capacity) == Fingerprint(hash) && _entries[(slot & Capacity) - 1].Value == value))
                return ref slot;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow()
    {
        if (Count >= Capacity)
            throw SearchNode<T>.TooLarge();
        Array.Resize(ref _entries, Math.Min(Capacity, Count * (Count < 1024 ? 4 : 2)));
        _slots = new uint[BitOperations.RoundUpToPowerOf2((uint)_entries.Length) * 4];
        for (int index = 0; index < Count; index++)
        {
            ulong hash = Hash(_entries[index].Value);
            SlotOf(_entries[index].Value, hash) = Fingerprint(hash) | (uint)(index + 1);
        }
    }
}
