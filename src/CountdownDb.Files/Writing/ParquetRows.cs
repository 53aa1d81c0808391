using CountdownDb.Queries;
using Parquet;
using Parquet.Schema;

namespace CountdownDb.Files.Writing;

/// <summary>Parquet, a row group at a time. Lists are text, as in CSV.</summary>
internal static class ParquetRows
{
    private const int GroupRows = 1 << 16;

    public static async Task WriteAsync(Stream output, IReadOnlyList<Heading> headings, IEnumerable<Cell[]> rows)
    {
        ColumnBuffer[] columns = [.. headings.Select(ColumnBuffer.For)];
        await using ParquetWriter writer = await ParquetWriter.CreateAsync(
            new ParquetSchema(columns.Select(column => column.Field)),
            output
        );
        int count = 0;
        foreach (Cell[] row in rows)
        {
            for (int at = 0; at < columns.Length; at++)
                columns[at].Set(count, row[at]);
            if (++count == GroupRows)
                await WriteGroupAsync();
        }

        if (count > 0)
            await WriteGroupAsync();

        async Task WriteGroupAsync()
        {
            using ParquetRowGroupWriter group = writer.CreateRowGroup();
            foreach (ColumnBuffer column in columns)
                await column.WriteAsync(group, count);
            count = 0;
        }
    }

    private sealed record ColumnBuffer(DataField Field, Action<int, Cell> Set, Func<ParquetRowGroupWriter, int, Task> WriteAsync)
    {
        public static ColumnBuffer For(Heading heading) =>
            heading.Kind switch
            {
                CellKind.Integer => Of<long>(heading, cell => cell.IsNumber ? cell.Number
                    : cell.Value is null ? null
                    : throw new InputException(
                        $"The {heading.Name} {cell} is too large for Parquet's 64 bits: leave that column out, or write .csv."
                    )),
                CellKind.Real => Of(heading, cell => (double?)cell.Value),
                CellKind.Flag => Of(heading, cell => (bool?)cell.Value),
                _ => OfText(heading),
            };

        private static ColumnBuffer Of<T>(Heading heading, Func<Cell, T?> read)
            where T : struct
        {
            DataField<T?> field = new(heading.Name);
            T?[] values = new T?[GroupRows];
            return new ColumnBuffer(
                field,
                (row, cell) => values[row] = read(cell),
                (group, count) => group.WriteAsync<T>(field, values.AsMemory(0, count))
            );
        }

        private static ColumnBuffer OfText(Heading heading)
        {
            DataField<string> field = new(heading.Name);
            string?[] values = new string?[GroupRows];
            return new ColumnBuffer(
                field,
                (row, cell) => values[row] = cell.Value is null ? null : cell.ToString(),
                (group, count) => group.WriteAsync(field, new ArraySegment<string?>(values, 0, count))
            );
        }
    }
}
