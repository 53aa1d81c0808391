namespace CountdownDb.Census;

/// <summary>
/// Numbers the subsets of some items, up to a size. Smaller subsets come first. Among those of one size, the number is the sum of
/// C(item, place), where the items count from 0 and their places in the subset from 1:
/// <code>
///   {0, 1} 0     {0, 2} 1     {1, 2} 2     {0, 3} 3     {1, 3} 4
/// </code>
/// </summary>
internal sealed class SubsetNumbers
{
    private readonly int[][] _choose;
    private readonly int[] _firstOfSize;

    public SubsetNumbers(int items, int maxSize)
    {
        _choose =
        [
            .. Enumerable
                .Range(0, maxSize + 1)
                .Select(size => Enumerable.Range(0, items + 1).Select(count => (int)Choose(count, size)).ToArray()),
        ];
        _firstOfSize = new int[maxSize + 2];
        for (int size = 0; size <= maxSize; size++)
            _firstOfSize[size + 1] = _firstOfSize[size] + _choose[size][items];
    }

    public int Count => _firstOfSize[^1];

    /// <summary>Returns the number of ways to choose some items. It is exact below 2^53.</summary>
    public static double Choose(int items, int size)
    {
        double ways = 1;
        for (int taken = 0; taken < size; taken++)
            ways = Math.Round(ways * Math.Max(0, items - taken) / (taken + 1));
        return ways;
    }

    /// <param name="items">The subset's items, in ascending order.</param>
    public int NumberOf(ReadOnlySpan<int> items)
    {
        int number = _firstOfSize[items.Length];
        for (int place = 0; place < items.Length; place++)
            number += _choose[place + 1][items[place]];
        return number;
    }
}
