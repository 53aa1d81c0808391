using CountdownDb.App.Setup;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>A pack after a change.</summary>
/// <param name="Change">The change, or null if the pack was already as asked.</param>
internal sealed record EditedPack(Pack Pack, PackChange? Change)
{
    public IEnumerable<PackPuzzle> Changed =>
        Change?.Replaced is { } back && back.Slots.ToHashSet() is var slots
            ? Pack.Puzzles.Where(puzzle => slots.Contains(puzzle.Slot) || back.Resizing?.Covers(puzzle.Episode) == true)
            : [];

    public IEnumerable<string> Warnings =>
        [.. Change?.Warnings ?? [], .. Pack.Warnings(Changed), .. AltersNumbers ? Pack.SharedNumberWarnings() : []];

    private bool AltersNumbers => Change?.Replaced is { Labels: not null } or { Resizing: not null };
}

/// <summary>The pack that a change is for, and what its user had seen.</summary>
/// <param name="Pack">The pack's name or key.</param>
/// <param name="Seen">The revision that the user was looking at. It stops the change from overruling a later one.</param>
internal sealed record EditTarget(string Pack, int? Seen = null)
{
    /// <summary>Whether to refuse a change that alters the record of a broadcast, until <see cref="Accepted"/> repeats the warning.</summary>
    public bool AsksFirst { get; init; }

    public string? Accepted { get; init; }
}

/// <summary>The base of every change to a pack. Each change is one transaction.</summary>
internal abstract class EditPack(Workspace workspace, EditTarget target)
{
    private Pack? _opened;

    protected Workspace Workspace => workspace;

    public abstract EditedPack Run(SearchControl control);

    /// <summary>
    /// For a change whose slow part, such as a draw, is done before the write lock is taken. If the pack has changed meanwhile, the
    /// attempt returns null, and is made again on the pack as it then is.
    /// </summary>
    protected EditedPack RepeatUntilSaved(Func<Pack, EditedPack?> attempt)
    {
        while (true)
        {
            _opened = workspace.Packs.Get(target.Pack);
            if (attempt(_opened) is { } edited)
                return edited;
        }
    }

    protected EditedPack Save(Func<Pack, PackEdit> edit) => TrySave((pack, _) => edit(pack))!;

    /// <summary>Saves an edit that brings in drawn puzzles. Returns null if the pack has changed since it was read, or one of them has been taken.</summary>
    protected EditedPack? TrySaveDrawn(Pack read, IEnumerable<PackPuzzle> drawn, Func<Pack, PackEdit> edit) =>
        TrySave(
            (pack, usesOf) =>
                pack.IsSameRevisionAs(read) && drawn.SelectMany(puzzle => usesOf(puzzle.Puzzle)).All(use => use.Status == UseStatus.Freed)
                    ? edit(pack)
                    : null
        );

    /// <param name="edit">Runs under the write lock. If work that was prepared before the lock no longer fits, it returns null, and so does this method.</param>
    protected EditedPack? TrySave(Func<Pack, Func<Puzzle, IEnumerable<Use>>, PackEdit?> edit)
    {
        PackEdit? made = null;
        (Pack before, Pack after) = workspace.Packs.Edit(
            target.Pack,
            (pack, usesOf) =>
            {
                made = edit(pack, usesOf);
                return made is null ? pack : LogEdit(pack, made, usesOf);
            },
            _opened
        );
        return made is null ? null : new EditedPack(after, after.Revision > before.Revision ? after.Changes[^1] : null);
    }

    // Logs the edit. A conflict with someone else's change is reported first, since the warning might not apply once the user has seen
    // that change.
    private Pack LogEdit(Pack pack, PackEdit edit, Func<Puzzle, IEnumerable<Use>> usesOf)
    {
        Pack logged = edit.AppendToLog(pack, target.Seen, workspace.Clock, usesOf);
        if (target.AsksFirst)
            edit.RequireAccepted(pack, target.Accepted);

        return logged;
    }
}
