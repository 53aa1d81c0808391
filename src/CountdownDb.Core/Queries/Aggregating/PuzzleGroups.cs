using CountdownDb.EveryTarget;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Aggregating;

/// <summary>
/// Divides sets among groups by the fields that differ from puzzle to puzzle. While their values are small, every possible group has a
/// cell in an array, and sets with the same key and the same ways to be dealt share those arrays. Otherwise each puzzle's group is
/// looked up in a dictionary, which is far slower.
/// </summary>
internal sealed class PuzzleGroups
{
    private const int MaxBits = 20;
    private const long MaxCells = 1 << 23;
    private const long MaxPuzzlesInCells = int.MaxValue;

    // A field with fewer values than this gets bits for them all at once. Any other gets more bits as larger values turn up.
    private const int FewValues = 1 << 10;

    // Up to this many cells for each puzzle of a set, it is worth emptying all the arrays to make room for another.
    private const int FewCellsPerPuzzle = 8;

    private readonly PuzzleAccumulator[] _accumulators;
    private readonly (int IndexInKey, FieldValue Value, int FixedWidth)[] _fields;
    private readonly bool _usesCells;
    private readonly int[][] _columns;
    private readonly Int128[] _values;
    private readonly Dictionary<(GroupKey SetKey, Int128 Ways), Array[]> _cells = [];
    private CellLayout _layout;
    private long _puzzlesInCells;

    public PuzzleGroups(Grouping grouping, PuzzleAccumulator[] accumulators, Game game, bool usesCells)
    {
        List<(int, FieldValue, int)> fields = [];
        foreach ((int index, PuzzleField field) in grouping.By.Index())
        {
            if (field is not NumberField { IsOfSet: false } number)
                continue;

            double bound = number.UpperBound(game);
            usesCells &= bound <= int.MaxValue;
            fields.Add((index, new FieldValue(number), bound < FewValues ? CellLayout.WidthOf([(int)bound]) : 0));
        }

        _accumulators = accumulators;
        _fields = [.. fields];
        _usesCells = usesCells;
        _columns = Array.ConvertAll(_fields, _ => Array.Empty<int>());
        _values = new Int128[accumulators.Length];
        _layout = new CellLayout(new int[_fields.Length]);
    }

    /// <summary>Adds a set's matches under each of its keys. What goes into cells reaches the totals only later.</summary>
    public void Add(MatchedSet set, List<GroupKey> setKeys, Int128 ways, GroupTotals totals)
    {
        foreach (PuzzleAccumulator accumulator in _accumulators)
            accumulator.Load(set);

        int[]? cellOf = _usesCells ? Locate(set, totals) : null;
        foreach (GroupKey setKey in setKeys)
        {
            if (cellOf is null || CellsFor(setKey, ways, set.Results.Count, totals) is not { } cells)
            {
                AddEachPuzzle(set, setKey, ways, totals);
                continue;
            }

            for (int index = 0; index < cells.Length; index++)
                _accumulators[index].AddToCells(cells[index], cellOf);
        }

        _puzzlesInCells += set.Results.Count;
    }

    public void MoveCellsTo(GroupTotals totals)
    {
        foreach (((GroupKey setKey, Int128 ways), Array[] cells) in _cells)
        {
            // The first aggregate counts the puzzles, so it shows which cells have any.
            long[] counts = (long[])cells[0];
            for (int cell = 0; cell < counts.Length; cell++)
            {
                if (counts[cell] == 0)
                    continue;

                GroupKey key = setKey;
                for (int field = 0; field < _fields.Length; field++)
                    key = key.With(_fields[field].IndexInKey, _layout.ValueIn(cell, field));

                for (int index = 0; index < cells.Length; index++)
                    _values[index] = _accumulators[index].ReadCell(cells[index], cell);

                totals.Add(key, _values, ways);
            }
        }

        _cells.Clear();
        _puzzlesInCells = 0;
    }

    /// <summary>Returns the cell of each of a set's targets, or null if their values would take too many cells.</summary>
    private int[]? Locate(MatchedSet set, GroupTotals totals)
    {
        Span<int> widths = stackalloc int[_fields.Length];
        int totalWidth = 0;
        for (int field = 0; field < _fields.Length; field++)
        {
            if (_columns[field].Length != 64 * set.Chosen.Length)
                _columns[field] = new int[64 * set.Chosen.Length];

            Span<int> column = _columns[field].AsSpan(0, set.Results.Count);
            set.Evaluate(_fields[field].Value, set.Chosen, column);
            int needed = _fields[field].FixedWidth > 0 ? _fields[field].FixedWidth : CellLayout.WidthOf(column);
            widths[field] = Math.Max(_layout.Widths[field], needed);
            totalWidth += widths[field];
        }

        if (totalWidth > MaxBits || (long)_accumulators.Length << totalWidth > MaxCells)
            return null;

        if (!widths.SequenceEqual(_layout.Widths) || _puzzlesInCells + set.Results.Count > MaxPuzzlesInCells)
        {
            MoveCellsTo(totals);
            _layout = new CellLayout(widths.ToArray());
        }

        return _layout.Locate(_columns);
    }

    /// <summary>Returns each accumulator's cells for sets like this one, or null if there is no room for them.</summary>
    private Array[]? CellsFor(GroupKey setKey, Int128 ways, int puzzlesInSet, GroupTotals totals)
    {
        if (_cells.TryGetValue((setKey, ways), out Array[]? known))
            return known;

        int cellCount = _layout.CellCount;
        if ((_cells.Count + 1L) * cellCount * _accumulators.Length > MaxCells)
        {
            if (cellCount > FewCellsPerPuzzle * puzzlesInSet)
                return null;

            MoveCellsTo(totals);
        }

        Array[] cells = Array.ConvertAll(_accumulators, accumulator => accumulator.NewCells(cellCount));
        _cells.Add((setKey, ways), cells);
        return cells;
    }

    private void AddEachPuzzle(MatchedSet set, GroupKey setKey, Int128 ways, GroupTotals totals)
    {
        long[][] columns = Array.ConvertAll(_fields, _ => new long[set.Results.Count]);
        for (int field = 0; field < _fields.Length; field++)
            set.Evaluate(_fields[field].Value, set.Chosen, columns[field].AsSpan());

        for (int target = Bits.Next(set.Chosen, 0); target >= 0; target = Bits.Next(set.Chosen, target + 1))
        {
            GroupKey key = setKey;
            for (int field = 0; field < _fields.Length; field++)
                key = key.With(_fields[field].IndexInKey, columns[field][target]);

            for (int index = 0; index < _values.Length; index++)
                _values[index] = _accumulators[index].ValueAt(target);

            totals.Add(key, _values, ways);
        }
    }
}
