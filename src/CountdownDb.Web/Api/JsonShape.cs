using System.Text.Json;
using System.Text.Json.Nodes;
using CountdownDb.Files.Writing;
using CountdownDb.Tables;

namespace CountdownDb.Web.Api;

/// <summary>
/// The properties of a reply, each with its type and how to get its value. Both the JSON and its schema are made from this one list.
/// Each method adds properties and returns the shape, so that calls can be chained.
/// </summary>
/// <param name="schemaName">What a generated client calls the reply's type.</param>
internal sealed class JsonShape<TReply>(string schemaName)
{
    private readonly List<(string Name, Func<JsonObject> MakeSchema)> _properties = [];
    private readonly List<Action<Utf8JsonWriter, TReply>> _writers = [];

    public JsonShape<TReply> Number(string name, Func<TReply, long> get) =>
        Add(name, () => Schemas.Of("integer"), (json, reply) => json.WriteNumber(name, get(reply)));

    public JsonShape<TReply> Flag(string name, Func<TReply, bool> get) =>
        Add(name, () => Schemas.Of("boolean"), (json, reply) => json.WriteBoolean(name, get(reply)));

    public JsonShape<TReply> NumberOrNull(string name, Func<TReply, UInt128?> get) =>
        Add(
            name,
            () => Schemas.Of("integer", "null"),
            (json, reply) =>
            {
                json.WritePropertyName(name);
                json.WriteRawValue(get(reply) is { } number ? $"{number}" : "null");
            }
        );

    /// <summary>Adds a number that is left out when it is null.</summary>
    public JsonShape<TReply> OptionalNumber(string name, Func<TReply, long?> get) =>
        Add(
            name,
            () => Schemas.Of("integer"),
            (json, reply) =>
            {
                if (get(reply) is { } number)
                    json.WriteNumber(name, number);
            }
        );

    /// <summary>Adds text, which is left out when it is null.</summary>
    public JsonShape<TReply> Text(string name, Func<TReply, string?> get, string? description = null) =>
        Add(
            name,
            () => Schemas.Described(Schemas.Of("string"), description),
            (json, reply) =>
            {
                if (get(reply) is { } text)
                    json.WriteString(name, text);
            }
        );

    public JsonShape<TReply> TextOrNull(string name, Func<TReply, string?> get) =>
        Add(name, () => Schemas.Of("string", "null"), (json, reply) => json.WriteString(name, get(reply)));

    public JsonShape<TReply> Texts(string name, Func<TReply, IEnumerable<string>> get) => Add(name, Schemas.Texts, (json, reply) =>
        {
            json.WriteStartArray(name);
            foreach (string text in get(reply))
                json.WriteStringValue(text);
            json.WriteEndArray();
        });

    /// <summary>Adds an object that has text under any names.</summary>
    public JsonShape<TReply> TextsByName(string name, Func<TReply, IEnumerable<KeyValuePair<string, string>>> get) =>
        Add(name, Schemas.TextsByName, (json, reply) =>
        {
            json.WriteStartObject(name);
            foreach ((string key, string text) in get(reply))
                json.WriteString(key, text);
            json.WriteEndObject();
        });

    /// <summary>Adds a list of objects that have a shape of their own.</summary>
    public JsonShape<TReply> List<TItem>(string name, JsonShape<TItem> itemShape, Func<TReply, IEnumerable<TItem>> get) =>
        Add(
            name,
            () => Schemas.List(itemShape.ToSchema()),
            (json, reply) =>
            {
                json.WriteStartArray(name);
                foreach (TItem item in get(reply))
                {
                    json.WriteStartObject();
                    itemShape.WriteProperties(json, item);
                    json.WriteEndObject();
                }

                json.WriteEndArray();
            }
        );

    /// <summary>Adds a list of rows that always have the same fields.</summary>
    public JsonShape<TReply> Rows<TRow>(string name, string rowName, FieldList<TRow> fields, Func<TReply, IEnumerable<TRow>> get) =>
        Add(name, () => Schemas.List(Schemas.Row(rowName, fields.All)), (json, reply) => json.WriteRows(name, fields.All, get(reply)));

    /// <summary>Adds a list of rows whose fields the request chose. It is left out when it is null.</summary>
    /// <param name="possible">Every field that the rows can have.</param>
    public JsonShape<TReply> ChosenRows(string name, string rowName, IEnumerable<Heading> possible, Func<TReply, CellTable?> get) =>
        AddTable(name, () => Schemas.Row(rowName, possible), get);

    /// <summary>Adds a list of rows whose fields the schema does not list. It is left out when it is null.</summary>
    public JsonShape<TReply> UntypedRows(string name, Func<TReply, CellTable?> get) => AddTable(name, () => Schemas.Of("object"), get);

    /// <summary>Adds each field of one row as a property of the reply itself.</summary>
    public JsonShape<TReply> Fields<TRow>(FieldList<TRow> fields, Func<TReply, TRow> get) =>
        AddFields(fields.All, (json, reply) => json.WriteFields(fields.All, get(reply)));

    /// <summary>Does the same for a table of one row whose fields the request chose. They are left out when it is null.</summary>
    public JsonShape<TReply> ChosenFields(IEnumerable<Heading> possible, Func<TReply, CellTable?> get) =>
        AddFields(possible, (json, reply) =>
        {
            if (get(reply) is { } table)
                json.WriteFields(table.Fields, table.Rows.Single());
        });

    public JsonObject ToSchema() => Schemas.Object(schemaName, _properties.Select(property => (property.Name, property.MakeSchema())));

    public JsonReply ToResult(TReply reply, int status = StatusCodes.Status200OK) => new(json => WriteProperties(json, reply), status);

    private void WriteProperties(Utf8JsonWriter json, TReply reply)
    {
        foreach (Action<Utf8JsonWriter, TReply> write in _writers)
            write(json, reply);
    }

    private JsonShape<TReply> Add(string name, Func<JsonObject> makeSchema, Action<Utf8JsonWriter, TReply> write)
    {
        _properties.Add((name, makeSchema));
        _writers.Add(write);
        return this;
    }

    private JsonShape<TReply> AddTable(string name, Func<JsonObject> makeRowSchema, Func<TReply, CellTable?> get) =>
        Add(
            name,
            () => Schemas.List(makeRowSchema()),
            (json, reply) =>
            {
                if (get(reply) is { } table)
                    json.WriteRows(name, table.Fields, table.Rows);
            }
        );

    private JsonShape<TReply> AddFields(IEnumerable<Heading> fields, Action<Utf8JsonWriter, TReply> write)
    {
        foreach (Heading field in fields)
            _properties.Add((field.Name, () => Schemas.Of(field.Kind)));
        _writers.Add(write);
        return this;
    }
}
