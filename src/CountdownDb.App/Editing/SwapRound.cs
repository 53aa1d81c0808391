using CountdownDb.App.Setup;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>Replaces a round, or one pick of it, with another of similar difficulty. If the pack changes meanwhile, it draws again.</summary>
internal sealed class SwapRound(Workspace workspace, EditTarget target, PlaceChoice choice, long? seed) : EditPack(workspace, target)
{
    public override EditedPack Run(SearchControl control) => RepeatUntilSaved(read => TrySwap(read, control));

    private EditedPack? TrySwap(Pack read, SearchControl control)
    {
        Slot place = new SlotFinder(read).Round(choice, defaultEpisode: 1);
        read.RefuseIfAired(place);

        List<PackPuzzle> drawn;
        using (PackDraw draw = Workspace.NewDraw(control))
            drawn = draw.Replace(read, RoundPlan.Of(read.Recipe, place.Round, Workspace.Catalog), place, seed ?? read.Seed);

        return TrySaveDrawn(read, drawn, pack => Put(pack, drawn));
    }

    private static PackEdit Put(Pack pack, List<PackPuzzle> drawn) =>
        pack.Put(drawn) with
        {
            Warnings = [.. Variety.Warnings(pack.With(drawn)).Except(Variety.Warnings(pack))],
        };
}
