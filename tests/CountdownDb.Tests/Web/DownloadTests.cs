using System.Net;

namespace CountdownDb.Tests.Web;

/// <summary>A search as a file, and the counts beside the Find form's choices.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class DownloadTests
{
    private const string SmallGame = "pool=1..3x2,7,9,25,100&size=5&range=50..400";

    [Theory]
    [InlineData("csv", "large=0,2&sort=level:desc,target&limit=300", "--large 0,2 --sort level:desc,target --limit 300")]
    [InlineData("json", "random&seed=4&limit=5", "--random --seed 4 --limit 5")]
    [InlineData("csv", "ops=9", "--ops 9")]
    public async Task It_has_the_rows_that_the_command_line_gives(string format, string query, string flags)
    {
        await using var service = await Service.StartAsync(new Sandbox());
        Assert.Equal(
            service.Sandbox.Text($"query {Sandbox.SmallGame} {flags} --columns id,level,expression --format {format}"),
            await service.Client.GetStringAsync($"download?{SmallGame}&{query}&columns=id,level,expression&format={format}")
        );
    }

    [Theory]
    [InlineData("limit=100001", HttpStatusCode.BadRequest, "100,000")]
    [InlineData("format=pdf", HttpStatusCode.BadRequest, "xlsx")]
    [InlineData("game=extended&sort=level", HttpStatusCode.UnprocessableEntity, "would take about")]
    public async Task What_cannot_be_sent_is_refused_before_it_begins(string query, HttpStatusCode status, string words)
    {
        await using var service = await Service.StartAsync(new Sandbox());
        Assert.Contains(words, (string)(await service.GetAsync($"download?{query}", status))["detail"]);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [Trait(TestTier.Name, TestTier.System)]
    public async Task It_begins_before_all_is_found_and_stops_when_its_client_leaves(string format)
    {
        await using var service = await Service.StartAsync(new Sandbox());
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 });
        var address = new Uri(service.Client.BaseAddress, $"download?game=seven&limit=100000&columns=id,steps,method&format={format}");
        using (var reply = await client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead))
            Assert.Equal((HttpStatusCode.OK, 1), (reply.StatusCode, service.Requests.Busy));

        Tool.Until(() => service.Requests.Busy == 0, "the download to stop");
        Assert.DoesNotContain(service.Log, line => line.Contains("failed"));
    }

    [Theory]
    [InlineData("level", "large=1&level=2", "--large 1")]
    [InlineData("large", "large=1&ops=4&where=target>99", "--ops 4 --where target>99")]
    [InlineData("technique", "distance=0..1", "--distance 0..1")]
    [InlineData("ops", "tier=hard&ops=4", "--tier hard")]
    public async Task A_choices_count_is_what_it_would_give_in_place_of_those_that_are_ticked(string facet, string query, string flags)
    {
        await using var service = await Service.StartAsync(new Sandbox());
        service.Sandbox.Run($"build {Sandbox.SmallGame}").Succeeded();
        var counts = (await service.GetAsync($"/find/facet?of={facet}&{SmallGame}&{query}")).AsObject();
        Assert.InRange(counts.Count, 3, 7);
        Assert.All(counts, choice =>
            Assert.Equal($"{service.Sandbox.Count($"query {Sandbox.SmallGame} {flags} --{facet} {choice.Key}"):N0}", (string)choice.Value)
        );
    }
}
