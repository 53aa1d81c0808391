using System.Globalization;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Files.Writing.Parquets;

/// <summary>Copies one field of many puzzles of a set straight from the set's columns, which is far quicker than a cell at a time.</summary>
internal sealed class RunCopier(Field<PuzzleRecord> copied)
{
    // Unpacking a whole column costs as much as reading about one of its cells in so many.
    private const int MinShare = 32;
    private const int MaxTargetDigits = 7;

    private readonly Dictionary<int, ReadOnlyMemory<char>> _texts = [];
    private int[] _numbers = [];
    private (Game? Game, bool Fits) _known;

    /// <param name="run">Puzzles of one set, with the same results.</param>
    public void Copy(ReadOnlySpan<PuzzleRecord> run, ColumnBuffer column)
    {
        if (copied is PuzzleField { IsOfSet: true })
        {
            column.Add(copied.Read(run[0]), run.Length);
        }
        else if (ReferenceEquals(copied, PuzzleFields.Id))
        {
            CopyIds(run, (ColumnBuffer<ReadOnlyMemory<char>>)column);
        }
        else if (!TryCopyNumbers(run, column))
        {
            foreach (PuzzleRecord puzzle in run)
                column.Add(copied.Read(puzzle));
        }
    }

    private static void CopyIds(ReadOnlySpan<PuzzleRecord> run, ColumnBuffer<ReadOnlyMemory<char>> column)
    {
        string first = run[0].Puzzle.Id;
        ReadOnlySpan<char> tiles = first.AsSpan(0, first.IndexOf(':', StringComparison.Ordinal) + 1);
        Memory<char> free = GC.AllocateUninitializedArray<char>(run.Length * (tiles.Length + MaxTargetDigits));
        Span<ReadOnlyMemory<char>> ids = column.Take(run.Length);
        for (int index = 0; index < run.Length; index++)
        {
            tiles.CopyTo(free.Span);
            run[index].Target.TryFormat(free.Span[tiles.Length..], out int digits, provider: CultureInfo.InvariantCulture);
            ids[index] = free[..(tiles.Length + digits)];
            free = free[(tiles.Length + digits)..];
        }
    }

    private bool TryCopyNumbers(ReadOnlySpan<PuzzleRecord> run, ColumnBuffer column)
    {
        NumberField? field = copied == PuzzleFields.Themes ? PuzzleFields.ThemeBits : copied as NumberField;
        if (
            field is null
            || run[0].Set.Results is not { } results
            || run.Length * MinShare < results.Count
            || !Fits(field, run[0].Set.Game, results)
        )
            return false;
        _numbers = _numbers.Length == results.Count ? _numbers : new int[results.Count];
        if (!field.TryReadColumn(results, _numbers))
            return false;

        if (column is ColumnBuffer<long> whole)
        {
            Span<long> values = whole.Take(run.Length);
            for (int index = 0; index < run.Length; index++)
                values[index] = _numbers[run[index].Target - results.FirstTarget];
        }
        else if (column is ColumnBuffer<bool> flags)
        {
            Span<bool> values = flags.Take(run.Length);
            for (int index = 0; index < run.Length; index++)
                values[index] = _numbers[run[index].Target - results.FirstTarget] != 0;
        }
        else
        {
            Span<ReadOnlyMemory<char>> values = ((ColumnBuffer<ReadOnlyMemory<char>>)column).Take(run.Length);
            for (int index = 0; index < run.Length; index++)
                values[index] = TextOf(_numbers[run[index].Target - results.FirstTarget], run[index]);
        }

        return true;
    }

    /// <summary>Whether the field has a value for every target, and 32 bits hold them all.</summary>
    private bool Fits(NumberField field, Game? game, SetResults results)
    {
        if (game is null)
            return false;
        if (_known.Game != game)
            _known = (game, field.ExistsIn(game) && field.Targets.Covers(game.Targets));

        bool isStoredNarrow = field is StoredField stored && stored.Column.In(results)?.Bytes.Count <= 2L * results.Count;
        return _known.Fits && (isStoredNarrow || field.UpperBound(game) < int.MaxValue);
    }

    private ReadOnlyMemory<char> TextOf(int number, PuzzleRecord example) =>
        _texts.TryGetValue(number, out ReadOnlyMemory<char> text) ? text : _texts[number] = copied.Read(example).ToString().AsMemory();
}
