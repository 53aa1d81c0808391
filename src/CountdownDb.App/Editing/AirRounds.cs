using CountdownDb.App.Setup;
using CountdownDb.Packs.Editing;
using CountdownDb.Queries;

namespace CountdownDb.App.Editing;

/// <summary>Records that a pack, an episode or a round was broadcast.</summary>
internal sealed class AirRounds(Workspace workspace, string name, Func<string, string?> valueOf) : EditPack(workspace, name, valueOf)
{
    public override EditedPack Run(SearchControl search) => Save(pack => pack.Air(new Places(pack, ValueOf).RoundsOfAny(), unaired: []));
}
