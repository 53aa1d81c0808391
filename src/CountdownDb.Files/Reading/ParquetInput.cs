using Parquet;
using Parquet.Schema;

namespace CountdownDb.Files.Reading;

/// <summary>Reads puzzles from Parquet, a row group at a time. Tiles may be text or a list, and may lie inside a struct.</summary>
internal sealed class ParquetInput(byte[] bytes, string name)
{
    private const long MostValuesInGroup = 50_000_000;

    public static bool Recognises(byte[] bytes) => bytes.AsSpan().StartsWith("PAR1"u8);

    public IEnumerable<InputRow> Read(ReadOptions options) => new KeyedRows(name, options).Read(Rows());

    // A list is stored as two more levels, which no user would name.
    private static string Key(DataField field) =>
        string.Join(
            '.',
            field.Path.ToList().Where((part, depth) => depth == 0 || part is not ("list" or "element" or "item" or "bag" or "array"))
        );

    private IEnumerable<KeyedRow> Rows()
    {
        // It reads from memory, so there is nothing to close.
        ParquetReader reader = Guarded(() => ParquetOpening.Open(bytes));
        DataField[] fields = Guarded(() =>
            reader.Schema.GetDataFields().OrderBy(field => Key(field).Count(letter => letter == '.')).ToArray()
        );
        string[] keys = Array.ConvertAll(fields, Key);
        long count = 0;
        for (int group = 0; group < reader.RowGroupCount; group++)
        {
            IEnumerator<string>[] columns = Guarded(() => ReadGroupAsync(reader, group, fields).GetAwaiter().GetResult());
            while (columns.Length > 0 && Guarded(() => Array.TrueForAll(columns, column => column.MoveNext())))
                yield return new KeyedRow($"Row {++count}", keys, Array.ConvertAll(columns, column => column.Current));
        }
    }

    private async Task<IEnumerator<string>[]> ReadGroupAsync(ParquetReader reader, int index, DataField[] fields)
    {
        Parquet.Meta.RowGroup facts = reader.Metadata!.RowGroups[index];
        if (
            facts.TotalByteSize > PuzzleFile.MostUnpackedBytes
            || facts.Columns.Sum(column => (double?)column.MetaData?.NumValues) > MostValuesInGroup
        )
            throw new InputException($"{name} has a row group of over 1 GB or 50 million values: write it with smaller groups.");
        using ParquetRowGroupReader group = reader.OpenRowGroupReader(index);
        List<IEnumerator<string>> columns = [];
        foreach (DataField field in fields)
            columns.Add((await ParquetColumn.ReadAsync(group, field)).GetEnumerator());
        return [.. columns];
    }

    private T Guarded<T>(Func<T> read) => PuzzleFile.Guarded($"{name} cannot be read as Parquet: write it again, or save it as CSV.", read);
}
