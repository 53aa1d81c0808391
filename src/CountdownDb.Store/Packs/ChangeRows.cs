using System.Text.Json;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Store.Model;

namespace CountdownDb.Store.Packs;

/// <summary>Converts a pack's changes to rows and back.</summary>
internal static class ChangeRows
{
    public static PackChangeRow ToRow(this PackChange change)
    {
        PackPatch back = change.Replaced;
        SavedPatch saved = new(
            back.Labels is { } labels
                ? new SavedLabels(
                    labels.Name,
                    labels.Title,
                    labels.Numbering.FirstEpisode,
                    labels.Numbering.FirstDate?.Iso(),
                    labels.Numbering.CalendarText()
                )
                : null,
            [.. back.Puzzles.Select(PackRows.ToRow).Select(ToSaved)],
            [.. back.Statuses.Select(place => new SavedStatus(place.Key.Episode, place.Key.Round, place.Key.Pick, place.Value.Name()))],
            back.AltersRelease,
            change.Undoes,
            [.. change.Warnings],
            back.OnlyReordersTiles,
            back.Resizing is { } resizing ? new SavedResizing(resizing.Before, resizing.After) : null
        );
        return new PackChangeRow
        {
            Revision = change.Revision,
            Made = change.Made,
            Summary = change.Summary,
            IsUndo = change.IsUndo,
            Back = JsonSerializer.Serialize(saved, SavedPatchJson.Default.SavedPatch),
        };
    }

    public static PackChange ToChange(this PackChangeRow row, SavedRecipe recipe)
    {
        SavedPatch saved = JsonSerializer.Deserialize(row.Back, SavedPatchJson.Default.SavedPatch)!;
        PackPatch back = new(
            saved.Labels is { } labels
                ? new PackLabels(labels.Name, labels.Title, SavedNumbering.Read(labels.FirstEpisode, labels.FirstDate, labels.Calendar))
                : null,
            // Only a puzzle that is scheduled can be replaced or moved.
            [.. saved.Puzzles.Select(puzzle => ToRow(puzzle).ToPuzzle(recipe, UseStatus.Scheduled))],
            saved.Statuses.ToDictionary(
                place => new Slot(place.Episode, place.Round, place.Pick),
                place => UseStatuses.Parse(place.Status)
            ),
            saved.AltersRelease
        )
        {
            OnlyReordersTiles = saved.OnlyReordersTiles,
            Resizing = saved.Episodes is { } episodes ? new Resizing(episodes.Before, episodes.After) : null,
        };
        return new PackChange(row.Revision, row.Made, row.Summary, row.IsUndo, back)
        {
            Undoes = saved.Undoes,
            Warnings = saved.Warnings ?? [],
        };
    }

    private static SavedPuzzle ToSaved(PackPuzzleRow row) =>
        new(
            Id: 0,
            PackId: 0,
            row.Episode,
            row.Round,
            row.Pick,
            row.Game,
            row.Squares,
            row.Tiles,
            row.Dealt,
            row.Target,
            row.Nearest,
            row.Operations,
            row.Peak,
            row.Expression,
            TextLists.FromJson(row.Steps),
            row.Solutions,
            row.Difficulty,
            row.Level,
            row.Technique,
            row.Method,
            TextLists.FromJson(row.MethodSteps),
            TextLists.FromJson(row.Hints),
            TextLists.FromJson(row.Alternatives),
            row.Interest
        );

    private static PackPuzzleRow ToRow(SavedPuzzle saved) =>
        new()
        {
            Episode = saved.Episode,
            Round = saved.Round,
            Pick = saved.Pick,
            Game = saved.Game,
            Squares = saved.Squares,
            Tiles = saved.Tiles,
            Dealt = saved.Dealt,
            Target = saved.Target,
            Nearest = saved.Nearest,
            Operations = saved.Operations,
            Peak = saved.Peak,
            Expression = saved.Expression,
            Steps = TextLists.ToJson(saved.Steps),
            Solutions = saved.Solutions,
            Difficulty = saved.Difficulty,
            Level = saved.Level,
            Technique = saved.Technique,
            Method = saved.Method,
            MethodSteps = TextLists.ToJson(saved.MethodSteps),
            Hints = TextLists.ToJson(saved.Hints),
            Alternatives = TextLists.ToJson(saved.Alternatives),
            Interest = saved.Interest,
        };
}
