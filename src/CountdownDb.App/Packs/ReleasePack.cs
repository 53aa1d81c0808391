using CountdownDb.App.Setup;
using CountdownDb.Packs;

namespace CountdownDb.App.Packs;

/// <summary>Lets a pack's puzzles be drawn again.</summary>
internal sealed class ReleasePack(Workspace workspace)
{
    public Pack Run(string name)
    {
        workspace.Packs.Release(name);
        return workspace.Packs.Get(name);
    }
}
