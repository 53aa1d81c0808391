using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Sets;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Running;

/// <summary>Finds the first rows of an order, among any number that are offered to it.</summary>
/// <typeparam name="TRow">A puzzle or a set.</typeparam>
/// <typeparam name="TKept">What is kept for each row, which may be smaller than the row.</typeparam>
internal sealed class RowSorter<TRow, TKept>
{
    private readonly TopN<TKept> _first;
    private readonly SortColumn<TRow> _mainColumn;
    private readonly Func<TRow, UInt128> _readMainKey;
    private readonly Func<TRow, UInt128>[] _readTieBreakers;
    private readonly UInt128[] _tieBreakers;

    public RowSorter(SortOrder<TRow> order, Game game, long count)
    {
        _first = new TopN<TKept>(count);
        _mainColumn = order.Columns[0];
        _readMainKey = KeyReader(_mainColumn, game);
        _readTieBreakers = [.. order.Columns.Skip(1).Select(column => KeyReader(column, game))];
        _tieBreakers = new UInt128[_readTieBreakers.Length];
    }

    public void Offer(TRow row, TKept kept)
    {
        UInt128 key = _readMainKey(row);
        if (key >= _first.Cutoff)
            return;

        for (int index = 0; index < _tieBreakers.Length; index++)
            _tieBreakers[index] = _readTieBreakers[index](row);
        _first.Offer(key, kept, _tieBreakers);
    }

    /// <summary>Clears the bits of a set's targets that cannot be among the first rows. That is far quicker than offering each.</summary>
    public void DropHopelessTargets(SetResults results, Span<ulong> chosen)
    {
        if (_first.Cutoff is not { } cutoff || _mainColumn.Field is not PuzzleField { SortKey: { NeedsWholeRange: false } key })
            return;

        long value = long.CreateSaturating(_mainColumn.Descending ? ~cutoff : cutoff);
        bool isBeyondColumn = value == long.MaxValue;
        bool hasEveryValue = key.Targets.Covers(new NumberRange(results.FirstTarget, results.FirstTarget + results.Count - 1));
        if (hasEveryValue && !isBeyondColumn)
            key.FilterColumn(_mainColumn.Descending ? NumberRange.From(value + 1) : new NumberRange(0, value - 1), results, chosen);
    }

    public IEnumerable<TKept> InOrder() => _first.InOrder();

    /// <summary>Returns a function whose result is lowest for the row that comes first.</summary>
    private static Func<TRow, UInt128> KeyReader(SortColumn<TRow> column, Game game)
    {
        Func<TRow, UInt128> ascending = AscendingKeyReader(column.Field, game);
        return column.Descending ? row => ~ascending(row) : ascending;
    }

    /// <summary>A row that has no value counts as 0.</summary>
    private static Func<TRow, UInt128> AscendingKeyReader(Field<TRow> field, Game game)
    {
        if (field.Kind == CellKind.Integers)
        {
            SetSpace allSets = SetSpace.Of(game);
            return row => field.Read(row).Value is TileSet tiles ? allSets.RequireRank(tiles) : 0;
        }

        if (field is PuzzleField { Kind: CellKind.Text or CellKind.Words, SortKey: { } key })
            return row => row is PuzzleRecord puzzle ? (ulong)(key.NumberOf(puzzle) ?? 0) : 0;

        return row => ToKey(field.Read(row));
    }

    private static UInt128 ToKey(Cell cell) =>
        cell.Value switch
        {
            UInt128 big => big,
            true => 1,
            _ => (ulong)cell.Number,
        };
}
