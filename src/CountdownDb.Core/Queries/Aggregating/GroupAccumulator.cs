using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Aggregating;

/// <summary>
/// Adds sets to the groups of one summary, on one thread. The fields of the set give a key that all its puzzles share, or by tile,
/// several keys. If the grouping has no other fields the set is added whole, and otherwise <see cref="PuzzleGroups"/> divides it.
/// </summary>
internal sealed class GroupAccumulator
{
    private readonly Summary _summary;
    private readonly QueryFilter _filter;
    private readonly Accumulator[] _accumulators;
    private readonly Int128[] _totalsOfSet;
    private readonly PuzzleGroups? _puzzleGroups;
    private readonly bool _isDealt;
    private readonly List<GroupKey> _setKeys = [];
    private GroupTotals _totals;

    /// <param name="isForOneSet">Whether it will be given a single set, which is not worth an array of cells.</param>
    public GroupAccumulator(Summary summary, QueryFilter filter, bool isForOneSet = false)
    {
        _summary = summary;
        _filter = filter;
        _accumulators = Array.ConvertAll(summary.Aggregates, aggregate => Accumulator.For(aggregate, filter.Game));
        _totalsOfSet = new Int128[_accumulators.Length];
        _isDealt = Array.Exists(summary.Aggregates, aggregate => aggregate.IsDealt);
        _totals = new GroupTotals(summary);
        if (summary.Grouping.By.Any(field => !field.IsOfSet))
            _puzzleGroups = new PuzzleGroups(
                summary.Grouping,
                [.. _accumulators.Cast<PuzzleAccumulator>()],
                filter.Game,
                usesCells: !isForOneSet
            );
    }

    /// <summary>Adds a set, which must have a match.</summary>
    public void Add(MatchedSet set)
    {
        ListSetKeys(set);
        Int128 ways = _isDealt ? (Int128)_filter.Game.Pool.WaysToDeal(set.Results.Set) : 1;
        if (_puzzleGroups is not null)
        {
            _puzzleGroups.Add(set, _setKeys, ways, _totals);
            return;
        }

        for (int index = 0; index < _accumulators.Length; index++)
            _totalsOfSet[index] = _accumulators[index].TotalOf(set);

        foreach (GroupKey key in _setKeys)
            _totals.Add(key, _totalsOfSet, ways);
    }

    /// <summary>Returns the totals of every set so far, and begins again from none.</summary>
    public Dictionary<GroupKey, Int128[]> TakeTotals()
    {
        _puzzleGroups?.MoveCellsTo(_totals);
        Dictionary<GroupKey, Int128[]> taken = _totals.ByKey;
        _totals = new GroupTotals(_summary);
        return taken;
    }

    private void ListSetKeys(MatchedSet set)
    {
        IReadOnlyList<PuzzleField> fields = _summary.Grouping.By;
        TileSet tiles = set.Results.Set;
        GroupKey key = default;
        int? indexOfTile = null;
        for (int index = 0; index < fields.Count; index++)
        {
            if (fields[index] is SetField fact)
                key = key.With(index, set.EvaluateForSet(new FieldValue(fact)));
            else if (fields[index] is TilesField)
                key = key.With(index, (long)_filter.Space.RequireRank(tiles));
            else if (fields[index] is TileField)
                indexOfTile = index;
        }

        _setKeys.Clear();
        if (indexOfTile is null)
        {
            _setKeys.Add(key);
            return;
        }

        for (int index = 0; index < tiles.Count; index++)
        {
            if (index == 0 || tiles[index] != tiles[index - 1])
                _setKeys.Add(key.With(indexOfTile.Value, tiles[index]));
        }
    }
}
