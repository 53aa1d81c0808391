using CountdownDb.Notation;

namespace CountdownDb.Files.Reading.Cells;

/// <summary>Counts the rows that a message is about, and keeps the places of the first few.</summary>
internal sealed class RowPlaces
{
    private const int MaxListed = 10;

    private readonly List<string> _first = [];

    public int Count { get; private set; }

    /// <summary>The count in words, such as "3 rows".</summary>
    public string Rows => Plural.Of(Count, "row");

    public void Add(string place)
    {
        Count++;
        if (_first.Count < MaxListed)
            _first.Add(place);
    }

    /// <summary>Lists the places, as in "Line 3; Line 7; and 12 more".</summary>
    public override string ToString() => string.Join("; ", _first) + (Count > MaxListed ? $"; and {Count - MaxListed:N0} more" : "");
}
