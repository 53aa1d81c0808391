using Apache.Arrow;
using Apache.Arrow.Ipc;
using Apache.Arrow.Types;

namespace CountdownDb.Files.Reading.ParquetFiles;

/// <summary>Finds the time zones of a Parquet file's columns. Parquet stores UTC alone, but Arrow's writers add their schema, which has the zone.</summary>
internal static class ParquetZones
{
    private const string SchemaKey = "ARROW:schema";

    /// <summary>Returns a column's zone, or null if the file records none, or one that this machine does not know.</summary>
    public static TimeZoneInfo? Find(IReadOnlyDictionary<string, string> metadata, string key)
    {
        if (!metadata.TryGetValue(SchemaKey, out string? encoded))
            return null;

        using ArrowStreamReader reader = new(Convert.FromBase64String(encoded).AsMemory());
        if (NameIn(reader.Schema.FieldsList, key) is not { Length: > 0 } name || name == "UTC")
            return null;

        // A zone is a name such as Europe/London, or an offset such as +01:00.
        if (name[0] is '+' or '-' && TimeSpan.TryParse(name.TrimStart('+'), out TimeSpan offset))
            return TimeZoneInfo.CreateCustomTimeZone(name, offset, name, name);

        return TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone) ? zone : null;
    }

    private static string? NameIn(IReadOnlyList<Field> fields, string key)
    {
        foreach (Field field in fields)
        {
            if (field.DataType is TimestampType timestamp && field.Name == key)
                return timestamp.Timezone;

            if (field.DataType is StructType inner && key.StartsWith($"{field.Name}.", StringComparison.Ordinal))
                return NameIn(inner.Fields, key[(field.Name.Length + 1)..]);
        }

        return null;
    }
}
