using CountdownDb.Analysis;
using CountdownDb.Ratings;
using CountdownDb.Rules;

namespace CountdownDb.Tests.Ratings;

/// <summary>A puzzle's method must not depend on whether it was found alone or with the rest of its set.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public class MethodsOfRangeTests
{
    // Twins and small tiles give many solutions that are equally easy, and the order of generation then decides.
    [Theory]
    [InlineData(2, new[] { 1, 2, 3, 4, 6, 8, 25, 50, 100 }, 6, Operators.All, 1)]
    [InlineData(1, new[] { 1, 2, 3, 4, 6, 8, 25, 50, 100 }, 6, Operators.All, 1)]
    [InlineData(2, new[] { 1, 2, 3, 4, 6 }, 5, Operators.All, 5)]
    [InlineData(2, new[] { 2, 3, 5, 7, 50, 97 }, 6, Operators.All & ~Operators.Divide, 1)]
    [InlineData(2, new[] { 3, 7, 100, 9_998, 9_999 }, 6, Operators.All, 1)]
    public void One_pass_finds_the_method_that_a_search_for_each_value_does(
        int model,
        int[] pool,
        int size,
        Operators operators,
        int minUsed
    )
    {
        const int Low = 20;
        const int High = 220;
        Random random = new(model + size + pool.Length);
        Analyser analyser = new(RatingModels.Numbered(model));
        SolveRules rules = new() { Operators = operators, MinUsed = minUsed };
        int compared = 0;
        for (int dealt = 0; dealt < 6; dealt++)
        {
            TileSet tiles = TileSet.Of(random.GetItems(pool, size));
            var methods = analyser.Methods(tiles, Low, High, rules, default);
            for (int value = Low; value <= High; value++)
            {
                RatedSolution alone = analyser.Analyse(tiles, value, rules).Solutions.FirstOrDefault();
                RatedSolution together = methods.GetValueOrDefault(value)?.Value;
                Assert.Equal(
                    ($"{alone?.Expression}", alone?.Technique, alone?.Effort, alone?.Tricks),
                    ($"{together?.Expression}", together?.Technique, together?.Effort, together?.Tricks)
                );
            }

            compared += methods.Count;
        }

        Assert.InRange(compared, 20, int.MaxValue);
    }
}
