namespace CountdownDb.Queries;

/// <summary>Keeps the items with the lowest keys from a stream of any length. Equal keys keep their order of arrival.</summary>
internal sealed class Lowest<TItem>(long wanted)
{
    public const int MostRows = 20_000_000;

    private readonly List<(UInt128 Key, long Arrival, TItem Item)> _kept = [];
    private long _arrivals;

    /// <summary>No item with this key or above will be kept.</summary>
    public UInt128? TooHigh { get; private set; }

    public void Offer(UInt128 key, TItem item)
    {
        if (key >= TooHigh)
            return;
        _kept.Add((key, _arrivals++, item));
        if ((_kept.Count - 1024) / 2 > wanted)
            Trim();
        if (_kept.Count > 2 * MostRows || (wanted > MostRows && _kept.Count > MostRows))
            throw new InputException($"More than {MostRows:N0} rows cannot be sorted or shuffled: narrow the criteria or set a limit.");
    }

    public IEnumerable<TItem> InOrder()
    {
        Trim();
        return _kept.Select(entry => entry.Item);
    }

    private void Trim()
    {
        _kept.Sort((one, other) => one.Key != other.Key ? one.Key.CompareTo(other.Key) : one.Arrival.CompareTo(other.Arrival));
        if (_kept.Count > wanted)
        {
            _kept.RemoveRange((int)wanted, _kept.Count - (int)wanted);
            TooHigh = wanted == 0 ? 0 : _kept[^1].Key;
        }
    }
}
