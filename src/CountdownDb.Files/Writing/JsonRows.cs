using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Tables;

namespace CountdownDb.Files.Writing;

/// <summary>JSON Lines, or a JSON array with a row on each line.</summary>
internal static class JsonRows
{
    private const int Batch = 1 << 16;

    /// <summary>Leaves + and accents readable. The JSON is never placed inside a page.</summary>
    public static JsonWriterOptions Readable => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, NewLine = "\n" };

    public static void Write(Stream output, IReadOnlyList<Heading> headings, IEnumerable<Cell[]> rows, bool asArray)
    {
        ArrayBufferWriter<byte> buffer = new(2 * Batch);
        using Utf8JsonWriter json = new(buffer, Readable);
        JsonEncodedText[] names = [.. headings.Select(heading => JsonEncodedText.Encode(heading.Name))];
        bool isFirst = true;
        try
        {
            foreach (Cell[] row in rows)
            {
                buffer.Write(
                    !asArray ? ""u8
                    : isFirst ? "[\n"u8
                    : ",\n"u8
                );
                isFirst = false;
                json.WriteStartObject();
                for (int index = 0; index < names.Length; index++)
                {
                    json.WritePropertyName(names[index]);
                    WriteValue(json, row[index]);
                }

                json.WriteEndObject();
                json.Flush();
                json.Reset();
                buffer.Write(asArray ? ""u8 : "\n"u8);
                if (buffer.WrittenCount >= Batch)
                    Flush();
            }
        }
        catch (SearchGaveUpException)
        {
            Finish();
            throw;
        }

        Finish();

        void Finish()
        {
            buffer.Write(
                !asArray ? ""u8
                : isFirst ? "[]\n"u8
                : "\n]\n"u8
            );
            Flush();
        }

        void Flush()
        {
            output.Write(buffer.WrittenSpan);
            buffer.ResetWrittenCount();
        }
    }

    /// <summary>Writes a row's fields into an object that is open.</summary>
    public static void WriteFields<TRow>(this Utf8JsonWriter json, IEnumerable<Field<TRow>> fields, TRow row)
    {
        foreach (Field<TRow> field in fields)
        {
            json.WritePropertyName(field.Name);
            WriteValue(json, field.Read(row));
        }
    }

    public static void WriteRows<TRow>(this Utf8JsonWriter json, string name, IEnumerable<Field<TRow>> fields, IEnumerable<TRow> rows)
    {
        json.WriteStartArray(name);
        foreach (TRow row in rows)
        {
            json.WriteStartObject();
            json.WriteFields(fields, row);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteValue(Utf8JsonWriter json, Cell cell)
    {
        switch (cell.Value)
        {
            case not null when cell.IsNumber:
                json.WriteNumberValue(cell.Number);
                break;
            case null:
                json.WriteNullValue();
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case double real:
                json.WriteNumberValue(real);
                break;
            case TileSet tiles:
                WriteArray(json, tiles.Items, static (json, tile) => json.WriteNumberValue(tile));
                break;
            case long[] numbers:
                WriteArray(json, numbers, static (json, number) => json.WriteNumberValue(number));
                break;
            case IReadOnlyList<string> lines:
                WriteArray(json, lines, static (json, line) => json.WriteStringValue(line));
                break;
            default:
                json.WriteRawValue(cell.ToString());
                break;
        }
    }

    private static void WriteArray<TItem>(Utf8JsonWriter json, IReadOnlyList<TItem> items, Action<Utf8JsonWriter, TItem> write)
    {
        json.WriteStartArray();
        for (int index = 0; index < items.Count; index++)
            write(json, items[index]);
        json.WriteEndArray();
    }
}
