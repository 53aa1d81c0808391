using CountdownDb.App.Setup;
using CountdownDb.Packs;
using CountdownDb.Packs.Editing;
using CountdownDb.Queries;

namespace CountdownDb.App.Editing;

/// <summary>Exchanges two rounds of a pack.</summary>
internal sealed class MoveRound(Workspace workspace, string name, Func<string, string?> valueOf) : EditPack(workspace, name, valueOf)
{
    public override EditedPack Run(SearchControl search) =>
        Save(pack =>
        {
            Places places = new(pack, ValueOf);
            Slot from = places.Round().WholeRound;
            return pack.Exchange(from, places.Round("to-", usualEpisode: from.Episode).WholeRound);
        });
}
