using CountdownDb.App.Setup;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>Exchanges two rounds of a pack.</summary>
internal sealed class MoveRound(Workspace workspace, EditTarget target, PlaceChoice one, PlaceChoice other) : EditPack(workspace, target)
{
    public override EditedPack Run(SearchControl control) =>
        Save(pack =>
        {
            SlotFinder places = new(pack);
            Slot from = places.Round(one).WholeRound;
            return pack.Exchange(from, places.OtherRound(other, from).WholeRound);
        });
}
