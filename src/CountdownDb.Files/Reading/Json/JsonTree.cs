using System.Text.Json;
using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;

namespace CountdownDb.Files.Reading.Json;

/// <summary>
/// Finds the records in JSON of any shape. An object that holds one puzzle is a record, with whatever is nested in it.
/// An object that holds several is a container, and its episode and date pass to the records inside it.
/// </summary>
internal sealed class JsonTree(ReadOptions options)
{
    private readonly JsonPuzzles _puzzles = new(options.Map);
    private readonly Section _topLevel = new(isGrid: false);

    /// <summary>Returns the records in one line of a file, or in one item of its outermost list.</summary>
    public IEnumerable<KeyedRow> Records(JsonElement value) => Visit(value, key: "", JsonScope.Outermost(_topLevel, _puzzles, options));

    private IEnumerable<KeyedRow> Visit(JsonElement value, string key, JsonScope scope)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if (value.ValueKind == JsonValueKind.Object)
            return VisitObject(JsonMember.Of(value), key, scope);

        bool isListOfRows = value.ValueKind == JsonValueKind.Array && IsListOfRows(value, key);
        return isListOfRows
            ? value.EnumerateArray().SelectMany(item => Visit(item, key, scope))
            : [scope.Complete(JsonRecord.OfBare(value))];
    }

    /// <summary>Whether a list's items are rows. Otherwise it is one row, such as [[3, 6, 25], 75] or ["3", "6", "25", "75"].</summary>
    private static bool IsListOfRows(JsonElement list, string key)
    {
        bool HasObjects(JsonElement value) =>
            value.ValueKind == JsonValueKind.Object || (value.ValueKind == JsonValueKind.Array && value.EnumerateArray().Any(HasObjects));
        bool isOneRow = key.Length == 0 || list.EnumerateArray().Any(item => CellText.IsLoneNumber(JsonValues.Text(item)));
        return HasObjects(list) || !isOneRow;
    }

    private IEnumerable<KeyedRow> VisitObject(List<JsonMember> members, string key, JsonScope scope)
    {
        if (IsOneRecord(members))
            return [scope.Complete(JsonRecord.Of(members))];

        string? ownTiles = _puzzles.TilesOf(members);
        bool isPuzzle = ownTiles is not null || (_puzzles.HasTyped(members) && !members.Exists(member => member.IsObject));
        List<JsonMember> branches = Branches(members, isPuzzle);
        if (branches.Count == 0)
            return [scope.Complete(JsonRecord.Of(members))];

        List<JsonMember> own = [.. members.Except(branches)];
        JsonScope inner = scope.Inside(own, key);
        IEnumerable<KeyedRow> inBranches = branches.SelectMany(branch => Visit(branch.Value, branch.Key, inner.Under(branch.Key, key)));
        return isPuzzle ? inBranches.Prepend(scope.Complete(JsonRecord.Of(own))) : inBranches;
    }

    /// <summary>Whether an object is one record, however its keys are nested. Some data sets repeat a record's puzzle inside it.</summary>
    private bool IsOneRecord(List<JsonMember> members)
    {
        // Nearly every record is flat, and this much is quick to see.
        bool MayBranch(JsonMember member) =>
            member.IsObject || JsonPuzzles.HasContainers(member.Value) || JsonPuzzles.IsAiringKey(member.Key);
        if (!members.Exists(MayBranch) && (!members.Exists(member => member.IsList) || _puzzles.TilesOf(members) is not null))
            return true;

        if (_puzzles.IsMapped(members))
            return true;

        List<(string Tiles, string? Target)> found = [];
        if (!TryCollect(members, found))
            return false;

        bool agreeOnTiles = found.DistinctBy(puzzle => puzzle.Tiles).Count() == 1;
        return agreeOnTiles && found.Select(puzzle => puzzle.Target).OfType<string>().Distinct().Count() <= 1;
    }

    /// <summary>Collects the puzzles of an object and of the objects in it. Returns false if any stands in a list or under a date.</summary>
    private bool TryCollect(List<JsonMember> members, List<(string Tiles, string? Target)> found)
    {
        if (_puzzles.TilesOf(members) is { } tiles)
            found.Add((tiles, _puzzles.TargetOf(members)));

        foreach (JsonMember member in members)
        {
            bool isPartOfRecord = member.IsObject && !JsonPuzzles.IsAiringKey(member.Key);
            if (isPartOfRecord ? !TryCollect(JsonMember.Of(member.Value), found) : IsBranch(member, isInPuzzle: found.Count > 0))
                return false;
        }

        return true;
    }

    /// <summary>Returns the members that hold further records.</summary>
    private List<JsonMember> Branches(List<JsonMember> members, bool isPuzzle)
    {
        List<JsonMember> branches = members.FindAll(member => IsBranch(member, isPuzzle));
        if (isPuzzle)
            return branches;

        // One typed puzzle inside an object is part of a record, as in {"data": {"question": "..."}}.
        if (branches is [{ IsObject: true } only] && !JsonPuzzles.IsAiringKey(only.Key) && IsLeaf(JsonMember.Of(only.Value)))
            return [];

        if (branches.Count > 0)
            return members.FindAll(member => branches.Contains(member) || JsonPuzzles.IsTyped(member.Value) || IsUnknownBranch(member));

        // No key is known. The records are then guessed from the shape, so that the refusal can list their keys.
        bool isRecord =
            ColumnNames.NameTiles(members.Select(member => member.Key))
            || members.Exists(member => member.IsList && !JsonPuzzles.HasContainers(member.Value) && CellText.IsList(member.Text));
        return members.FindAll(member =>
            JsonPuzzles.IsAiringKey(member.Key)
            || (!isRecord && member.IsList && JsonPuzzles.HasContainers(member.Value) && !IsReplies(member))
        );
    }

    private bool IsLeaf(List<JsonMember> members) => !members.Exists(member => IsBranch(member, isInPuzzle: false));

    /// <summary>Whether a member holds puzzles. Inside a puzzle only an object with tiles counts, since its answers and steps are numbers too.</summary>
    private bool IsBranch(JsonMember member, bool isInPuzzle) =>
        !IsReplies(member) && (isInPuzzle ? HasObjectWithTiles(member.Value) : _puzzles.AreIn(member));

    /// <summary>Whether a member has a list of numbers under keys that are not known. It is visited so that it is reported.</summary>
    private static bool IsUnknownBranch(JsonMember member)
    {
        static bool HasList(JsonElement value) =>
            value.ValueKind == JsonValueKind.Object
            && JsonMember
                .Of(value)
                .Exists(inner => !inner.IsObject && CellText.CountNumbers(inner.Text) > 4 && CellText.IsList(inner.Text));
        return member.IsList ? member.Value.EnumerateArray().Any(HasList) : HasList(member.Value);
    }

    private bool HasObjectWithTiles(JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Array)
            return value.EnumerateArray().Any(HasObjectWithTiles);

        if (value.ValueKind != JsonValueKind.Object)
            return false;

        List<JsonMember> members = JsonMember.Of(value);
        bool isWholePuzzle = _puzzles.TilesOf(members) is not null && _puzzles.TargetOf(members) is not null;
        return isWholePuzzle || members.Exists(member => HasObjectWithTiles(member.Value));
    }

    private bool IsReplies(JsonMember member) =>
        ColumnNames.Answer.Contains(_puzzles.PlainName(member.Key)) && !HasObjectWithTiles(member.Value);
}
