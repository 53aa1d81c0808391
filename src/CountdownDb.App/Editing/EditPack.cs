using CountdownDb.App.Setup;
using CountdownDb.Packs;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>A pack after a change.</summary>
/// <param name="Change">Null if it was as asked already.</param>
internal sealed record EditedPack(Pack Pack, PackChange? Change)
{
    public IEnumerable<PackPuzzle> Changed =>
        Change?.Replaced.Slots.ToHashSet() is { } slots ? Pack.Puzzles.Where(puzzle => slots.Contains(puzzle.Slot)) : [];

    public IEnumerable<string> Warnings =>
        [.. Change?.Warnings ?? [], .. Pack.Warnings(Changed), .. Change?.Replaced.Labels is null ? [] : Pack.SharedNumberWarnings()];
}

/// <summary>The pack that a change is made to, and what its user knew.</summary>
/// <param name="Pack">Its name or its key.</param>
/// <param name="Seen">The revision that the user was looking at, which keeps the change from overruling another's.</param>
internal sealed record EditTarget(string Pack, int? Seen = null)
{
    /// <summary>Whether to stop short of altering the record of a broadcast, until <see cref="Accepted"/> repeats the warning.</summary>
    public bool AsksFirst { get; init; }

    public string? Accepted { get; init; }
}

/// <summary>What all changes to a pack share. Each is one transaction.</summary>
internal abstract class EditPack(Workspace workspace, EditTarget target)
{
    protected Workspace Workspace => workspace;

    public abstract EditedPack Run(SearchControl control);

    /// <summary>What a round of a pack is drawn from, rated by the pack's own model.</summary>
    public static RoundPlan PlanOf(Pack pack, int round, GameCatalog catalog)
    {
        (GameChoice game, Criteria criteria) = pack.Recipe.ChoiceOf(round);
        return RoundPlan.Of(round, new GamePart(catalog.Resolve(game)), criteria) with
        {
            TakesThemesInTurn = pack.Recipe.TakesThemesInTurn(round),
        };
    }

    protected Pack Open() => workspace.Packs.Get(target.Pack);

    protected EditedPack Save(Func<Pack, PackEdit> edit) => TrySave((pack, _) => edit(pack))!;

    /// <param name="edit">Returns null, and then so does this, if what was prepared with no lock held no longer fits.</param>
    protected EditedPack? TrySave(Func<Pack, Func<Puzzle, IEnumerable<Use>>, PackEdit?> edit)
    {
        PackEdit? made = null;
        (Pack before, Pack after) = workspace.Packs.Edit(target.Pack, (pack, usesOf) =>
            (made = edit(pack, usesOf)) is null ? pack : Logged(pack, made, usesOf)
        );
        return made is null ? null : new EditedPack(after, after.Revision > before.Revision ? after.Changes[^1] : null);
    }

    // Another's change is told of first, since the warning might not hold once the user has seen it.
    private Pack Logged(Pack pack, PackEdit edit, Func<Puzzle, IEnumerable<Use>> usesOf)
    {
        Pack logged = edit.AppendToLog(pack, target.Seen, workspace.Clock, usesOf);
        if (target.AsksFirst)
            edit.RequireAccepted(pack, target.Accepted);

        return logged;
    }
}
