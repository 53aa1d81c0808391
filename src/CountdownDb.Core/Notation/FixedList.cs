using System.Collections;
using System.Runtime.CompilerServices;

namespace CountdownDb.Notation;

/// <summary>A list that never changes, and equals any other with the same items. So a record that holds one is still compared by value.</summary>
[CollectionBuilder(typeof(FixedLists), nameof(FixedLists.Create))]
internal sealed class FixedList<TItem>(TItem[] items) : IReadOnlyList<TItem>, IEquatable<FixedList<TItem>>
{
    public int Count => items.Length;

    public TItem this[int index] => items[index];

    public bool Equals(FixedList<TItem>? other) => other is not null && items.SequenceEqual(other);

    public override bool Equals(object? obj) => Equals(obj as FixedList<TItem>);

    public override int GetHashCode() => items.Aggregate(0, HashCode.Combine);

    public IEnumerator<TItem> GetEnumerator() => items.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>Lets a collection expression make a <see cref="FixedList{TItem}"/>.</summary>
internal static class FixedLists
{
    public static FixedList<TItem> Create<TItem>(ReadOnlySpan<TItem> items) => new(items.ToArray());
}
