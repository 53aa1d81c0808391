using Parquet;
using Parquet.Data;
using Parquet.Schema;

namespace CountdownDb.Files.Reading.ParquetFiles;

/// <summary>
/// One column of a row group. It works from Parquet's own levels, because the library's row reader drops a null from
/// a list, and a set that has lost a tile would read as a smaller one.
/// </summary>
internal sealed class ParquetColumn
{
    // For each row, the place of its first entry and of its first value. A repetition level of 0 begins a row.
    private readonly List<(int Entry, int Value)> _starts = [];
    private readonly int[] _defined;
    private readonly int _whole;
    private readonly Func<int, string> _textAt;

    public ParquetColumn(ParquetRowGroupReader group, DataField field, Func<TimeZoneInfo?> findZone)
    { // The library reads packed flags as if they were plain ones, and gives wrong values with no error.
        Parquet.Meta.ColumnMetaData facts = group.GetMetadata(field)!.MetaData!;
        if (facts.Type == Parquet.Meta.Type.BOOLEAN && !facts.Encodings.Contains(Parquet.Meta.Encoding.PLAIN))
            throw new NotSupportedException();

        int count = checked((int)facts.NumValues);
        using RawColumnData data = group.ReadRawColumnDataBaseAsync(field).AsTask().GetAwaiter().GetResult();
        _whole = field.MaxDefinitionLevel;
        _textAt = ParquetValues.Texts(data, field.SchemaElement, findZone);
        _defined = _whole > 0 ? [.. data.DefinitionLevels[..count]] : new int[count];
        int values = 0;
        for (int index = 0; index < count; index++)
        {
            if (field.MaxRepetitionLevel == 0 || data.RepetitionLevels[index] == 0)
                _starts.Add((index, values));

            if (_defined[index] == _whole)
                values++;
        }

        _starts.Add((count, values));
    }

    /// <summary>A row's items, or its one value. Only an entry that is fully defined has a value.</summary>
    public string[] ItemsAt(int row)
    {
        (int first, int value) = _starts[row];
        (int end, int endValue) = _starts[row + 1];
        string[] items = new string[end - first == 1 && value == endValue ? 0 : end - first];
        for (int index = 0; index < items.Length; index++)
            items[index] = _defined[first + index] == _whole ? _textAt(value++) : "null";

        return items;
    }
}
