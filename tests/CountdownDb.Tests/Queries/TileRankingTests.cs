namespace CountdownDb.Tests.Queries;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class TileRankingTests
{
    [Theory]
    [InlineData(4, "25,50")]
    [InlineData(2, "25,50,75")]
    public void Each_choice_has_the_totals_of_its_own_game(int size, string ownTiles)
    {
        using var sandbox = new Sandbox();
        string rules = $"--size {size} --range 10..40";
        var choices = sandbox.Rows($"rank-tiles 11..13 25,37 --pool 1..4x2,7,{ownTiles} {rules} --limit all");
        Assert.Equal(10, choices.Count);
        Assert.Equal(choices.OrderByDescending(choice => (double)choice["percent_as_dealt"]), choices);
        Assert.All(choices, choice =>
        {
            string game = $"--pool 1..4x2,7,{string.Join(',', choice["large_tiles"].AsArray())} {rules}";
            var census = sandbox.Rows($"census {game}").Single();
            var dealt = sandbox.Rows($"query {game} --distance 0.. --dealt --measure \"avg(distance = 0) AS share\"").Single();
            Assert.Equal(((long)census["solvable"], (long)census["perfect"]), ((long)choice["solvable"], (long)choice["perfect"]));
            Assert.Equal(100 * (double)dealt["share"], (double)choice["percent_as_dealt"], 9);
        });
    }

    [Fact]
    public void A_ranking_resumes_from_its_checkpoints_and_is_taken_for_no_census()
    {
        using var sandbox = new Sandbox();
        const string Rank = "rank-tiles 11..40 --pool 1..10x2,25,30 --size 5 --range 10..30 --limit all --format csv";
        var first = sandbox.Run(Rank).Succeeded();
        Assert.Contains("The game's own tiles, 25 30, are number", first.Error);
        Assert.True(sandbox.Sql<int>("SELECT count(*) FROM job_units").Single() > 1);

        sandbox.Sql<int>("UPDATE jobs SET finished = 0; DELETE FROM job_units WHERE unit = 1");
        Assert.Equal(first.Output, sandbox.Text(Rank));
        sandbox.Run("verify").Succeeded();
        Assert.Equal("ranking", (string)sandbox.Rows("status").Single()["stage"]);

        const string Perfect = "sets --pool 1..10x2,11..40 --size 5 --range 10..30 --large ..2 --perfect";
        using var empty = new Sandbox();
        Assert.Equal(empty.Count(Perfect), sandbox.Count(Perfect));
    }

    [Theory]
    [InlineData("5..20", "above 10")]
    [InlineData("25,50,50,75", "at least 4 different")]
    [InlineData("11..1000", "too many to rank")]
    public void Tiles_that_cannot_be_ranked_are_refused(string tiles, string words)
    {
        using var sandbox = new Sandbox();
        Assert.Contains(words, sandbox.Run($"rank-tiles {tiles}").Error);
    }
}
