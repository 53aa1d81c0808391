using System.Collections;
using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;
using Parquet;
using Parquet.Schema;

namespace CountdownDb.Files.Reading.ParquetFiles;

/// <summary>Reads puzzles from Parquet, a row group at a time. Tiles may be text or a list, and may lie inside a struct.</summary>
internal sealed class ParquetInput(byte[] bytes, string name)
{
    private const long MaxValues = 50_000_000;
    private const long MaxBytes = 1L << 30;

    private readonly string _unreadable = $"{name} cannot be read as Parquet: write it again, or save it as CSV.";

    public static bool Recognises(byte[] bytes) => bytes.AsSpan().StartsWith("PAR1"u8);

    public IEnumerable<InputRow> Read(ReadOptions options) => new KeyedRows(name, options).Read(Rows());

    // A list is stored as two more levels, which no user would name. Nor is the text of each reply in a list named apart from it.
    private static string Key(DataField field)
    {
        string[] parts =
        [
            .. field.Path.ToList().Where((part, depth) => depth == 0 || part is not ("list" or "element" or "item" or "bag" or "array")),
        ];
        return string.Join('.', field.MaxRepetitionLevel > 0 && parts is [_, .., "text" or "content"] ? parts[..^1] : parts);
    }

    private IEnumerable<KeyedRow> Rows()
    {
        // It reads from memory, so there is nothing to close.
        ParquetReader reader = Guarded(() => ParquetOpening.Open(bytes));
        DataField[] fields = Guarded(() =>
            reader.Schema.GetDataFields().OrderBy(field => Key(field).Count(letter => letter == '.')).Take(Table.MaxColumns).ToArray()
        );
        string[] keys = Array.ConvertAll(fields, Key);
        long count = 0;
        foreach (
            ParquetRowGroupReader group in Guarded(() =>
                Enumerable.Range(0, reader.RowGroupCount).Select(reader.OpenRowGroupReader).ToArray()
            )
        )
        {
            // A column is decoded when a cell of it is first looked at, so one that is not needed costs nothing and cannot fail.
            Lazy<ParquetColumn>[] columns = Array.ConvertAll(fields, field => new Lazy<ParquetColumn>(() => Decode(reader, group, field)));
            foreach (int row in Enumerable.Range(0, fields.Length == 0 ? 0 : (int)Math.Clamp(group.RowCount, 0, MaxValues)))
            {
                string[] Items(int column) => Guarded(() => columns[column].Value.ItemsAt(row));
                yield return new KeyedRow($"Row {++count}", keys, new LazyCells(keys.Length, column => string.Join("; ", Items(column))))
                {
                    Items = column => fields[column].MaxRepetitionLevel > 0 ? Items(column) : null,
                };
            }
        }
    }

    private ParquetColumn Decode(ParquetReader reader, ParquetRowGroupReader group, DataField field)
    {
        if (group.GetMetadata(field)!.MetaData is { NumValues: > MaxValues } or { TotalUncompressedSize: > MaxBytes })
            throw new InputException(
                $"{name} has a column of over 1 GB or 50 million values in one row group: write it with smaller groups."
            );

        try
        {
            return new ParquetColumn(group, field, () => ParquetZones.Find(reader.CustomMetadata, Key(field)));
        }
        catch (Exception error) when (error is NotImplementedException or NotSupportedException)
        {
            throw new InputException(
                $"The column {InputException.Quote(Key(field))} of {name} is in an encoding that cannot be read, as lists and flags in version 2 data pages are. "
                    + "Write the file with version 1 pages, as in pyarrow.parquet.write_table(table, path, data_page_version=\"1.0\"), or as JSON Lines.",
                error
            );
        }
    }

    private T Guarded<T>(Func<T> read) => BrokenFiles.Guard(_unreadable, read);

    private sealed class LazyCells(int count, Func<int, string> cellAt) : IReadOnlyList<string>
    {
        public int Count => count;

        public string this[int index] => cellAt(index);

        public IEnumerator<string> GetEnumerator() => Enumerable.Range(0, count).Select(cellAt).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
