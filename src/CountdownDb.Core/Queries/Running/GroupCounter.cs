using System.Runtime.InteropServices;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Where;

namespace CountdownDb.Queries.Running;

/// <summary>
/// Counts matches by the values of some fields, a column at a time wherever the results have the columns. While the
/// values are small, every possible group has a cell in an array. A set with larger values is counted in a dictionary, which is slower.
/// </summary>
/// <param name="isForOneSet">Whether it will count a single set, which is not worth an array of cells.</param>
internal sealed class GroupCounter(QueryPlan plan, IReadOnlyList<NumberField> by, bool isForOneSet = false)
{
    public const int MaxGroups = 1_000_000;

    // A field with fewer values than this gets bits for them all at once. Any other gets more bits as larger values turn up.
    private const int FewValues = 1 << 10;

    private readonly Dictionary<GroupKey, long> _counts = [];
    private readonly int[][] _columns = [.. by.Select(_ => Array.Empty<int>())];
    private readonly bool _fitsIn32Bits = by.All(field => field.UpperBound(plan.Game) <= int.MaxValue);
    private readonly int[] _fixedWidths = [.. by.Select(field => FixedWidth(field.UpperBound(plan.Game)))];
    private GroupCells _cells = new(new int[by.Count]);

    public static GroupKey KeyOf(PuzzleRecord puzzle, IReadOnlyList<NumberField> by) =>
        GroupKey.Of([.. by.Select(field => field.NumberOf(puzzle) ?? SqlArithmetic.Missing)]);

    /// <summary>Adds up the counts of several counters.</summary>
    public static Dictionary<GroupKey, long> Total(IEnumerable<GroupCounter> counters)
    {
        Dictionary<GroupKey, long> total = [];
        foreach ((GroupKey key, long count) in counters.SelectMany(counter => counter.Counts()))
            AddCount(total, key, count);
        CheckSize(total);
        return total;
    }

    /// <summary>Counts a set's matches, and returns this counter.</summary>
    public GroupCounter Add(SetResults results, ulong[] chosen, CancellationToken cancellation)
    {
        if (!_fitsIn32Bits || !TryReadColumns(results))
            AddPuzzleByPuzzle(results, chosen, cancellation);
        else if (!isForOneSet && TryWidenCells())
            _cells.Add(_columns, chosen);
        else
            AddFromColumns(chosen);

        CheckSize(_counts);
        return this;
    }

    /// <summary>Returns the count of each group that has a match.</summary>
    public Dictionary<GroupKey, long> Counts()
    {
        ReplaceCells(new int[by.Count]);
        return _counts;
    }

    /// <summary>Returns the bits that a field always gets, or 0 if they depend on its values.</summary>
    private static int FixedWidth(double upperBound) => upperBound < FewValues ? GroupCells.WidthOf([(int)upperBound]) : 0;

    private static void AddCount(Dictionary<GroupKey, long> counts, GroupKey key, long count) =>
        CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _) += count;

    private static void CheckSize(Dictionary<GroupKey, long> counts)
    {
        if (counts.Count > MaxGroups)
            throw new InputException($"A count has at most {MaxGroups:N0} groups: go by fewer fields, or narrow the criteria.");
    }

    /// <summary>A fact of the set gets a column of just one number.</summary>
    private bool TryReadColumns(SetResults results)
    {
        for (int index = 0; index < _columns.Length; index++)
        {
            NumberField field = by[index];
            int length = field.IsOfSet ? 1 : results.Count;
            if (_columns[index].Length != length)
                _columns[index] = new int[length];

            bool lacksTargets = field.NeedsWholeRange && results.Count != plan.Game.TargetCount;
            if (lacksTargets || !field.TryReadColumn(results, _columns[index]))
                return false;
        }

        return true;
    }

    /// <summary>Widens the cells to hold the columns' values. Returns false if that would take too many cells.</summary>
    private bool TryWidenCells()
    {
        Span<int> widths = stackalloc int[_columns.Length];
        int totalWidth = 0;
        for (int index = 0; index < widths.Length; index++)
        {
            int needed = _fixedWidths[index] > 0 ? _fixedWidths[index] : GroupCells.WidthOf(_columns[index]);
            widths[index] = Math.Max(_cells.Widths[index], needed);
            totalWidth += widths[index];
        }

        if (totalWidth > GroupCells.MaxBits)
            return false;

        if (!widths.SequenceEqual(_cells.Widths))
            ReplaceCells(widths.ToArray());
        return true;
    }

    /// <summary>Moves what the cells have counted into the dictionary, and begins new cells.</summary>
    private void ReplaceCells(int[] widths)
    {
        foreach ((GroupKey key, long count) in _cells.Groups())
            AddCount(_counts, key, count);
        _cells = new GroupCells(widths);
    }

    private void AddFromColumns(ulong[] chosen)
    {
        Span<long> values = stackalloc long[_columns.Length];
        for (int target = Bits.Next(chosen, 0); target >= 0; target = Bits.Next(chosen, target + 1))
        {
            for (int index = 0; index < values.Length; index++)
            {
                int[] column = _columns[index];
                values[index] = ColumnArithmetic<int>.ToLong(column.Length == 1 ? column[0] : column[target]);
            }

            AddCount(_counts, GroupKey.Of(values), 1);
        }
    }

    private void AddPuzzleByPuzzle(SetResults results, ulong[] chosen, CancellationToken cancellation)
    {
        SetFacts set = plan.FactsOf(results.Set, results, cancellation);
        for (int index = Bits.Next(chosen, 0); index >= 0; index = Bits.Next(chosen, index + 1))
            AddCount(_counts, KeyOf(new PuzzleRecord(set, results.FirstTarget + index), by), 1);
    }
}
