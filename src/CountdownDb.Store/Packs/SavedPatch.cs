using System.Text.Json.Serialization;
using CountdownDb.Queries.Answers;

namespace CountdownDb.Store.Packs;

// These records describe the JSON in pack_changes.back. Their names and their order are part of the store's format.

/// <summary>What a change replaced, and so what an undo puts back.</summary>
internal sealed record SavedPatch(
    SavedLabels? Labels,
    SavedPuzzle[] Puzzles,
    SavedStatus[] Statuses,
    bool AltersRelease,
    int? Undoes,
    string[]? Warnings,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] bool OnlyReordersTiles,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] SavedResizing? Episodes
);

internal sealed record SavedResizing(int Before, int After);

internal sealed record SavedLabels(string Name, string Title, int FirstEpisode, string? FirstDate, string? Calendar);

internal sealed record SavedStatus(int Episode, int Round, int? Pick, string Status);

/// <summary>A puzzle that was replaced or moved. The format has an id and a pack's id, which are always 0.</summary>
internal sealed record SavedPuzzle(
    long Id,
    long PackId,
    int Episode,
    int Round,
    int? Pick,
    string Game,
    long Squares,
    string Tiles,
    string? Dealt,
    int Target,
    int Nearest,
    int Operations,
    string? Peak,
    string Expression,
    List<string> Steps,
    long? Solutions,
    int? Difficulty,
    int? Level,
    string? Technique,
    string? Method,
    List<string> MethodSteps,
    List<string> Hints,
    List<string> Alternatives,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Interest
);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(SavedPatch))]
[JsonSerializable(typeof(Interest))]
internal sealed partial class SavedPatchJson : JsonSerializerContext;
