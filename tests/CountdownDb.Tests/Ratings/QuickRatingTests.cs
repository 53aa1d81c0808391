using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Ratings.Model2;
using CountdownDb.Ratings.QuickRating;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Tests.Ratings;

/// <summary>The quick way to rate a range is held to the generator that builds every solution in full.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public sealed class QuickRatingTests
{
    private static readonly QuickPlayerModel Quick = new();
    private static readonly PlayerModel Exact = new(FittedWeights.All);

    public static TheoryData<int[], int, int, int, Operators, int> Games =>
        new()
        {
            { [2, 3, 5, 7, 11, 13, 17, 29, 47, 53, 71, 97], 6, 100, 999, Operators.All, 12 },
            { [.. Enumerable.Range(1, 100)], 6, 100, 999, Operators.All, 12 },
            { [1, 2, 3, 4, 6, 12], 6, 52, 150, Operators.All, 25 },
            { [2, 5, 10, 50, 60, 120, 300, 3_600], 5, 52, 4_000, Operators.All, 60 },
            { [1, 2, 3, 7, 25, 100, 101, 1_200], 4, 60, 2_500, Operators.All, 60 },
            { [1, 2, 3, 5, 6, 8, 10, 25, 50, 100], 7, 1_000, 9_999, Operators.All, 2 },
            { [1, 2, 3, 4, 6], 7, 52, 300, Operators.All, 4 },
            { [1, 2, 3, 4, 7, 9, 25, 50, 100], 6, 100, 999, Operators.All & ~Operators.Divide, 12 },
            { [1, 2, 3, 4, 7, 9, 25, 50, 100], 6, 100, 999, Operators.All & ~Operators.Subtract, 12 },
            { [1, 2, 3, 4, 7, 9, 25, 50, 100], 6, 100, 999, Operators.Add | Operators.Multiply, 12 },
            { [1, 2, 3, 4, 7, 9, 25, 50, 100], 6, 60, 300, Operators.Add | Operators.Subtract, 20 },
            { [1, 2, 3, 4, 7, 9, 25, 50, 100], 6, 100, 999, Operators.Multiply | Operators.Divide, 20 },
        };

    [Theory]
    [MemberData(nameof(Games))]
    public void Every_column_is_the_exact_generators(int[] pool, int size, int first, int last, Operators operators, int sets)
    {
        Random random = new(sets + size + first);
        SolveRules rules = new() { Operators = operators };
        int ratedQuickly = 0;
        for (int dealt = 0; dealt < sets; dealt++)
        {
            TileSet tiles = TileSet.Of(random.GetItems(pool, size));
            var results = EveryTargetSolver.Solve(SetList.Of(tiles), new NumberRange(first, last), rules, everyOperation: true, default)[0];
            (var quick, var exact) = (
                new Analyser(Quick).Analyse(results, rules, default),
                new Analyser(Exact).Analyse(results, rules, default)
            );
            Assert.All(AnalysisColumn.All, column =>
                Assert.True(column.In(exact).Bytes.SequenceEqual(column.In(quick).Bytes), $"The {column.Name} of {tiles} differ.")
            );
            ratedQuickly += Quick.TallyQuickly(tiles, rules, results.Nearest(0) - 1, new ValueTally[last - first], default) is null ? 0 : 1;
        }

        Assert.InRange(ratedQuickly, sets / 2, sets);
    }

    [Fact]
    public void The_quick_chances_lie_well_within_their_bound()
    {
        TileSet tiles = TileSet.Of(3, 6, 7, 9, 25, 100);
        var tallies = new ValueTally[900];
        var unsure = Quick.TallyQuickly(tiles, SolveRules.Standard, 100, tallies, default);
        Assert.InRange(unsure.Count, 0, 9);
        for (int value = 101; value < 1_000; value += 7)
        {
            double exact = new Analyser(Exact).Tally(tiles, value, SolveRules.Standard, default).Chances;
            Assert.InRange(tallies[value - 100].Chances, exact * (1 - 8e-6), exact * (1 + 8e-6));
        }
    }

    [Theory]
    [InlineData(new[] { 1, 2, 3, 4, 6, 8, 9, 25, 75 }, 6)]
    [InlineData(new[] { 2, 3, 4, 6, 12, 50, 100 }, 5)]
    public void A_method_has_the_shape_that_its_text_has(int[] pool, int size)
    {
        Random random = new(size);
        int sure = 0;
        for (int dealt = 0; dealt < 8; dealt++)
        {
            TileSet tiles = TileSet.Of(random.GetItems(pool, size));
            var puzzles = Enumerable
                .Range(0, 30)
                .Select(_ => PuzzleRecord.Of(new Puzzle(tiles, random.Next(55, 400)), SolveRules.Standard))
                .Where(puzzle => puzzle.IsSolvable)
                .ToList();
            foreach (var model in puzzles)
            {
                bool?[] answers = Quick.HaveShapeOf(
                    model.Analysis.Method.Expression,
                    tiles,
                    SolveRules.Standard,
                    puzzles.ConvertAll(puzzle => puzzle.Target),
                    default
                );
                Assert.All(puzzles.Zip(answers), pair => Assert.NotEqual(pair.First.Shape != model.Shape, pair.Second));
                sure += answers.Count(answer => answer == true);
            }
        }

        Assert.True(sure > 50);
    }

    [Fact]
    public void No_two_shapes_have_the_same_code()
    {
        // The lists hold the codes of the sums, and of the products, of each number of tiles. A tile can stand in either.
        List<ulong>[] sums =
        [
            [],
            [ShapeCode.OfTile(false), ShapeCode.OfTile(true)],
            [],
            [],
            [],
            [],
            [],
            [],
        ];
        List<ulong>[] products =
        [
            [],
            sums[1],
            [],
            [],
            [],
            [],
            [],
            [],
        ];
        static IEnumerable<ulong> Chains(List<ulong>[] terms, int tiles, int size, int firstChoice, bool isFirst)
        {
            if (tiles == 0)
                yield return 0;

            for (; size <= tiles - (isFirst ? 1 : 0); size++, firstChoice = 0)
            {
                for (int choice = firstChoice; choice < 2 * terms[size].Count; choice++)
                {
                    foreach (ulong rest in Chains(terms, tiles - size, size, choice, isFirst: false))
                        yield return rest + ShapeCode.OfTerm(terms[size][choice / 2], choice % 2 == 1);
                }
            }
        }

        for (int tiles = 2; tiles <= 7; tiles++)
        {
            sums[tiles] = [.. Chains(products, tiles, 1, 0, isFirst: true).Select(ShapeCode.OfSum)];
            products[tiles] = [.. Chains(sums, tiles, 1, 0, isFirst: true).Select(ShapeCode.OfProduct)];
        }

        ulong[] all = [.. sums.Concat(products.Skip(2)).SelectMany(codes => codes)];
        Array.Sort(all);
        Assert.True(all.Length > 1_000_000);
        Assert.Equal(0, all.Zip(all.Skip(1)).Count(pair => pair.First == pair.Second));
    }

    [Fact]
    public void Every_weight_is_a_whole_number_of_hundredths() =>
        Assert.All(FittedWeights.All, weight => Assert.Equal(weight, PriceList.Hundredths(weight) / 100f));
}
