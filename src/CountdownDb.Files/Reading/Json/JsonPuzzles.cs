using System.Text.Json;
using CountdownDb.Files.Reading.Cells;
using CountdownDb.Notation;

namespace CountdownDb.Files.Reading.Json;

/// <summary>Tells which values of a JSON tree look like puzzles. Whether one can really be read is found out later.</summary>
internal sealed class JsonPuzzles(GivenColumns map)
{
    private readonly Dictionary<string, string> _plainNames = [];

    /// <summary>Whether a key is a date or names an episode, so that whatever it holds belongs to that broadcast.</summary>
    public static bool IsAiringKey(string key) => key.Any(char.IsAsciiDigit) && AiringText.AsHeading(key) is not null;

    /// <summary>Whether a value is a whole puzzle as text, or as a bare list.</summary>
    public static bool IsTyped(JsonElement value)
    {
        bool isBareList =
            value.ValueKind == JsonValueKind.Array && value.EnumerateArray().All(item => item.ValueKind == JsonValueKind.Number);
        if (!isBareList && value.ValueKind != JsonValueKind.String)
            return false;

        string text = JsonValues.Text(value);
        return !CellText.IsSum(text) && CellText.CountNumbers(text) > 3 && CellText.TryParse(text)?.Target is not null;
    }

    /// <summary>Returns a key as <see cref="ColumnNames"/> knows it. The result is kept, since each record has the same keys.</summary>
    public string PlainName(string key)
    {
        if (!_plainNames.ContainsKey(key))
            _plainNames[key] = ColumnNames.Plain(key);

        return _plainNames[key];
    }

    /// <summary>Returns the tiles that an object has under its own keys, sorted as text so that they can be compared. It is null if it has none.</summary>
    public string? TilesOf(List<JsonMember> members)
    {
        List<JsonMember> plain = members.FindAll(member => !member.IsObject && !HasContainers(member.Value));
        bool hasTarget = plain.Exists(member => ColumnNames.Target.Contains(PlainName(member.Key)));
        foreach (JsonMember member in plain.Where(member => ColumnNames.Tiles.Contains(PlainName(member.Key))))
        {
            bool isListOfPuzzles = member.IsList && member.Value.EnumerateArray().Any(IsTyped);
            if (!isListOfPuzzles && (hasTarget || CellText.CountNumbers(member.Text) > 2))
                return Sorted(member.Text);
        }

        int[] numbered = ColumnNames.Numbered([.. plain.Select(member => PlainName(member.Key))]);
        return numbered.Length > 1 ? Sorted(string.Join(' ', numbered.Select(index => plain[index].Text))) : null;
    }

    public string? TargetOf(List<JsonMember> members) =>
        members.Where(member => ColumnNames.Target.Contains(PlainName(member.Key))).Select(member => member.Text).FirstOrDefault();

    /// <summary>Whether --map names one of the object's keys for the tiles, or one of the keys inside it.</summary>
    public bool IsMapped(List<JsonMember> members)
    {
        if (map.Tiles is not { } tiles || !tiles.Any(char.IsLetter))
            return false;

        List<JsonMember> flat = JsonRecord.Flatten(members);
        return GivenColumns.Find(tiles, flat.ConvertAll(member => member.Key)) is { } found
            && !found.Any(index => HasContainers(flat[index].Value));
    }

    /// <summary>Whether an object has a whole typed puzzle under a key such as "puzzle" or "id".</summary>
    public bool HasTyped(List<JsonMember> members) =>
        members.Exists(member => ColumnNames.WholePuzzle.Contains(PlainName(member.Key)) && IsTyped(member.Value));

    /// <summary>Whether a member has a puzzle anywhere inside it.</summary>
    public bool AreIn(JsonMember member)
    {
        if (
            member.IsList
            && PlainName(member.Key) == "puzzles"
            && !member.Value.EnumerateArray().Any(item => item.ValueKind == JsonValueKind.Number)
        )
            return true;

        return AreIn(member.Value, acceptsTyped: IsAiringKey(member.Key));
    }

    /// <summary>Whether a value is a list that has objects or other lists in it.</summary>
    public static bool HasContainers(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array
        && value.EnumerateArray().Any(item => item.ValueKind is JsonValueKind.Object or JsonValueKind.Array);

    private static string Sorted(string tiles) => CellText.TryParse(tiles, target: 1) is { } typed ? $"{typed.Tiles}" : Typing.Plain(tiles);

    private bool AreIn(JsonElement value, bool acceptsTyped)
    {
        if (acceptsTyped && IsTyped(value))
            return true;

        if (value.ValueKind == JsonValueKind.Array)
            return value.EnumerateArray().Any(item => AreIn(item, acceptsTyped: true));

        if (value.ValueKind != JsonValueKind.Object)
            return false;

        List<JsonMember> members = JsonMember.Of(value);
        return TilesOf(members) is not null
            || IsMapped(members)
            || HasTyped(members)
            || members.Exists(member => AreIn(member) || (acceptsTyped && IsTyped(member.Value)));
    }
}
