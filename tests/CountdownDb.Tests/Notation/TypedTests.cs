using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Tests.Notation;

[Trait(TestTier.Name, TestTier.Unit)]
public class TypedTests
{
    [Theory]
    [InlineData("3-6-25-50-75-100:952")]
    [InlineData("100 75 50 25 6 3 → 952")]
    [InlineData("100 75 50 25 6 3 --> 952")]
    [InlineData("100 75 50 25 6 3 => 952!")]
    [InlineData("100 75 50 25 6 3 - 952")]
    [InlineData("100 75 50 25 6 3 | 952")]
    [InlineData("100, 75, 50, 25, 6, 3 / 952")]
    [InlineData("R14: 25, 100, 75, 50, 3, 6. Target: 952.")]
    [InlineData("Round 9: Target 952 from 25 50 75 100 3 6")]
    [InlineData("Episode 3, round 6 - numbers: 25 50 75 100 3 6; TARGET = 952")]
    [InlineData("12. 25 50 75 100 3 6 = 952")]
    [InlineData("Make 952 using 25, 50, 75, 100, 3 and 6")]
    [InlineData("952 from 25 50 75 100 3 6")]
    [InlineData("952: 25 50 75 100 3 6")]
    [InlineData("4L 3 6 @952")]
    [InlineData("Números: 25 50 75 100 3 6 Objetivo: 952")]
    [InlineData("2210 2026-03-02 25 50 75 100 3 6 952")]
    [InlineData("952 4L 3 6")]
    [InlineData("4L: 25 50 75 100 3 6 -> 952")]
    [InlineData("Can you make 952 from 25, 50, 75, 100, 3 and 6?")]
    [InlineData("4 large, 3, 6 -> 952")]
    [InlineData("3 6 4l 952")]
    [InlineData("25,50,75,100,3,6,952")]
    [InlineData("3,6,25,50,75,100 952")]
    [InlineData("3,6,25,50,75,100:952")]
    [InlineData("952 3 6 25 50 75 100")]
    [InlineData("[3, 6, 25, 50, 75, 100] (952)")]
    [InlineData("3\t6\u00A025 50 75 100\n952")]
    [InlineData("3 6 25 50 75 100 to make 952")]
    [InlineData("3/6/25/50/75/100 T952")]
    [InlineData("25 50 75 100 3 6/952")]
    [InlineData("2024-03-28: 25 50 75 100 3 6 952")]
    [InlineData("Use the numbers [25, 50, 75, 100, 3, 6] to write a sum that equals 952.")]
    [InlineData("Target: 952 Available: [25, 50, 75, 100, 3, 6]")]
    [InlineData("Calculate 952 using all of these six numbers: 25, 50, 75, 100, 3 and 6. Each may be used once.")]
    [InlineData("Given 25, 50, 75, 100, 3, 6, create an equation that equals 952. Reply as in <answer> (1 + 2) / 3 </answer>.")]
    public void One_puzzle_in_many_forms(string text) => Assert.Equal("3-6-25-50-75-100:952", PuzzleText.ParseWhole(text).Id);

    [Theory]
    [InlineData("2 4 5 9=87", "2 4 5 9", 87)]
    [InlineData("2 4 5 9 87", "2 4 5 9 87", null)]
    [InlineData("2 400 9", "2 9 400", null)]
    [InlineData("400 2 400", "2 400 400", null)]
    [InlineData("7 8 9 75 3,407", "7 8 9 75", 3_407)]
    [InlineData("7 8 9 75 -> 1,234,567", "7 8 9 75", 1_234_567)]
    [InlineData("7 8 9 75,100 -> 500", "7 8 9 75 100", 500)]
    [InlineData("7 8 9 75,100", "7 8 9 75 100", null)]
    [InlineData("N2: 1L 75 3 6 -> 952", "3 6 75", 952)]
    [InlineData("75:933", "75", 933)]
    public void A_target_is_marked_or_stands_out(string text, string tiles, int? target) =>
        Assert.Equal(new TypedPuzzle(TileSet.FromText(tiles), target), PuzzleText.Parse(text));

    [Theory]
    [InlineData("0 1 2 -> 5", "0 cannot be a tile")]
    [InlineData("1 two 3 -> 5", "'two' cannot be a tile")]
    [InlineData("1 2.5 3 -> 5", "'2.5' cannot be a tile")]
    [InlineData("1 -2 3 -> 5", "'-2' cannot be a tile")]
    [InlineData("1 2 10000 3 -> 5", "1 to 9,999")]
    [InlineData("1 2 -> 10000000", "1 to 9,999,999")]
    [InlineData("1 2 -> 99999999999999999999999", "far too large")]
    [InlineData("1 1 1 1 1 1 1 1 1 1 1 1 1 -> 5", "1 to 12 tiles")]
    [InlineData("target 5 1 2 target 6", "two targets")]
    [InlineData("1 2 3", "no target")]
    [InlineData("2 2 3 3 4 4          57/899", "'57/899' looks like a tally")]
    [InlineData("2,2,3,3,4,4 57/899", "looks like a tally")]
    [InlineData("2003-02-01 952", "is a date")]
    [InlineData("Please use 25, 50, 75, 1OO, 3, 6 to reach exactly 952", "cannot be a tile")]
    [InlineData("Please use 25, 50, 75, 100, 3 and six to reach exactly 952", "cannot be a tile")]
    [InlineData("Please use [1, 2.5, 3, 4] to reach exactly 24", "cannot be a tile")]
    [InlineData("Please use [1, 2] or else [3, 4] to reach exactly 7", "cannot be a tile")]
    public void A_mistake_is_named(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => PuzzleText.ParseWhole(text)).Message);

    [Theory]
    [InlineData("25 50 75 100 3 6 100", "3-6-25-50-75-100:100")]
    [InlineData("100 25 50 75 100 3 6", "3-6-25-50-75-100:100")]
    public void One_number_more_than_the_game_deals_is_the_target(string text, string id) =>
        Assert.Equal(id, PuzzleText.ParseWhole(text, game: new GameCatalog().Standard).Id);

    [Theory]
    [InlineData("4", "4")]
    [InlineData("2-5", "2..5")]
    [InlineData(" 2 .. 5 ", "2..5")]
    [InlineData("3+", "3..")]
    [InlineData("..7", "0..7")]
    [InlineData("10,000..", "10000..")]
    public void Ranges(string text, string meaning) => Assert.Equal(meaning, NumberRange.Parse(text, "ops").ToString());

    [Fact]
    public void A_pool_has_one_spelling() => Assert.Equal("1..3x2,5x3,25", Pool.Parse("25, 5x2 5,3x2;1-2X2").ToString());
}
