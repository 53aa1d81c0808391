using CountdownDb.App.Setup;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>Records that a pack, an episode or a round was broadcast.</summary>
/// <param name="onlyImported">Whether to mark only the rounds that an imported log lists in their own episodes.</param>
internal sealed class AirRounds(Workspace workspace, EditTarget target, PlaceChoice place, bool onlyImported) : EditPack(workspace, target)
{
    public override EditedPack Run(SearchControl control) => Save(pack => pack.Air(Rounds(pack), unaired: []));

    private IEnumerable<Slot> Rounds(Pack pack)
    {
        HashSet<Slot> named = [.. new SlotFinder(pack).MatchingRounds(place)];
        return onlyImported
            ? pack.LoggedPuzzles().Select(puzzle => puzzle.Slot).Where(slot => named.Contains(slot) || named.Contains(slot.WholeRound))
            : named;
    }
}
