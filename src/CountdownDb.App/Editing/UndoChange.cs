using CountdownDb.App.Setup;
using CountdownDb.Packs.Editing;
using CountdownDb.Queries;

namespace CountdownDb.App.Editing;

/// <summary>Takes back the last change to a pack that still stands.</summary>
internal sealed class UndoChange(Workspace workspace, string name, Func<string, string?> valueOf) : EditPack(workspace, name, valueOf)
{
    public override EditedPack Run(SearchControl search) => Save(pack => pack.Undo());
}
