using System.Collections.Concurrent;
using CountdownDb.Census;
using CountdownDb.JobUnits;
using CountdownDb.Rules;

namespace CountdownDb.Benchmarks;

/// <summary>
/// Counts `extended` in 84 blocks, so that another solver's total can be compared a piece at a time. Block 1-0-2-3 has one
/// tile from 1..25, none from 26..50, two from 51..75 and three from 76..100.
/// </summary>
internal static class ExtendedBlocks
{
    private const string Header = "block,sets,solvable,perfect,sum_of_targets,distance_1,distance_2,distance_3,distance_4";
    private const int Bands = 4;
    private const int BandWidth = 25;

    private static readonly Game Extended = Measure.Games.Named("extended");

    /// <summary>Appends a line for each block that the file lacks, so a run that was stopped resumes.</summary>
    public static void Count(string path)
    {
        if (!File.Exists(path))
            File.WriteAllLines(path, [Header]);
        HashSet<string> done = [.. File.ReadLines(path).Select(line => line.Split(',')[0])];
        foreach (int[] block in Blocks(Bands, Extended.Size).Where(block => !done.Contains(Name(block))))
            File.AppendAllLines(path, [Line(block)]);
    }

    /// <summary>Distances are to the nearest value in the range, as in the paper.</summary>
    private static string Line(int[] block)
    {
        // The census halves its bands, so each of its units lies within one block.
        JobPlan plan = new(new JobSpec(Stage.Census, Extended) { NearestInRange = true });
        CensusTotals totals = new(Extended.TargetCount);
        int[] units = [.. Enumerable.Range(0, plan.Units).Where(unit => BlockOf(plan.Block(unit)[0]).SequenceEqual(block))];

        // Units differ in cost, so a fixed share for each core would leave one idle.
        foreach (UnitResult result in Partitioner.Create(units, loadBalance: true).AsParallel().Select(unit => plan.Solve(unit, default)))
            totals.Add(((CensusUnit)result).Totals);

        long sumOfTargets = totals.PerTarget.ToArray().Select((sets, index) => sets * (Extended.FirstTarget + index)).Sum();
        return $"{Name(block)},{totals.Sets},{totals.Solvable},{totals.Perfect},{sumOfTargets},{string.Join(',', totals.Distances[1..5].ToArray())}";
    }

    private static string Name(int[] block) => string.Join('-', block);

    private static IEnumerable<int> BlockOf(TileSet set) =>
        Enumerable.Range(0, Bands).Select(band => set.Items.Count(tile => (tile - 1) / BandWidth == band));

    private static IEnumerable<int[]> Blocks(int bands, int tiles) =>
        bands == 1
            ?
            [
                [tiles],
            ]
            : Enumerable.Range(0, tiles + 1).SelectMany(first => Blocks(bands - 1, tiles - first).Select(int[] (rest) => [first, .. rest]));
}
