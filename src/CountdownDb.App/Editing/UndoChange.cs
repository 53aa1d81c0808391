using CountdownDb.App.Setup;
using CountdownDb.Packs.Editing;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>Takes back a change to a pack: the one that is named, or else the last that has not been undone.</summary>
internal sealed class UndoChange(Workspace workspace, EditTarget target, int? change) : EditPack(workspace, target)
{
    public override EditedPack Run(SearchControl control) => Save(pack => pack.Undo(change));
}
