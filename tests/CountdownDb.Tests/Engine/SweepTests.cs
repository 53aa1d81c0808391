using System.Collections.Concurrent;
using CountdownDb.Census;
using CountdownDb.EveryTarget;
using CountdownDb.JobUnits;
using CountdownDb.OneTarget;
using CountdownDb.ReachSweep.Vectors;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Tests.Engine;

[Trait(TestTier.Name, TestTier.Integration)]
public class SweepTests
{
    // The plain solver is far slower than any path, and every path is given the same sets.
    private static readonly ConcurrentDictionary<(TileSet, int, int), (int Nearest, int Operations)[]> PlainAnswers = [];

    public static TheoryData<string> Paths => [.. VectorPaths.Available.Select(path => path.ToString())];

    [Theory]
    [MemberData(nameof(Paths))]
    public void Every_path_agrees_with_the_plain_solver(string path)
    {
        var dice = new Dice(1);
        for (int round = 0; round < 90; round++)
        {
            int size = 1 + (round % 6),
                largest = dice.Pick(10, 100, 100, 1_000, 9_999),
                first = dice.Pick(1, 100, 700, 5_000),
                last = first + dice.Pick(0, 50, 900, 3_000);
            TileSet[] sets = [.. Enumerable.Range(0, size == 6 ? 3 : 8).Select(_ => dice.Tiles(size, largest)).Distinct()];
            AssertRight(new NearestBySweep(first, last, Enum.Parse<VectorPath>(path)).Solve(SetList.Of(sets)));
        }
    }

    // A lone set skips what is below its first gap, and prime tiles skip some dividends. Neither happens in this company.
    [Theory]
    [MemberData(nameof(Paths))]
    public void A_set_gives_the_same_alone_as_among_others(string path)
    {
        var dice = new Dice(2);
        for (int round = 0; round < 200; round++)
        {
            int size = 2 + (round % 6),
                first = dice.Pick(1, 100, 700);
            var set = dice.Tiles(size, dice.Pick(10, 30, 100, 2_000));
            var company = TileSet.Of([.. set.Span.ToArray().Select(tile => 2 * tile)]);
            var solver = new NearestBySweep(first, first + dice.Pick(0, 300, 900, 6_000), Enum.Parse<VectorPath>(path));
            var (alone, among) = (solver.Solve(SetList.Of(set))[0], solver.Solve(SetList.Of(set, company))[0]);
            Assert.True(alone.Misses.Bytes.SequenceEqual(among.Misses.Bytes), $"{set} from {first}");
            Assert.True(alone.Operations.Bytes.SequenceEqual(among.Operations.Bytes), $"{set} from {first}");
        }
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void Every_path_agrees_when_sets_share_their_parts(string path)
    {
        var game = new Game(null, Pool.Parse("1x2,6,31,32x2,75,99"), 6, new NumberRange(101, 999));
        AssertRight(new NearestBySweep(101, 999, Enum.Parse<VectorPath>(path)).Solve(SetSpace.Of(game).ToList()));
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void Every_path_reaches_the_standard_total(string path) =>
        Assert.Equal(
            10_871_986,
            new NearestBySweep(100, 999, Enum.Parse<VectorPath>(path))
                .Solve(SetSpace.Of(new GameCatalog().Standard).ToList())
                .Sum(set => set.Solvable)
        );

    [Theory]
    [InlineData("1 2 2 5 7 25 100", 1_000, 6_000)]
    [InlineData("9994 9995 9996 9997 9998 9999", 1, 3_000)]
    [InlineData("9998 9998 9999 9999 9999 9999 9999", 9_999_000, 9_999_999)]
    [InlineData("1 1 1 1 2 2 3 3", 1, 2_000)]
    [InlineData("9999", 1, 10)]
    public void Large_sets_and_tiles_do_not_overflow(string tiles, int first, int last) =>
        AssertRight(new NearestBySweep(first, last).Solve(SetList.Of(TileSet.FromText(tiles))));

    [Theory]
    [InlineData("2 3 7 8 9 10 25 75", 35_000)]
    [InlineData("1 1 3 4 4 6 7 8 50", 200_000)]
    [InlineData("1 1 2 3 4 6 6 7 10 25", 400_000)]
    [InlineData("9991 9992 9993 9993 9996 9997 9999 9999", 9_999_999)]
    public void Beyond_the_plain_solver_the_sweep_and_the_search_agree(string tiles, int last)
    {
        var set = TileSet.FromText(tiles);
        var results = new NearestBySweep(last - 5_000, last).Solve(SetList.Of(set))[0];
        var search = TargetSearch.For(set, new SolveRules());
        for (int index = 0; index < results.Count; index += 499)
        {
            var best = search.Nearest(results.FirstTarget + index);
            Assert.Equal(((int)best.Value, best.Operations), (results.Nearest(index), (int)results.Operations[index]));
        }
    }

    [Theory]
    [MemberData(nameof(Dice.Seeds), MemberType = typeof(Dice))]
    public void Distances_with_squares_agree_with_the_plain_solver(int seed)
    {
        var dice = new Dice(seed);
        for (int round = 0; round < 16; round++)
        {
            var set = dice.Tiles(1 + (round % 4));
            var rules = new SolveRules { Squares = dice.Pick(2, 7, 30, 150, 2_000, 100_000) };
            var plain = new ReferenceSolver(set, rules);
            var results = EveryTargetSolver.Solve(SetList.Of(set), new NumberRange(90, 400), rules, everyOperation: false, default)[0];
            Assert.Equal(
                Enumerable.Range(90, 311).Select(target => Math.Abs(plain.Solve(target).Nearest - target)),
                Enumerable.Range(0, 311).Select(results.Distance)
            );
        }
    }

    [Theory]
    [InlineData(false, 744_561, 100_767)]
    [InlineData(true, 743_896, 100_517)]
    public void The_census_gives_both_ways_of_measuring_distance(bool nearestInRange, long oneAway, long twoAway)
    {
        var game = Asked.Game("range=101..999");
        var (totals, perfect) = CensusCounter.Count(
            game,
            [SetSpace.Of(game).ToList()],
            NumberRange.Any,
            NumberRange.Only(game.TargetCount),
            nearestInRange,
            default
        )[0];
        Assert.Equal([10_858_746, oneAway, twoAway], totals.Distances[..3].ToArray());
        Assert.Equal((1_226, 1_226, 9_017), (totals.Perfect, Bits.Count(perfect), totals.PerTarget[947 - 101]));
        Assert.Equal(totals.Puzzles, totals.Distances.ToArray().Sum());
    }

    [Fact]
    public void Units_counted_in_one_sweep_are_as_when_counted_apart()
    {
        var plan = new JobPlan(new JobSpec(Stage.Census, Asked.Game("pool=3..17x6")));
        var units = Enumerable.Range(0, plan.Units).ToArray();
        Assert.True(plan.FitsOneSweep && units.Length > 2);
        Assert.All(units.Zip(plan.Count(units, default)), unit =>
        {
            var apart = (CensusUnit)plan.Solve(unit.First, default);
            Assert.Equal(apart.Totals.ToBytes(), unit.Second.Totals.ToBytes());
            Assert.Equal(apart.Marks, unit.Second.Marks);
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(255)]
    [InlineData(600)]
    public void Counts_by_target_add_up_however_the_sets_are_grouped(int setsInGroup)
    {
        const int First = 70,
            Targets = 400;
        var random = new Random(setsInGroup);
        ulong[][] sets =
        [
            .. Enumerable.Range(0, 700).Select(_ => Enumerable.Range(0, 8).Select(_ => (ulong)~random.NextInt64()).ToArray()),
        ];
        var all = new TargetCounts(Targets, First);
        foreach (ulong[][] group in sets.Chunk(setsInGroup))
        {
            var counts = new TargetCounts(Targets, First);
            Array.ForEach(group, set => counts.Add(set));
            all.Add(counts);
        }

        Assert.Equal(Enumerable.Range(First, Targets).Select(target => sets.LongCount(set => Bits.Has(set, target))), all.Counts.ToArray());
    }

    private static (int Nearest, int Operations)[] SolvePlainly(SetResults results)
    {
        var plain = new ReferenceSolver(results.Set, new SolveRules());
        return
        [
            .. Enumerable.Range(results.FirstTarget, results.Count).Select(plain.Solve).Select(best => (best.Nearest, best.Operations)),
        ];
    }

    private static void AssertRight(SetResults[] all)
    {
        foreach (var results in all)
        {
            var answers = PlainAnswers.GetOrAdd((results.Set, results.FirstTarget, results.Count), _ => SolvePlainly(results));
            for (int index = 0; index < results.Count; index++)
            {
                var (nearest, operations) = answers[index];
                if ((nearest, operations) != (results.Nearest(index), results.Operations[index]))
                    Assert.Fail(
                        $"{results.FirstTarget + index} from {results.Set}: {results.Nearest(index)} in {results.Operations[index]}, not {nearest} in {operations}"
                    );
            }
        }
    }
}
