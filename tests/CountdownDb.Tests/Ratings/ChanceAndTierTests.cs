using CountdownDb.Files.Printing;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Tests.Ratings;

[Trait(TestTier.Name, TestTier.Integration)]
public class ChanceAndTierTests
{
    // Seven sets of the show's tiles, with targets on both sides of 100.
    private const string Televised = "--pool 1,3,6,9,25,50,100 --range 90..999";

    [Theory]
    [InlineData("1 1 2 2 9 100 --target 906", 90, 99)]
    [InlineData("3 6 25 50 75 100 --target 952", 1, 10)]
    [InlineData("1 1 2 2 3 3 --target 999", 0, 0)]
    [InlineData("1 1 2 2 9 100 --target 906 --model 1", null, null)]
    [InlineData("1 1 2 2 9 100 --target 906 --min-used 6", null, null)]
    [InlineData("1 1 2 2 9 100 --target 906 --squares 10", null, null)]
    [InlineData("1 1 2 2 9 100 --target 99", null, null)]
    [InlineData("1 1 1 2 9 100 --target 906", null, null)]
    [InlineData("1 1 2 2 9 37 --target 906", null, null)]
    [InlineData("1 2 2 9 100 --target 906", null, null)]
    public void Only_a_round_that_could_be_televised_has_a_chance(string puzzle, int? least, int? most)
    {
        using var sandbox = new Sandbox();
        int? chance = (int?)sandbox.Rows($"solve {puzzle} --columns chance")[0]["chance"];
        Assert.True(least is null ? chance is null : chance >= least && chance <= most, $"{chance}");
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 20)]
    [InlineData(35, 60)]
    [InlineData(99, 200)]
    public void The_criterion_and_the_sort_agree_with_the_field_stored_or_live(int least, int most)
    {
        using var sandbox = new Sandbox();
        string query = $"query {Televised} --distance 0.. --limit all";
        var all = sandbox.Rows($"{query} --columns id,chance");
        var wanted = all.Where(row => (int?)row["chance"] >= least && (int?)row["chance"] <= most).ToList();
        string[] ids = [.. wanted.Select(row => (string)row["id"])];
        Assert.NotEmpty(ids);
        Assert.Equal(ids, sandbox.Ids($"{query} --chance {least}..{most}"));

        sandbox.Run($"build {Televised}").Succeeded();
        Assert.Equal(ids, sandbox.Ids($"{query} --chance {least}..{most}"));
        Assert.Equal(ids.Order(), sandbox.Ids($"{query} --chance {least}..{most} --random").Order());
        Assert.Equal(
            wanted.OrderByDescending(row => (int)row["chance"]).Take(5).Select(row => (string)row["id"]),
            sandbox.Ids($"query {Televised} --distance 0.. --chance {least}..{most} --sort chance:desc --limit 5")
        );
    }

    [Theory]
    [InlineData(2, "solved in fewer than 1 televised round of 20")]
    [InlineData(5, "solved in about 1 televised round of 10")]
    [InlineData(44, "solved in about 4 televised rounds of 10")]
    [InlineData(95, "solved in nearly every televised round")]
    public void A_chance_has_words(int percent, string words) => Assert.Equal([words], Wording.Chance(percent));

    [Fact]
    public void A_saved_pack_shows_the_chances_that_solve_gives()
    {
        using var sandbox = new Sandbox();
        sandbox.Run($"pack create {Televised} --target 101.. --episodes 1 --name a").Succeeded();
        Assert.All(sandbox.Rows("pack export a"), row =>
            Assert.Equal(
                ((int)sandbox.Rows($"solve {row["id"]} --columns chance")[0]["chance"], 2),
                ((int)row["chance"], (int)row["model"])
            )
        );
        Assert.Contains("televised round", sandbox.Text("pack export a --format html"));
        Assert.DoesNotContain("televised round", sandbox.Text("pack export a --format html --copy contestant"));
    }

    [Theory]
    [InlineData(Televised)]
    [InlineData("--pool 1..9 --size 4 --range 10..30 --technique add")]
    public void Tiers_are_rising_thirds_of_the_matches(string criteria)
    {
        using var sandbox = new Sandbox();
        int[][] tiers =
        [
            .. Tiers.Names.Select(tier =>
                sandbox.Rows($"query {criteria} --tier {tier} --limit all").Select(row => (int)row["difficulty"]).ToArray()
            ),
        ];
        long all = sandbox.Count($"query {criteria}");
        Assert.Equal(all, tiers.Sum(tier => tier.Length));
        Assert.All(tiers, tier => Assert.InRange(tier.Length, all / 4, all * 5 / 12));
        Assert.True(tiers[0].Max() < tiers[1].Min() && tiers[1].Max() < tiers[2].Min());
    }

    [Fact]
    public void Ties_are_never_parted() => Assert.Equal([new NumberRange(0, 0), new(1, 1), new(2, 100)], Tiers.Cut([1, 10, 1, 1]));

    [Fact]
    public void The_special_with_no_small_tiles_rises_through_its_own_range()
    {
        using var sandbox = new Sandbox();
        int[] difficulties = [.. sandbox.Rows("pack create --recipe above-25-special --seed 1").Select(row => (int)row["difficulty"])];
        Assert.Equal(difficulties.Order(), difficulties);
        Assert.InRange(difficulties[^1] - difficulties[0], 20, 100);
    }

    [Theory]
    [InlineData("query --game extended --each-tile 26.. --level 1", true)]
    [InlineData("query --game extended --each-tile 26.. --level 1 --random --seed 1", true)]
    [InlineData("query --game extended --each-tile 26.. --level 1 --ops 1..2", false)]
    [InlineData("query --game extended --each-tile 26.. --level 4 --random --seed 1", false)]
    [InlineData("pack create --pool 26..40 --size 3 --range 50..120 --level 1", true)]
    [InlineData("pack create --pool 26..40 --size 3 --range 50..120 --level 1 --ops ..2", false)]
    public void Trivial_puzzles_that_were_not_asked_for_are_pointed_out(string command, bool isSaid)
    {
        using var sandbox = new Sandbox();
        Assert.Equal(isSaid, sandbox.Run(command).Succeeded().Error.Contains("only one or two steps"));
    }

    [Theory]
    [InlineData("query --game extended --chance 50..", "the show's own tiles")]
    [InlineData("query --game extended --sort chance", "the show's own tiles")]
    [InlineData("query --chance 50.. --model 1", "Model 1 has no chance")]
    [InlineData("query --tier hardest", "easy, middle or hard")]
    [InlineData("query --game eight --tier hard", "up to 7 tiles")]
    [InlineData("query --model 3", "model")]
    public void What_cannot_be_rated_is_refused(string command, string words)
    {
        using var sandbox = new Sandbox();
        var outcome = sandbox.Run(command);
        Assert.Equal(2, outcome.Code);
        Assert.Contains(words, outcome.Error);
    }
}
