using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;

namespace CountdownDb.Files.Reading.Json;

/// <summary>The episode, date and round that a place in a JSON tree inherits from the objects and the keys around it.</summary>
internal sealed class JsonScope
{
    private readonly Section _section;
    private readonly JsonPuzzles _puzzles;
    private readonly Role[] _roles;

    /// <summary>For each role, the key and the text of the nearest value, or null if there is none.</summary>
    private readonly (string Key, string Text)?[] _inherited;

    private JsonScope(Section section, JsonPuzzles puzzles, Role[] roles, (string, string)?[] inherited)
    {
        _section = section;
        _puzzles = puzzles;
        _roles = roles;
        _inherited = inherited;
    }

    private Role Episode => _roles[0];

    private Role Date => _roles[1];

    public static JsonScope Outermost(Section section, JsonPuzzles puzzles, ReadOptions options)
    {
        Role[] roles =
        [
            new(0, "episode", options.Map.Episode, ColumnNames.Episode, AiringText.IsNumber),
            new(1, "date", options.Map.Date, ColumnNames.Date, AiringText.IsDate),
            new(2, "round", options.Map.Round, ColumnNames.Round, AiringText.IsNumber),
        ];
        return new JsonScope(section, puzzles, roles, new (string, string)?[roles.Length]);
    }

    /// <summary>Returns the scope inside a container.</summary>
    /// <param name="own">The container's members that hold no puzzles.</param>
    /// <param name="key">The key that the container, or its list, stands under.</param>
    public JsonScope Inside(List<JsonMember> own, string key)
    {
        // An episode may be described in an object of its own, as in {"episode": {"number": 7031, "date": "2026-03-02"}}.
        List<JsonMember> described =
        [
            .. own.Where(member => member.IsObject && IsOfEpisodes(member.Key)).SelectMany(member => JsonMember.Of(member.Value)),
        ];
        List<JsonMember> candidates = [.. own.Concat(described).Where(member => !member.IsObject && !member.IsList)];
        (string, string)?[] inherited = [.. _inherited];
        foreach (JsonMember member in IsOfEpisodes(key) ? candidates : described)
        {
            if (_puzzles.PlainName(member.Key) is "number" or "no")
                inherited[Episode.Index] = (Episode.Key, member.Text);
        }

        foreach (Role role in _roles)
        {
            foreach (JsonMember member in candidates.Where(member => Fills(role, member.Key, member.Text)).Take(1))
                inherited[role.Index] = (member.Key, member.Text);
        }

        return new JsonScope(_section, _puzzles, _roles, inherited);
    }

    /// <summary>Returns the scope under a key, which may itself be a date or an episode.</summary>
    /// <param name="outerKey">The key of the object that has this key.</param>
    public JsonScope Under(string key, string outerKey)
    {
        (string, string)?[] inherited = [.. _inherited];
        AiringText named = AiringText.AsHeading(key) ?? AiringText.None;
        string episode = IsOfEpisodes(outerKey) && AiringText.IsNumber(key) ? key : named.Episode;
        if (episode.Length > 0)
            inherited[Episode.Index] = (Episode.Key, episode);

        if (named.Date.Length > 0)
            inherited[Date.Index] = (Date.Key, named.Date);

        return new JsonScope(new Section(isGrid: false), _puzzles, _roles, inherited);
    }

    /// <summary>Adds to a record each inherited value that it does not have itself.</summary>
    public KeyedRow Complete(KeyedRow record)
    {
        KeyedRow row = record with { Section = _section };
        foreach (Role role in _roles)
        {
            if (_inherited[role.Index] is { } value && !row.Keys.Zip(row.Cells).Any(own => Fills(role, own.First, own.Second)))
                row = row.With(value.Key, value.Text);
        }

        return row;
    }

    private bool IsOfEpisodes(string key) => _puzzles.PlainName(key) is "episode" or "episodes";

    /// <summary>Whether a value has a role. One under the role's very name has it even if it cannot be read, and is then reported.</summary>
    private bool Fills(Role role, string key, string text)
    {
        if (!CellText.IsFilled(text))
            return false;

        if (role.Mapped is not null)
            return key.Equals(role.Mapped, StringComparison.OrdinalIgnoreCase);

        string name = _puzzles.PlainName(key);
        return name == role.Name || (role.Names.Contains(name) && role.Fits(text));
    }

    /// <param name="Mapped">The key that --map gives the role, if it gives one.</param>
    private sealed record Role(int Index, string Name, string? Mapped, string[] Names, Func<string, bool> Fits)
    {
        public string Key => Mapped ?? Name;
    }
}
