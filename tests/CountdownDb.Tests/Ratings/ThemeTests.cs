using CountdownDb.Files.Printing;
using CountdownDb.Notation;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Themes;

namespace CountdownDb.Tests.Ratings;

[Trait(TestTier.Name, TestTier.Unit)]
public class ThemeTests
{
    [Theory]
    [InlineData("decoy", "5 6 8 10 50 100 911", "2 50 100 100", "one solution is the 100 itself")]
    [InlineData("decoy", "2 3 50 6", "2 3 10 6", "the largest is not large")]
    [InlineData("decoy", "3 4 50 7", "3 50 50 53", "a twin is used")]
    [InlineData("factorise", "3 4 5 35", "3 4 5 17", "it ends on a sum")]
    [InlineData("split", "2 3 9 100 929", "4 7 10 110", "it ends on the product")]
    [InlineData("split", "2 2 25 50 75 100 551", "3 3 25 50 75 100 901", "its sum only makes a 1")]
    [InlineData("long-multiply", "5 6 7 9 176", "4 6 7 9 160", "one sum is only 10")]
    [InlineData("make-one", "7 7 25 26", "1 7 25 26", "the 1 is a tile")]
    [InlineData("divide", "3 75 25", "7 7 25 26", "the quotient is 1")]
    [InlineData("divide-by-large", "25 75 3", "3 75 25", "the divisor is small")]
    [InlineData("rule-937", "3 5 25 50 75 100 938", "6 6 25 50 75 100 942", "one solution does without it")]
    [InlineData("every-tile", "3 4 5 60", "3 4 5 20", "a tile is spare")]
    [InlineData("one-way", "2 3 6", "2 2 4", "there are two")]
    [InlineData("island", "3 5 15", "1 3 5 15", "16 can be made")]
    [InlineData("gem", "2 3 4 7 10 25 972", "2 3 4 7 10 25 250", "it is short and easy")]
    [InlineData("so-near", "3 6 25 50 75 100 952", "3 6 25 50 75 100 953", "it is the easy one of the two")]
    public void A_puzzle_has_a_theme_that_another_only_nearly_has(string theme, string has, string nearly, string why)
    {
        Assert.Contains(theme, PuzzleThemes.NamesOf(Rated(has)));
        Assert.True(Rated(nearly).IsSolvable && !PuzzleThemes.NamesOf(Rated(nearly)).Contains(theme), why);
    }

    [Fact]
    public void A_target_that_cannot_be_made_has_none_and_an_unrated_puzzle_has_null()
    {
        Assert.Equal((0, 0), (PuzzleThemes.NamesOf(Rated("3 5 16")).Length, Rated("3 5 16").Tease));
        Assert.Equal((null, null), (PuzzleThemes.NamesOf(Rated("1 2 3 4 5 6 7 8 100")), Rated("1 2 3 4 5 6 7 8 100").Tease));
    }

    [Fact]
    public void Every_theme_has_words_and_an_example_that_has_it()
    {
        Assert.Empty(PuzzleThemes.All.SelectMany(theme => theme.Implies).Except(PuzzleThemes.Names));
        Assert.All(PuzzleThemes.All, theme => Assert.Contains(theme.Name, PuzzleThemes.NamesOf(Rated(theme.Example))));
        Assert.All(PuzzleThemes.Names, name => Assert.NotEqual(name, ThemeWords.Label(name)));
    }

    [Theory]
    [InlineData("6 6 25 50 75 100 942", "is 937.5, so the rest need only make up the gap of 4.5.")]
    [InlineData("1 6 6 50 75 100 203", "Cancel first: 75 ÷ 50 is 3/2, so 136 × 75 ÷ 50 is 204.")]
    [InlineData("1 1 4 5 6 7 899", "Build both factors: 899 is 31 × 29.")]
    [InlineData("6 7 8 10 50 100 769", "(100 − 6) × 8 is 800 − 48.")]
    [InlineData("7 7 25 26", "Make a 1 of your own: 7 ÷ 7.")]
    public void The_host_is_taught_the_trick(string puzzle, string words) => Assert.Contains(words, Interest.Of(Rated(puzzle)).Lesson);

    [Fact]
    public void The_famous_round_names_its_near_miss() =>
        Assert.StartsWith("Most will declare 953: ", Interest.Of(Rated("3 6 25 50 75 100 952")).Expected());

    [Theory]
    [InlineData("3 + 8 * (75 - 2)", "(100 - 9) * 7 + 1", true)]
    [InlineData("50 - (6 - 4)", "25 + 3 - 1", true)]
    [InlineData("75 / (10 / 2)", "3 * 50 / 6", true)]
    [InlineData("(75 + 3) * 8", "(8 + 3) * 75", false)]
    [InlineData("75 * 8 - 3", "75 * 8 + 3", false)]
    public void Methods_with_the_same_chains_have_one_shape(string one, string other, bool isSame) =>
        Assert.Equal(isSame, MethodShape.Outline(one) == MethodShape.Outline(other));

    [Fact]
    public void A_chance_is_explained_only_where_it_seems_to_disagree_with_a_level()
    {
        Assert.Contains("strong players", Wording.WhyChanceDiffers([(3, 75), (4, 79)]));
        Assert.Null(Wording.WhyChanceDiffers([(3, 75), (4, 70), (3, 80), (2, 0), (null, null)]));
    }

    private static PuzzleRecord Rated(string text) =>
        PuzzleRecord.Of(PuzzleText.ParseWhole(text.Contains(':') ? text : text.Insert(text.LastIndexOf(' '), " ->")), SolveRules.Standard);
}
