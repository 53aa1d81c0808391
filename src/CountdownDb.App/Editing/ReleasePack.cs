using CountdownDb.App.Setup;
using CountdownDb.Packs.Editing;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>Lets a pack's puzzles be drawn again, except those that have aired.</summary>
internal sealed class ReleasePack(Workspace workspace, EditTarget target) : EditPack(workspace, target)
{
    public override EditedPack Run(SearchControl control) => Save(pack => pack.Release(Workspace.Clock));
}
