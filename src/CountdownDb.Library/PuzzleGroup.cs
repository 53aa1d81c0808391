using CountdownDb.Queries.Measures;

namespace CountdownDb;

/// <summary>The matching puzzles that have the same values of some fields.</summary>
public sealed class PuzzleGroup
{
    internal PuzzleGroup(Group group, int fields)
    {
        Values = [.. Enumerable.Range(0, fields).Select(place => group.Key[place])];
        Count = (long)group.Count;
    }

    /// <summary>The value of each field, in the order that they were asked for. A flag is 0 or 1, and a technique is its number.</summary>
    public IReadOnlyList<long?> Values { get; }

    /// <summary>How many puzzles it has.</summary>
    public long Count { get; }
}
