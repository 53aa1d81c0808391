using CountdownDb.Rules;

namespace CountdownDb.Sets;

/// <summary>Sets of one size in one flat array, since a block can hold a million.</summary>
internal sealed class SetList(int size, int capacity)
{
    private readonly int[] _tiles = new int[size * capacity];

    public int Size => size;

    public int Count { get; private set; }

    public bool IsFull => Count == capacity;

    public ReadOnlySpan<int> this[int index] => _tiles.AsSpan(index * size, size);

    public static SetList Of(params IReadOnlyList<TileSet> sets)
    {
        SetList list = new(sets[0].Count, sets.Count);
        foreach (TileSet set in sets)
            list.Add(set.Span);
        return list;
    }

    /// <summary>The sets of all the lists, one list after another.</summary>
    public static SetList Joined(SetList[] lists)
    {
        if (lists.Length == 1)
            return lists[0];
        SetList joined = new(lists[0].Size, lists.Sum(list => list.Count));
        foreach (SetList list in lists)
        {
            list._tiles.AsSpan(0, list.Count * list.Size).CopyTo(joined._tiles.AsSpan(joined.Count * list.Size));
            joined.Count += list.Count;
        }

        return joined;
    }

    public void Add(ReadOnlySpan<int> tiles)
    {
        tiles.CopyTo(_tiles.AsSpan(Count * size, size));
        Count++;
    }

    public TileSet SetAt(int index) => TileSet.FromAscending(this[index]);

    /// <summary>A list of the sets at these indexes.</summary>
    public SetList Pick(IReadOnlyList<int> indexes)
    {
        SetList picked = new(size, indexes.Count);
        foreach (int index in indexes)
            picked.Add(this[index]);
        return picked;
    }
}
