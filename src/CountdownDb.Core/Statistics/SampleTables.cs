using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CountdownDb.Analysis;
using CountdownDb.Census;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>The tables that a sample of sets can estimate. They have percentages with errors, and no count of the whole game's results.</summary>
internal sealed class SampleTables(Game game, UInt128 allSets)
{
    private const string Percent = "percent%,error%";
    private const string SuccessColumns = $"sampled,{Percent},percent_as_dealt%,error_as_dealt%";
    private const int MinSetsInRow = 10;

    private readonly Dictionary<int, Solved> _byLarge = [];
    private readonly Dictionary<int, Solved> _byTile = [];
    private readonly Share[] _distances = new Share[CensusTotals.DistanceClasses];
    private readonly Share[] _operations = new Share[game.Size];
    private readonly Share[] _levels = new Share[DifficultyModel.Levels + 1];
    private readonly long[] _reaching = new long[game.TargetCount];
    private readonly MissedTargets _missed = new(game.TargetCount);
    private Solved _all;

    public static IReadOnlyList<string> Keys { get; } =
    ["totals", "distance", "large", "tiles", "targets", "missed", "operations", "levels"];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(SetResults results)
    {
        Span<int> distances = stackalloc int[_distances.Length];
        Span<int> operations = stackalloc int[_operations.Length];
        Column? steps = game.Squares == 0 ? results.Operations : null;
        for (int index = 0; index < results.Count; index++)
        {
            int distance = results.Distance(index);
            distances[Math.Min(distance, distances.Length - 1)]++;
            if (distance > 0)
                continue;
            _reaching[index]++;
            if (steps is not null)
                operations[(int)steps[index]]++;
        }

        AddEach(_distances, distances, results.Count);
        AddEach(_operations, operations, results.Solvable);
        _missed.Add(results.Solvable);

        double ways = game.Pool.WaysToDeal(results.Set);
        _all.Add(results, ways);
        CollectionsMarshal.GetValueRefOrAddDefault(_byLarge, results.Set.Large, out _).Add(results, ways);
        foreach (int tile in results.Set.Items.Distinct())
            CollectionsMarshal.GetValueRefOrAddDefault(_byTile, tile, out _).Add(results, ways);
    }

    public void AddLevels(SetResults analysed)
    {
        Span<int> levels = stackalloc int[_levels.Length];
        for (int index = 0; index < analysed.Count; index++)
            levels[DifficultyModel.Level((int)AnalysisColumn.Difficulties.In(analysed.Analysis!)[index])] +=
                analysed.Distance(index) == 0 ? 1 : 0;
        AddEach(_levels, levels, analysed.Solvable);
    }

    public IEnumerable<StatTable> Tables()
    {
        long sets = _all.Sets;
        yield return StatTable.Of(
            "totals",
            "The whole game",
            $"sets,{SuccessColumns}",
            [
                [Cell.Big(allSets), .. _all.Cells()],
            ]
        );
        yield return Shares("distance", "Distance to the target", "distance#", _distances, index =>
            index == _distances.Length - 1 ? $"{index}.." : $"{index}"
        );
        yield return StatTable.Of(
            "large",
            "Success by number of large tiles",
            $"large,{SuccessColumns}",
            Rows(_byLarge),
            "percent_as_dealt"
        );
        yield return StatTable.Of("tiles", "Success by tile", $"tile,{SuccessColumns}", Rows(_byTile), "percent");
        yield return StatTable.Of(
            "targets",
            "Success by target",
            $"target,{Percent}",
            _reaching.Select((reaching, index) => (Cell[])[game.FirstTarget + index, .. Share.OfSets(reaching, sets).Cells()]),
            "percent"
        );
        yield return StatTable.Of(
            "missed",
            "Targets missed per set",
            $"missed#,{Percent}",
            _missed.Classes().Select(row => (Cell[])[row.Missed, .. Share.OfSets(row.Sets, sets).Cells()]),
            "percent"
        );
        yield return Shares("operations", "Fewest operations", "operations#", _operations, index => $"{index}");
        yield return Shares("levels", "Levels", "level", _levels, index => index);
    }

    private static void AddEach(Share[] shares, ReadOnlySpan<int> parts, int whole)
    {
        for (int index = 0; index < shares.Length; index++)
            shares[index].Add(parts[index], whole);
    }

    private static IEnumerable<Cell[]> Rows(Dictionary<int, Solved> groups) =>
        groups
            .Where(group => group.Value.Sets >= MinSetsInRow)
            .OrderBy(group => group.Key)
            .Select(group => (Cell[])[group.Key, .. group.Value.Cells()]);

    private static StatTable Shares(string key, string title, string column, Share[] shares, Func<int, Cell> label) =>
        StatTable.Of(
            key,
            title,
            $"{column},{Percent}",
            shares.Index().Where(row => !row.Item.IsZero).Select(row => (Cell[])[label(row.Index), .. row.Item.Cells()]),
            "percent"
        );

    private struct Solved
    {
        private Share _once;
        private Share _asDealt;

        public readonly long Sets => _once.Sets;

        public void Add(SetResults results, double ways)
        {
            _once.Add(results.Solvable, results.Count);
            _asDealt.Add(ways * results.Solvable, ways * results.Count);
        }

        public readonly Cell[] Cells() => [Sets, .. _once.Cells(), .. _asDealt.Cells()];
    }
}
