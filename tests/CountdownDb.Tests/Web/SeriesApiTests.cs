using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Tests.Web;

[Trait(TestTier.Name, TestTier.Integration)]
public class SeriesApiTests
{
    private const string Own = "3-6-25-50-75-100:952";

    [Fact]
    public async Task Every_command_of_a_series_has_a_route()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        async Task<JsonNode> SendAsync(string path, HttpContent file) =>
            JsonNode.Parse(await (await service.Client.PostAsync(path, file)).Content.ReadAsStringAsync());

        await service.PostAsync(
            "packs",
            """{ "name": "a", "mix": "broadcast", "first_episode": 8101, "first_date": "2027-01-04" }""",
            HttpStatusCode.Created
        );
        await service.PostAsync("packs/a/set", $$"""{ "episode": 1, "round": 3, "puzzle": "{{Own}}" }""");
        await service.PostAsync("packs/a/set", $$"""{ "episode": 2, "round": 3, "puzzle": "{{Own}}" }""", HttpStatusCode.Conflict);
        await service.PostAsync("packs/a/move", """{ "episode": 1, "round": 3, "to_episode": 8102, "to_round": 6 }""");
        await service.PostAsync("packs/a/edit", """{ "first_episode": 9001 }""");
        await service.PostAsync("packs/a/air", """{ "episode": 2 }""");
        var use = (await service.GetAsync($"history?puzzle={Own}"))["items"][0];
        Assert.Equal(("aired", 9002, "2027-01-05"), ((string)use["status"], (int)use["number"], (string)use["date"]));
        Assert.Equal(6, (int)(await service.PostAsync("packs/a/undo", ""))["revision"]);

        Assert.Null((await SendAsync("imports?preview", new StringContent(Own)))["import"]);
        var imported = await SendAsync("imports?name=old.txt", new StringContent($"{Own}\n1-2-3-4-5-6:200"));
        Assert.Contains("the pack 'a'", (string)imported["warnings"][0]);
        Assert.Equal(1, (int)(await service.GetAsync("packs"))["items"][0]["clashes"]);
        Assert.Equal("20", (string)(await service.GetAsync("history"))["cursor"]);

        byte[] backup = await service.Client.GetByteArrayAsync("backup");
        Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Delete, $"history/{Own}"));
        Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Delete, $"imports/{imported["import"]}"));
        Assert.Empty((await service.GetAsync("imports"))["items"].AsArray());
        Assert.Equal(400, (int)(await SendAsync("restore", new ByteArrayContent(backup[..20_000])))["status"]);
        Assert.Equal(2, (int)(await SendAsync("restore", new ByteArrayContent(backup)))["records"]);
    }

    [Fact]
    public async Task An_upload_past_the_limit_is_refused_before_it_is_sent()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        var request = new HttpRequestMessage(HttpMethod.Post, "imports")
        {
            Content = new ByteArrayContent(new byte[Upload.MaxBytes + 100_000]),
        };
        request.Headers.ExpectContinue = true;
        var response = await service.Client.SendAsync(request);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("at most 64 MB", await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("/find?each-tile=26..&ops=5..", "Every tile within: 26 or more")]
    [InlineData("/find?large=4&technique=adjust-multiply&target=5", "meets 'Target: 5'")]
    [InlineData("/find?ops=five", "“Steps needed” cannot be 'five'")]
    [InlineData("/find?game=ten&level=3", "choose by “Steps needed”")]
    [InlineData("/find?game=extended&sort=target", "narrow the criteria")]
    [InlineData("/packs?technique=two-factors&ops=4..&primes=true", "build both factors")]
    [InlineData("/packs/none", "There is no pack called 'none'.")]
    [InlineData("/studio/deal?game=extended&large=9&primes=true", "with 'Every tile is prime'")]
    public async Task Pages_say_what_is_wrong_in_plain_words(string path, string words)
    {
        await using var service = await Service.StartAsync(new Sandbox());
        string page = await (await service.Client.GetAsync(path)).Content.ReadAsStringAsync();
        string text = WebUtility.HtmlDecode(Regex.Replace(page, "(?s)<select.*?</select>|<[^>]*>", ""));

        Assert.Contains(words, text);
        Assert.DoesNotMatch(Service.Jargon, text);
    }
}
