using System.Globalization;
using Parquet;
using Parquet.Data;
using Parquet.Schema;

namespace CountdownDb.Files.Reading;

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

    public ParquetColumn(ParquetRowGroupReader group, DataField field)
    {
        // The library reads packed flags as if they were plain ones, and gives wrong values with no error.
        Parquet.Meta.ColumnMetaData facts = group.GetMetadata(field)!.MetaData!;
        if (facts.Type == Parquet.Meta.Type.BOOLEAN && !facts.Encodings.Contains(Parquet.Meta.Encoding.PLAIN))
            throw new NotSupportedException();

        int count = checked((int)facts.NumValues);
        using RawColumnData data = group.ReadRawColumnDataBaseAsync(field).AsTask().GetAwaiter().GetResult();
        _whole = field.MaxDefinitionLevel;
        _textAt = Texts(data);
        _defined = _whole > 0 ? [.. data.DefinitionLevels[..count]] : new int[count];
        int values = 0;
        for (int index = 0; index < count; values += _defined[index++] == _whole ? 1 : 0)
        {
            if (field.MaxRepetitionLevel == 0 || data.RepetitionLevels[index] == 0)
                _starts.Add((index, values));
        }

        _starts.Add((count, values));
    }

    /// <summary>A row's items, or its one value. Only an entry that is fully defined has a value.</summary>
    public string[] ItemsAt(int row)
    {
        ((int first, int value), (int end, int endValue)) = (_starts[row], _starts[row + 1]);
        string[] items = new string[end - first == 1 && value == endValue ? 0 : end - first];
        for (int index = 0; index < items.Length; index++)
            items[index] = _defined[first + index] == _whole ? _textAt(value++) : "null";

        return items;
    }

    private static Func<int, string> Texts(RawColumnData data) =>
        data switch
        {
            RawColumnData<ReadOnlyMemory<char>> texts => Copied(texts, text => text.ToString()),
            RawColumnData<DateTime> dates => Copied(dates, date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            RawColumnData<bool> flags => Copied(flags, flag => flag ? "true" : "false"),
            _ => Numbers<long>(data)
                ?? Numbers<int>(data)
                ?? Numbers<short>(data)
                ?? Numbers<sbyte>(data)
                ?? Numbers<ulong>(data)
                ?? Numbers<uint>(data)
                ?? Numbers<ushort>(data)
                ?? Numbers<byte>(data)
                ?? Numbers<double>(data)
                ?? Numbers<float>(data)
                ?? Numbers<decimal>(data)
                ?? (_ => ""),
        };

    private static Func<int, string>? Numbers<T>(RawColumnData data)
        where T : struct, IFormattable =>
        data is RawColumnData<T> numbers ? Copied(numbers, number => number.ToString(null, CultureInfo.InvariantCulture)) : null;

    // The library's buffers go back to a pool.
    private static Func<int, string> Copied<T>(RawColumnData<T> data, Func<T, string> text)
        where T : struct
    {
        T[] values = [.. data.Values];
        return index => text(values[index]);
    }
}
