using System.Globalization;
using Parquet.Data;
using Parquet.Meta;

namespace CountdownDb.Files.Reading.ParquetFiles;

/// <summary>Gives the values of a Parquet column as text, with nothing left out.</summary>
internal static class ParquetValues
{
    private const string DayAndTime = "yyyy-MM-ddTHH:mm:ss.FFFFFFF";

    /// <summary>Returns a function that gives the text of the value at an index.</summary>
    /// <param name="findZone">Finds the zone that the column's times were recorded in, if the file says.</param>
    /// <exception cref="NotSupportedException">The values are of a type that has no text.</exception>
    public static Func<int, string> Texts(RawColumnData data, SchemaElement? schema, Func<TimeZoneInfo?> findZone) =>
        data switch
        {
            RawColumnData<ReadOnlyMemory<char>> texts => Copied(texts, text => text.ToString()),
            RawColumnData<ReadOnlyMemory<byte>> blobs => Copied(blobs, blob => BytesAsText(blob.Span)),
            RawColumnData<bool> flags => Copied(flags, flag => flag ? "true" : "false"),
            RawColumnData<long> counts when TicksPerUnit(schema) is { } ticks => Copied(counts, count => TimeOfDay(count * ticks)),
            RawColumnData<int> counts when TicksPerUnit(schema) is { } ticks => Copied(counts, count => TimeOfDay(count * ticks)),
            RawColumnData<DateTime> times when IsInstant(schema) => Instants(times, findZone()),
            RawColumnData<DateTime> times => Copied(times, WallClock),
            _ => Formatted<long>(data)
                ?? Formatted<int>(data)
                ?? Formatted<short>(data)
                ?? Formatted<sbyte>(data)
                ?? Formatted<ulong>(data)
                ?? Formatted<uint>(data)
                ?? Formatted<ushort>(data)
                ?? Formatted<byte>(data)
                ?? Formatted<double>(data)
                ?? Formatted<float>(data)
                ?? Formatted<decimal>(data)
                ?? Formatted<Guid>(data)
                ?? Formatted<DateOnly>(data, "yyyy-MM-dd")
                ?? (_ => throw new NotSupportedException()),
        };

    /// <summary>Whether a column's times are moments in UTC, and not what a clock on the wall showed.</summary>
    private static bool IsInstant(SchemaElement? schema)
    {
        if (schema?.LogicalType?.TIMESTAMP is { } timestamp)
            return timestamp.IsAdjustedToUTC;

        return schema?.Type == Parquet.Meta.Type.INT96
            || schema?.ConvertedType is ConvertedType.TIMESTAMP_MILLIS or ConvertedType.TIMESTAMP_MICROS;
    }

    /// <summary>Returns the length of the unit in which a column counts the time of day, or null if it holds anything else.</summary>
    private static decimal? TicksPerUnit(SchemaElement? schema) =>
        schema switch
        {
            { ConvertedType: ConvertedType.TIME_MILLIS } or { LogicalType.TIME.Unit.MILLIS: not null } => TimeSpan.TicksPerMillisecond,
            { ConvertedType: ConvertedType.TIME_MICROS } or { LogicalType.TIME.Unit.MICROS: not null } => TimeSpan.TicksPerMicrosecond,
            { LogicalType.TIME.Unit.NANOS: not null } => 1m / TimeSpan.NanosecondsPerTick,
            _ => null,
        };

    private static string TimeOfDay(decimal ticks) => new TimeOnly((long)ticks).ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);

    private static Func<int, string> Instants(RawColumnData<DateTime> times, TimeZoneInfo? zone) => Copied(times, time =>
        {
            DateTimeOffset moment = new(time.Ticks, TimeSpan.Zero);
            return zone is null
                ? moment.ToString($"{DayAndTime}'Z'", CultureInfo.InvariantCulture)
                : TimeZoneInfo.ConvertTime(moment, zone).ToString($"{DayAndTime}zzz", CultureInfo.InvariantCulture);
        });

    private static string WallClock(DateTime time) =>
        time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : DayAndTime, CultureInfo.InvariantCulture);

    // Older writers store text as bytes that are not marked as text.
    private static string BytesAsText(ReadOnlySpan<byte> bytes) =>
        System.Text.Unicode.Utf8.IsValid(bytes) && !bytes.Contains((byte)0)
            ? System.Text.Encoding.UTF8.GetString(bytes)
            : Convert.ToHexStringLower(bytes);

    private static Func<int, string>? Formatted<T>(RawColumnData data, string? format = null)
        where T : struct, IFormattable =>
        data is RawColumnData<T> values ? Copied(values, value => value.ToString(format, CultureInfo.InvariantCulture)) : null;

    // The values are copied, since the library's buffers go back to a pool.
    private static Func<int, string> Copied<T>(RawColumnData<T> data, Func<T, string> text)
        where T : struct
    {
        T[] values = [.. data.Values];
        return index => text(values[index]);
    }
}
