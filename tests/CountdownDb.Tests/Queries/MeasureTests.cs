using System.Net;
using CountdownDb.Web.Statistics;

namespace CountdownDb.Tests.Queries;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class MeasureTests
{
    [Fact]
    public void A_sum_past_64_bits_keeps_every_digit()
    {
        using var sandbox = new Sandbox();
        long puzzles = sandbox.Count($"query {Sandbox.SmallGame}");
        string sum = sandbox
            .Text($"query {Sandbox.SmallGame} --measure \"sum(2000000000 * 2000000000) AS big\" --format csv")
            .Split('\n')[1]
            .Trim();
        Assert.Equal($"{(Int128)puzzles * 4_000_000_000_000_000_000}", sum);
    }

    [Theory]
    [InlineData("--measure difficulty", "a measure is one count")]
    [InlineData("--measure \"max(level)\" --estimate", "never estimated")]
    [InlineData("--measure \"avg(level) AS level\" --by level", "Two columns")]
    [InlineData("--measure \"avg(level)\" --by large --sort nothing", "no column called")]
    [InlineData("--dealt", "add --count")]
    public void A_mistake_is_named(string options, string words)
    {
        using var sandbox = new Sandbox();
        var run = sandbox.Run($"query {Sandbox.SmallGame} {options}");
        Assert.Equal(2, run.Code);
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public void A_measure_of_distance_says_that_only_solvable_puzzles_are_included()
    {
        using var sandbox = new Sandbox();
        Assert.Contains("--distance 0..", sandbox.Run($"query {Sandbox.SmallGame} --measure avg(distance)").Error);
        Assert.DoesNotContain("--distance 0..", sandbox.Run($"query {Sandbox.SmallGame} --measure avg(distance) --distance 0..").Error);
    }

    [Fact]
    public async Task Every_front_end_finds_the_set_with_the_most_one_way_targets()
    {
        await using var service = await Service.StartAsync(Sandbox.ReadingStandardGame());
        const string Measure = "sum(solutions = 1) AS ones";
        var row = service.Sandbox.Rows($"query --by tiles --measure \"{Measure}\" --sort ones:desc --limit 1").Single();
        Assert.Equal("""{"tiles":[1,1,7,7,75,100],"ones":270}""", row.ToJsonString());

        var answer = await service.GetAsync($"count?by=tiles&measure={Uri.EscapeDataString(Measure)}&sort=ones:desc&limit=1");
        Assert.Equal(row.ToJsonString(), answer["items"].AsArray().Single().ToJsonString());

        var group = PuzzleDatabase
            .Open(service.Sandbox.Db)
            .Measure(
                new PuzzleQuery(),
                Measure,
                new MeasureOptions
                {
                    By = "tiles",
                    Sort = "ones:desc",
                    Limit = 1,
                }
            )
            .Single();
        Assert.Equal([1, 1, 7, 7, 75, 100], group.Tiles);
        Assert.Equal(270, group.Measures["ones"].Whole);

        const string Choices = "what=one_way_puzzles&by=tiles&order=highest&top=1";
        Assert.Contains("1 1 7 7 75 100", await service.Client.GetStringAsync($"/summary?{Choices}"));
        Assert.Contains("1 1 7 7 75 100,270", await service.Client.GetStringAsync($"/summary/download?{Choices}&format=csv"));
    }

    [Fact]
    public async Task Each_choice_of_the_summary_page_gives_a_chart()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        const string Game = "pool=1..3x2,7,9,25,100&size=5&range=50..400";
        foreach (var (offer, (by, _)) in SummaryChoices.Measures.Zip([.. SummaryChoices.Groups, .. SummaryChoices.Groups]))
        {
            var response = await service.Client.GetAsync($"/summary?{Game}&what={offer.Name}&by={by}&then=large&dealt=true");
            string page = await response.Content.ReadAsStringAsync();
            Assert.Equal(HttpStatusCode.OK, response.StatusCode);
            Assert.Contains("<svg class=\"chart\"", page);
        }
    }
}
