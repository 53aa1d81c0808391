using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;
using CountdownDb.Sets;
using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>The table of the sets that make the most different values.</summary>
internal static class RichestSets
{
    private const int Listed = 5;

    public static StatTable Find(Game game, SearchControl control)
    {
        TopN<(TileSet Tiles, int Values)> richest = new(Listed);
        SetSpace space = SetSpace.Of(game);
        double done = 0;
        IEnumerable<SetList> blocks = BlockPlanner.Plan(space, game.Size <= 6 ? 400 : 30).Select(block => block.ToList());
        foreach (
            (SetList sets, int[] counts) in control.Map(blocks, (sets, cancellation) =>
                (sets, new ValueCounter().Count(sets, cancellation))
            )
        )
        {
            // The lowest keys are kept, so the bits are flipped to keep the highest counts.
            for (int set = 0; set < sets.Count; set++)
                richest.Offer(~(UInt128)counts[set], (sets.SetAt(set), counts[set]));
            control.Deadline.Renew();
            done += sets.Count;
            control.Progress.ReportTried(done, (double)space.Count);
        }

        IEnumerable<Cell[]> rows = richest.InOrder().Select(row => (Cell[])[row.Tiles, row.Values]);
        return StatTable.Of(GameStatistics.ValuesTable, "The sets that make the most values", "tiles[],values", rows);
    }
}
