using System.Globalization;
using Parquet;
using Parquet.Data;
using Parquet.Schema;

namespace CountdownDb.Files.Reading;

/// <summary>
/// One column of a row group, as a text for each row. It works from Parquet's own levels, because the library's
/// row reader drops a null from a list, and a set that has lost a tile would read as a smaller one.
/// </summary>
internal static class ParquetColumn
{
    public static async Task<IEnumerable<string>> ReadAsync(ParquetRowGroupReader group, DataField field)
    {
        int count = checked((int)group.GetMetadata(field)!.MetaData!.NumValues);
        using RawColumnData data = await group.ReadRawColumnDataBaseAsync(field);
        int[] defined = field.MaxDefinitionLevel > 0 ? [.. data.DefinitionLevels[..count]] : new int[count];
        int[] repeated = field.MaxRepetitionLevel > 0 ? [.. data.RepetitionLevels[..count]] : new int[count];
        return Cells(field, defined, repeated, Texts(data));
    }

    // Repetition level 0 begins a row. Only an entry that is fully defined has a value.
    private static IEnumerable<string> Cells(DataField field, int[] defined, int[] repeated, Func<int, string> textAt)
    {
        List<string> items = [];
        for (int at = 0, value = 0; at < defined.Length; at++)
        {
            bool endsRow = at + 1 == defined.Length || repeated[at + 1] == 0;
            if (defined[at] == field.MaxDefinitionLevel)
                items.Add(textAt(value++));
            else if (repeated[at] > 0 || !endsRow)
                items.Add("null");
            if (!endsRow)
                continue;
            yield return string.Join("; ", items);
            items.Clear();
        }
    }

    private static Func<int, string> Texts(RawColumnData data) =>
        data switch
        {
            RawColumnData<ReadOnlyMemory<char>> texts => Copied(texts, text => text.ToString()),
            RawColumnData<DateTime> dates => Copied(dates, date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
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
        return at => text(values[at]);
    }
}
