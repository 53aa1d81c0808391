namespace CountdownDb.Sampling;

/// <summary>Keeps the items with the lowest keys from a stream of any length. Equal keys keep their order of arrival.</summary>
/// <param name="wanted">How many items to keep.</param>
internal sealed class TopN<TItem>(long wanted)
{
    public const int MaxRows = 20_000_000;

    // Sorting after every item would be slow, so the list may grow to twice its wanted length, and this much more.
    private const int Slack = 1024;

    private readonly List<Entry> _kept = [];
    private UInt128 _lastKey;
    private UInt128[]? _lastTieBreakers;
    private long _arrivals;

    /// <summary>No item with this key or a higher one will be kept. It is null until enough items have come.</summary>
    public UInt128? Cutoff { get; private set; }

    /// <param name="tieBreakers">Further keys, which decide in turn between items with equal keys. Every item has as many.</param>
    public void Offer(UInt128 key, TItem item, ReadOnlySpan<UInt128> tieBreakers = default)
    {
        if (key >= Cutoff)
            return;

        bool losesTie = _lastTieBreakers is not null && key == _lastKey && tieBreakers.SequenceCompareTo(_lastTieBreakers) >= 0;
        if (losesTie)
            return;

        _kept.Add(new Entry(key, tieBreakers.ToArray(), _arrivals++, item));
        if ((_kept.Count - Slack) / 2 > wanted)
            SortAndTrim();

        if (_kept.Count > 2 * MaxRows || (wanted > MaxRows && _kept.Count > MaxRows))
            throw new InputException($"More than {MaxRows:N0} rows cannot be sorted or shuffled: narrow the criteria or set a limit.");
    }

    public IEnumerable<TItem> InOrder()
    {
        SortAndTrim();
        return _kept.Select(entry => entry.Item);
    }

    private static int Compare(Entry one, Entry other)
    {
        if (one.Key != other.Key)
            return one.Key.CompareTo(other.Key);

        int byTieBreakers = one.TieBreakers.AsSpan().SequenceCompareTo(other.TieBreakers);
        return byTieBreakers != 0 ? byTieBreakers : one.Arrival.CompareTo(other.Arrival);
    }

    private void SortAndTrim()
    {
        _kept.Sort(Compare);
        if (_kept.Count <= wanted)
            return;

        _kept.RemoveRange((int)wanted, _kept.Count - (int)wanted);
        if (wanted == 0)
        {
            Cutoff = 0;
            return;
        }

        _lastKey = _kept[^1].Key;
        _lastTieBreakers = _kept[^1].TieBreakers;

        // With tie-breakers, an item that has the same key as the last one may still come before it.
        if (_lastTieBreakers.Length == 0)
            Cutoff = _lastKey;
        else if (_lastKey < UInt128.MaxValue)
            Cutoff = _lastKey + 1;
    }

    private readonly record struct Entry(UInt128 Key, UInt128[] TieBreakers, long Arrival, TItem Item);
}
