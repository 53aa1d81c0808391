namespace CountdownDb.Sets;

/// <summary>
/// Cuts a space into blocks. The tile values are cut into bands, and a block is the sets that take given
/// numbers of tiles from each band. Such sets share far more subsets than a run of neighbours does.
/// </summary>
internal static class BlockPlanner
{
    /// <summary>Gives the same blocks in the same order on every machine, because checkpoints refer to them by number.</summary>
    public static List<SetSpace> Plan(SetSpace space, int mostSets)
    {
        List<SetSpace> blocks = [];
        Divide(space, [new Band(0, space.ValueCount, space.Size, 0)], (uint)mostSets, blocks);
        return blocks;
    }

    /// <summary>Halves the widest band, and shares its tiles between the halves in every way, until each block is small enough.</summary>
    private static void Divide(SetSpace space, List<Band> bands, uint mostSets, List<SetSpace> blocks)
    {
        if (space.Count <= mostSets)
        {
            if (space.Count > 0)
                blocks.Add(space);
            return;
        }

        Band widest = bands.Where(band => band.Tiles > 0).MaxBy(band => band.End - band.Start)
            ?? throw new InvalidOperationException("A set has no tiles.");
        int middle = (widest.Start + widest.End) / 2;
        for (int upper = 0; upper <= widest.Tiles; upper++)
        {
            List<Band> halved =
            [
                .. bands.Where(band => band != widest),
                new Band(widest.Start, middle, widest.Tiles - upper, widest.TilesAbove + upper),
                new Band(middle, widest.End, upper, widest.TilesAbove),
            ];
            Divide(space.Narrow(middle, widest.TilesAbove + upper), halved, mostSets, blocks);
        }
    }

    /// <summary>A run of the space's distinct values, with how many tiles a set takes from it and from the values above it.</summary>
    private sealed record Band(int Start, int End, int Tiles, int TilesAbove);
}
