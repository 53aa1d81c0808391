using CountdownDb.Tables;
using Parquet;
using Parquet.Schema;

namespace CountdownDb.Files.Writing.Parquets;

/// <summary>One column of a row group, laid out as Parquet has it: the values that are there, and a mark for each row that has one.</summary>
internal abstract class ColumnBuffer(DataField column)
{
    public DataField Field => column;

    public static ColumnBuffer For(Heading heading) =>
        heading.Kind switch
        {
            CellKind.Integer => new ColumnBuffer<long>(new DataField<long?>(heading.Name), cell => cell.In64Bits(heading, "Parquet")),
            CellKind.Real => new ColumnBuffer<double>(new DataField<double?>(heading.Name), cell => (double?)cell.Value),
            CellKind.Flag => new ColumnBuffer<bool>(new DataField<bool?>(heading.Name), cell => (bool?)cell.Value),
            _ => new ColumnBuffer<ReadOnlyMemory<char>>(new DataField<string>(heading.Name), cell =>
                cell.Value is null ? default(ReadOnlyMemory<char>?) : cell.ToString().AsMemory()
            ),
        };

    /// <summary>Gives the next so many rows one value.</summary>
    public abstract void Add(Cell cell, int rows = 1);

    /// <summary>Writes the rows, and is then empty.</summary>
    public abstract Task WriteAsync(ParquetRowGroupWriter group, DataField inSchema);
}

internal sealed class ColumnBuffer<T>(DataField column, Func<Cell, T?> read) : ColumnBuffer(column)
    where T : struct
{
    private readonly T[] _values = new T[RowGroups.Rows];
    private readonly int[] _marks = new int[RowGroups.Rows];
    private int _valueCount;
    private int _rows;

    public override void Add(Cell cell, int rows = 1)
    {
        if (read(cell) is { } value)
        {
            Take(rows).Fill(value);
            return;
        }

        _marks.AsSpan(_rows, rows).Clear();
        _rows += rows;
    }

    /// <summary>The places for the values of the next so many rows.</summary>
    public Span<T> Take(int rows)
    {
        _marks.AsSpan(_rows, rows).Fill(1);
        _rows += rows;
        _valueCount += rows;
        return _values.AsSpan(_valueCount - rows, rows);
    }

    public override async Task WriteAsync(ParquetRowGroupWriter group, DataField inSchema)
    {
        await group.WriteAllPartsAsync<T>(inSchema, _values.AsMemory(0, _valueCount), _marks.AsMemory(0, _rows), null, default);
        _rows = 0;
        _valueCount = 0;
    }
}
