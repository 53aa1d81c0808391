using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.Analysis;
using CountdownDb.Census;
using CountdownDb.EveryTarget;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>The statistics that look at every puzzle. All but the distances count solvable puzzles only.</summary>
internal sealed class PuzzleStatistics(Game game)
{
    private const int ListedPeaks = 10;

    private readonly long[] _distances = new long[CensusTotals.DistanceClasses];
    private readonly long[] _operations = new long[byte.MaxValue];
    private readonly long[] _solutionClasses = new long[64];
    private readonly long[] _techniques = new long[Techniques.Names.Count];
    private readonly long[,] _difficulties = new long[DifficultyModel.Hardest + 1, game.Size + 1];
    private readonly (long Sets, double Dealt, long Longest)[] _targets = new (long, double, long)[game.TargetCount];
    private readonly TopN<(Puzzle Puzzle, long Peak)> _peaks = new(ListedPeaks);
    private long _sets;
    private double _dealt;
    private bool _hasAnalysis;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(SetResults results, double ways)
    {
        _sets++;
        _dealt += ways;
        _hasAnalysis = results.Analysis is not null;
        int large = results.Set.Large;
        Column? Analysed(AnalysisColumn column) => results.Analysis is null ? null : column.In(results.Analysis);
        Column? solutions = Analysed(AnalysisColumn.Solutions);
        Column? techniques = Analysed(AnalysisColumn.Techniques);
        Column? difficulties = Analysed(AnalysisColumn.Difficulties);
        Column? peaks = Analysed(AnalysisColumn.Peaks);
        for (int index = 0; index < results.Count; index++)
        {
            int distance = results.Distance(index);
            _distances[Math.Min(distance, _distances.Length - 1)]++;
            if (distance > 0)
                continue;
            long operations = results.Operations![index];
            _operations[operations]++;
            ref (long Sets, double Dealt, long Longest) target = ref _targets[index];
            target = (target.Sets + 1, target.Dealt + ways, target.Longest + (operations >= game.Size - 1 ? 1 : 0));
            if (solutions is null || techniques is null || difficulties is null || peaks is null)
                continue;

            // The classes are 1, 2, 3 to 4, 5 to 8, and so on.
            _solutionClasses[64 - BitOperations.LeadingZeroCount((ulong)solutions[index] - 1)]++;
            _techniques[techniques[index]]++;
            _difficulties[difficulties[index], large]++;
            // The lowest keys are kept, so the bits are flipped to keep the highest peaks.
            UInt128 key = ~(UInt128)peaks[index];
            if (_peaks.Cutoff is not { } cutoff || key < cutoff)
                _peaks.Offer(key, (new Puzzle(results.Set, results.FirstTarget + index), peaks[index]));
        }
    }

    public IEnumerable<StatTable> Tables()
    {
        yield return Counts("distance", "Distance to the target", _distances, index =>
            index == _distances.Length - 1 ? $"{index}.." : $"{index}"
        );
        Cell[][] targets =
        [
            .. _targets.Select(
                (target, index) =>
                    (Cell[])
                        [
                            game.FirstTarget + index,
                            target.Sets,
                            StatTable.Percent(target.Sets, _sets),
                            StatTable.Percent(target.Dealt, _dealt),
                            target.Longest,
                        ]
            ),
        ];
        const string TargetColumns = "target,sets,percent%,percent_as_dealt%,sets_needing_most_steps";
        yield return StatTable.Of("targets", "Success by target", TargetColumns, targets, "percent");
        yield return StatTable.Of(
            "extremes",
            "Easiest and hardest targets",
            $"kind#,{TargetColumns}",
            [
                .. targets.OrderByDescending(row => row[1].Number).Take(5).Select(row => (Cell[])["easiest", .. row]),
                .. targets.OrderBy(row => row[1].Number).Take(5).Select(row => (Cell[])["hardest", .. row]),
            ]
        );
        yield return Counts("operations", "Fewest operations", _operations, index => $"{index}");
        if (!_hasAnalysis)
            yield break;

        yield return Counts("solutions", "Distinct solutions", _solutionClasses, index =>
            new NumberRange((1L << index >> 1) + 1, 1L << index).ToString()
        );
        yield return Counts("technique", "The technique that is needed", _techniques, index => Techniques.Names[index]) with
        {
            Charted = null,
        };
        yield return Levels();
        yield return StatTable.Of(
            "peaks",
            "The largest peaks",
            "tiles[],target,peak",
            _peaks.InOrder().Select(row => (Cell[])[row.Puzzle.Set, row.Puzzle.Target, row.Peak])
        );
    }

    private StatTable Levels()
    {
        (int Difficulty, int Large, long Puzzles)[] counts =
        [
            .. Enumerable
                .Range(0, DifficultyModel.Hardest + 1)
                .SelectMany(
                    _ => Enumerable.Range(0, game.Size + 1),
                    (difficulty, large) => (difficulty, large, Puzzles: _difficulties[difficulty, large])
                )
                .Where(count => count.Puzzles > 0),
        ];
        int[] larges = [.. counts.Select(count => count.Large).Distinct().Order()];
        bool hasChance = TelevisedRound.Covers(game) && TelevisedRound.Targets.Covers(game.Targets);
        string columns =
            string.Join(',', ["level", "puzzles", .. larges.Select(large => $"large_{large}")]) + (hasChance ? ",mean_chance" : "");
        return StatTable.Of(
            "levels",
            "Levels, by number of large tiles",
            columns,
            Enumerable.Range(1, DifficultyModel.Levels).Select(Row),
            "puzzles"
        );

        Cell[] Row(int level)
        {
            var own = Array.FindAll(counts, count => DifficultyModel.Level(count.Difficulty) == level);
            long puzzles = own.Sum(count => count.Puzzles);
            Cell[] cells =
            [
                level,
                puzzles,
                .. larges.Select(large => (Cell)own.Where(count => count.Large == large).Sum(count => count.Puzzles)),
            ];
            if (!hasChance)
                return cells;
            long? chances = own.Sum(count =>
                count.Puzzles * TelevisedRound.Chance(game.Model, count.Difficulty, count.Large, isSolvable: true)
            );
            return [.. cells, puzzles == 0 ? null : (chances + (puzzles / 2)) / puzzles];
        }
    }

    private static StatTable Counts(string key, string title, long[] counts, Func<int, string> label) =>
        StatTable.Of(
            key,
            title,
            $"{key}#,puzzles,percent%",
            counts
                .Index()
                .Where(row => row.Item > 0)
                .Select(row => (Cell[])[label(row.Index), row.Item, StatTable.Percent(row.Item, counts.Sum())]),
            "percent"
        );
}
