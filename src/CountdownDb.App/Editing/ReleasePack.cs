using CountdownDb.App.Setup;
using CountdownDb.Packs.Editing;
using CountdownDb.Queries;

namespace CountdownDb.App.Editing;

/// <summary>Lets a pack's puzzles be drawn again, except those that have aired.</summary>
internal sealed class ReleasePack(Workspace workspace, string name, Func<string, string?> valueOf) : EditPack(workspace, name, valueOf)
{
    public override EditedPack Run(SearchControl search) => Save(pack => pack.Release());
}
