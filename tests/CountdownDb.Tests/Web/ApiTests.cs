using System.Net;
using System.Text.Json.Nodes;

namespace CountdownDb.Tests.Web;

[Trait(TestTier.Name, TestTier.Integration)]
public class ApiTests
{
    [Theory]
    [InlineData("puzzles?large=4&ops=5+&target=990..", "query --large 4 --ops 5.. --target 990..")]
    [InlineData("puzzles?peak=40000..&sort=peak:desc", "query --peak 40000.. --sort peak:desc")]
    [InlineData("puzzles?primes&target=100-120&random=true&seed=4", "query --primes --target 100..120 --random --seed 4")]
    [InlineData(
        "puzzles?game=primes&contains=89&contains=97&each-tile=83..&target=101..170",
        "query --game primes --contains 89,97 --each-tile 83.. --target 101..170"
    )]
    [InlineData("sets?perfect=true&each-tile=6..", "sets --perfect --each-tile 6..")]
    public async Task The_pages_of_a_search_are_the_command_lines_rows(string path, string command)
    {
        await using var service = await Service.StartAsync(Sandbox.ReadingStandardGame());
        List<string> rows = [];
        JsonNode page = null;
        do
        {
            page = await service.GetAsync($"{path}&limit=23&cursor={page?["cursor"]}");
            rows.AddRange(page["items"].AsArray().Select(row => row.ToJsonString()));
        } while (page["cursor"] is not null);

        Assert.InRange(rows.Count, 24, 1_000);
        Assert.Equal(service.Sandbox.Rows($"{command} --limit all").Select(row => row.ToJsonString()), rows);
        Assert.Equal(path.Contains("game=") ? null : rows.Count, (int?)page["total"]);
    }

    [Fact]
    public async Task An_empty_store_answers_at_once_while_the_worker_builds()
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("Build", "small"), ("Games:small:Size", "4"));
        var puzzle = await service.GetAsync("puzzles/3-6-25-50-75-100:952/solutions");
        Assert.Equal((5, 2, 2), ((int)puzzle["operations"], (int)puzzle["solutions"], puzzle["items"].AsArray().Count));
        Assert.Equal(10, (await service.GetAsync("puzzles?ops=5..&large=4&limit=10"))["items"].AsArray().Count);
        await service.GetAsync("stats?exact=true", HttpStatusCode.Conflict);

        await service.Background.Queue.Tickets.Single().Ended;
        Assert.Equal(
            ("complete", 100),
            (await service.GetAsync("builds/1")) is var build ? ((string)build["state"], (int)build["percent"]) : default
        );
        Assert.Equal(service.Sandbox.Count("query --size 4"), (long)(await service.GetAsync("stats?game=small"))["totals"][0]["solvable"]);
        Assert.Equal("ok", (string)(await service.GetAsync("/health"))["status"]);
        Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Head, "/health"));
    }

    [Theory]
    [InlineData("0 0 30 2 *")]
    [InlineData("0 0 0 1 1 ? 2001")]
    public async Task A_schedule_that_never_fires_is_bad_input(string cron)
    {
        using var sandbox = new Sandbox();
        var error = await Assert.ThrowsAsync<InputException>(() => Service.StartAsync(sandbox, ("Verify", cron)));
        Assert.Contains("never comes round", error.Message);
    }

    [Fact]
    [Trait(TestTier.Name, TestTier.System)]
    public async Task The_next_start_resumes_a_build_unless_it_was_cancelled()
    {
        using var sandbox = new Sandbox();
        foreach (bool cancels in new[] { true, false })
        {
            await using var service = await Service.StartAsync(new Sandbox(), ("Db", sandbox.Db), ("Threads", "1"));
            var queue = service.Background.Queue;
            Assert.Empty(queue.Tickets);
            await service.PostAsync("builds", """{ "game": "seven", "results_only": true }""", HttpStatusCode.Accepted);
            Tool.Until(() => queue.Tickets[0].Progress?.SetsDone > 0, "a unit");
            if (cancels)
            {
                Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Delete, "builds/1"));
                var builds = await service.GetAsync("builds");
                Assert.Equal(("cancelled", "partial"), ((string)builds["items"][0]["state"], (string)builds["stored"][0]["state"]));
            }
        }

        await using var next = await Service.StartAsync(new Sandbox(), ("Db", sandbox.Db));
        await next.Background.Queue.Tickets.Single().Ended;
        Assert.Equal(
            5_867,
            (int)sandbox.Rows("stats --game seven --table extremes").First(row => (string)row["kind"] == "hardest")["target"]
        );
    }

    [Fact]
    public async Task Packs_are_created_swapped_downloaded_and_released()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        const string Path = "packs/S%C3%A9rie%201%2F2";
        var pack = await service.PostAsync(
            "packs",
            """{ "name": "Série 1/2", "recipe": "week", "episodes": 2, "seed": 5 }""",
            HttpStatusCode.Created
        );
        var swapped = await service.PostAsync($"{Path}/swap", """{ "episode": 2, "round": 3 }""");
        Assert.Equal([4], Enumerable.Range(0, 8).Where(at => (string)pack["items"][at]["id"] != (string)swapped["items"][at]["id"]));
        Assert.Equal(
            service.Sandbox.Text("pack export \"Série 1/2\" --format csv"),
            await service.Client.GetStringAsync($"{Path}/file?format=csv")
        );
        Assert.StartsWith("%PDF", await service.Client.GetStringAsync($"{Path}/file?copy=contestant"));
        Assert.NotNull((await service.PostAsync($"{Path}/release", ""))["released"]);
        Assert.Equal(8, (int)(await service.GetAsync("packs"))["items"][0]["puzzles"]);

        var own = await service.PostAsync(
            "packs",
            """{ "episodes": 1, "rounds": [{ "large": 0 }, { "large": 4 }] }""",
            HttpStatusCode.Created
        );
        Assert.Equal([0, 4], own["items"].AsArray().Select(puzzle => (int)puzzle["large"]));
        await service.PostAsync("packs", """{ "each-tile": "26.." }""", HttpStatusCode.Conflict);
        await service.GetAsync("packs/none", HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task Answers_are_judged()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        var verdict = await service.PostAsync("check", """{ "tiles": [2, 3, 7, 8, 10, 50], "target": 556, "answer": "50(8+3)" }""");
        Assert.Equal(
            (true, 550, 5, false),
            ((bool)verdict["valid"], (int)verdict["value"], (int)verdict["points"], (bool)verdict["is_best"])
        );
        var round = await service.PostAsync("check", """{ "id": "2-3-7-8-10-50:556", "answers": ["50(8+3)", "50*10+8*7"] }""");
        Assert.Equal([0, 10], round["items"].AsArray().Select(row => (int)row["awarded"]));
        await service.PostAsync("check", "{ oops", HttpStatusCode.BadRequest);
    }

    [Theory]
    [InlineData("puzzles?opps=5", "'opps'")]
    [InlineData("puzzles?ops=five", "ops cannot be 'five'")]
    [InlineData("puzzles?limit=4&limit=5", "limit is given 2 times")]
    [InlineData("puzzles?limit=1001", "limit")]
    [InlineData("puzzles?cursor=x", "cursor")]
    [InlineData("puzzles?large=4&cursor=1-1-2-2-3-3:100", "cursor")]
    [InlineData("puzzles?primes=maybe", "primes")]
    [InlineData("sets?ops=5", "'ops'")]
    [InlineData("puzzles/0-1:5", "0 cannot be a tile")]
    public async Task A_bad_or_unknown_parameter_is_a_400_that_names_it(string path, string words)
    {
        await using var service = await Service.StartAsync(new Sandbox());
        Assert.Contains(words, (string)(await service.GetAsync(path, HttpStatusCode.BadRequest))["detail"]);
    }

    [Fact]
    public async Task Schedules_make_a_pack_and_find_damage()
    {
        var sandbox = new Sandbox();
        sandbox.Run($"build {Sandbox.SmallGame}").Succeeded();
        sandbox.Sql<int>("DELETE FROM targets WHERE target = 77");
        await using var service = await Service.StartAsync(
            sandbox,
            ("Verify", "* * * * * ?"),
            ("Schedules:weekly:Cron", "* * * * * ?"),
            ("Schedules:weekly:Recipe", "final"),
            ("Schedules:weekly:Out", "out/{name}.pdf")
        );
        Tool.Until(() => service.Background.Jobs.All(chore => chore.LastOutcome is not null), "both schedules");
        Assert.Equal("The grand final", (string)(await service.GetAsync("packs"))["items"][0]["title"]);
        Assert.NotEmpty(Directory.GetFiles(sandbox.PathOf("out"), "weekly-*.pdf"));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await service.StatusAsync(HttpMethod.Get, "/health"));
    }
}
