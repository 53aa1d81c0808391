using System.Runtime.InteropServices;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;

namespace CountdownDb.Queries.Aggregating;

/// <summary>The totals of a summary's aggregates, for each group that has a puzzle. They are whole numbers, so any order of adding gives the same.</summary>
internal sealed class GroupTotals(Summary summary)
{
    public Dictionary<GroupKey, Int128[]> ByKey { get; } = [];

    /// <summary>Adds the totals of some puzzles to a group.</summary>
    /// <param name="ways">How many ways there are to deal each of their sets.</param>
    public void Add(GroupKey key, ReadOnlySpan<Int128> more, Int128 ways)
    {
        Int128[] totals = CollectionsMarshal.GetValueRefOrAddDefault(ByKey, key, out _) ??= summary.NewTotals();
        summary.CheckGroupCount(ByKey.Count);
        try
        {
            for (int index = 0; index < totals.Length; index++)
                totals[index] = summary.Aggregates[index].Combine(totals[index], more[index], ways);
        }
        catch (OverflowException error)
        {
            throw new InputException("A sum has passed 2^127: measure smaller numbers, or fewer puzzles.", error);
        }
    }

    /// <summary>Adds the totals that another thread has kept, which have been weighed already.</summary>
    public void AddAll(Dictionary<GroupKey, Int128[]> others)
    {
        foreach ((GroupKey key, Int128[] totals) in others)
            Add(key, totals, ways: 1);
    }
}
