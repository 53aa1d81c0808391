using CountdownDb.App.Setup;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Sampling;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>Draws a few puzzles that could replace one in a pack. It saves nothing.</summary>
internal sealed class OfferPuzzles(Workspace workspace)
{
    private const int Offered = 3;

    /// <param name="batch">Which batch of offers to draw. Each batch has different puzzles.</param>
    public List<PackPuzzle> Run(Pack pack, PackPuzzle old, int batch, SearchControl control)
    {
        using PackDraw draw = workspace.NewDraw(control);
        return draw.Offer(pack, RoundPlan.Of(pack.Recipe, old.Round, workspace.Catalog), old, Shuffle.Derive(pack.Seed, batch), Offered);
    }
}
