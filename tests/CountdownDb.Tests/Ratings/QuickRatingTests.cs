using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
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

    [Fact]
    public void Every_weight_is_a_whole_number_of_hundredths() =>
        Assert.All(FittedWeights.All, weight => Assert.Equal(weight, PriceList.Hundredths(weight) / 100f));
}
