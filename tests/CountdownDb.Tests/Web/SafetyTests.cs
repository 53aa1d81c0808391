using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Tests.Web;

[Trait(TestTier.Name, TestTier.Integration)]
public class SafetyTests
{
    private const string Endless = "puzzles?pool=90..400x6&distance=900..&ops=1&random=true";

    // Only the settings are read here: nothing listens on these addresses.
    [Theory]
    [InlineData("http://0.0.0.0:80")]
    [InlineData("http://*:80")]
    [InlineData("http://[::]:80")]
    [InlineData("http://localhost.example:80")]
    [InlineData("http://127.0.0.1:80;http://+:81")]
    public void Any_address_but_loopback_needs_a_token(string urls)
    {
        using var sandbox = new Sandbox();
        Assert.Contains("access token", Assert.Throws<InputException>(() => new Access(Service.Settings(sandbox, ("Urls", urls)))).Message);
        Assert.NotEmpty(new Access(Service.Settings(sandbox, ("Urls", urls), ("Token", "long enough"))).Urls);
    }

    [Fact]
    public async Task A_token_is_needed_everywhere_but_health_and_cannot_be_guessed_at_speed()
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("Token", "open sesame"));
        var basic = ("Authorization", "Basic " + Convert.ToBase64String(Encoding.UTF8.GetBytes("anyone:open sesame")));
        foreach (string path in new[] { "/packs", "/site.css", "packs", "openapi.json", "/nothing", "/health/../packs" })
            Assert.Equal(HttpStatusCode.Unauthorized, await service.StatusAsync(HttpMethod.Get, path));
        Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Get, "/health"));
        Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Get, "packs", ("Authorization", "Bearer open sesame")));
        Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Get, "/packs", basic));

        List<HttpStatusCode> guesses = [];
        for (int guess = 0; guess < 61; guess++)
            guesses.Add(await service.StatusAsync(HttpMethod.Get, "packs", ("Authorization", $"Bearer {guess}")));
        Assert.Equal((HttpStatusCode.Unauthorized, HttpStatusCode.TooManyRequests), (guesses[0], guesses[^1]));
    }

    [Fact]
    public async Task Foreign_hosts_origins_forms_and_paths_are_refused()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        Assert.Equal(HttpStatusCode.BadRequest, await service.StatusAsync(HttpMethod.Get, "packs", ("Host", "elsewhere.example")));
        Assert.Equal(
            HttpStatusCode.Forbidden,
            await service.StatusAsync(HttpMethod.Post, "packs/a/release", ("Origin", "http://elsewhere.example"))
        );
        Assert.Equal(
            HttpStatusCode.Forbidden,
            await service.StatusAsync(HttpMethod.Post, "packs/a/release", ("Sec-Fetch-Site", "same-site"))
        );
        Assert.Equal(
            HttpStatusCode.Forbidden,
            (await service.Client.PostAsync("/packs", new FormUrlEncodedContent([new("name", "a")]))).StatusCode
        );
        Assert.Equal(HttpStatusCode.UnsupportedMediaType, (await service.Client.PostAsync("packs", new StringContent("{}"))).StatusCode);
        await service.PostAsync("packs", $$"""{ "title": "{{new string('a', 66_000)}}" }""", HttpStatusCode.RequestEntityTooLarge);

        File.WriteAllText(service.Sandbox.PathOf("r.json"), "{}");
        await service.PostAsync(
            "packs",
            $$"""{ "recipe": "{{service.Sandbox.PathOf("r.json").Replace('\\', '/')}}" }""",
            HttpStatusCode.BadRequest
        );
        await service.PostAsync("packs", """{ "out": "a.pdf" }""", HttpStatusCode.BadRequest);
        Assert.Empty((await service.GetAsync("packs"))["items"].AsArray());
    }

    [Fact]
    public async Task A_form_is_taken_only_with_the_secret_that_came_with_it()
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("Token", "open sesame"));
        service.Client.DefaultRequestHeaders.Authorization = new("Bearer", "open sesame");
        string secret = Regex.Match(await service.Client.GetStringAsync("/packs"), "name=\"form-secret\" value=\"([^\"]+)").Groups[1].Value;

        Assert.Equal(HttpStatusCode.Forbidden, await SendAsync("forged", new string([.. secret.Reverse()])));
        Assert.Equal(HttpStatusCode.SeeOther, await SendAsync("ours", secret));
        Assert.Equal(["ours"], (await service.GetAsync("packs"))["items"].AsArray().Select(pack => (string)pack["name"]));

        async Task<HttpStatusCode> SendAsync(string name, string offered)
        {
            var form = new FormUrlEncodedContent([new("name", name), new("episodes", "1"), new("form-secret", offered)]);
            return (await service.Client.PostAsync("/packs", form)).StatusCode;
        }
    }

    [Fact]
    public async Task Pages_carry_a_policy_and_show_a_users_text_as_text()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        await service.PostAsync(
            "packs",
            """{ "name": "<i>\"a", "title": "<script>alert(1)</script>", "episodes": 1 }""",
            HttpStatusCode.Created
        );
        foreach (
            string path in new[] { "/packs", "/packs/%3Ci%3E%22a", "/studio", "/?sort=tiles&target=%22%3E%3Ci%3E", "/puzzles/%3Ci%3E" }
        )
        {
            var response = await service.Client.GetAsync(path);
            string page = await response.Content.ReadAsStringAsync();
            Assert.Contains("default-src 'none'", response.Headers.GetValues("Content-Security-Policy").Single());
            Assert.Contains("&lt;i&gt;", page);
            Assert.DoesNotMatch("<i>|<script>alert", page);
        }
    }

    [Fact]
    public async Task The_rate_is_limited()
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("ChangesPerMinute", "1"), ("RequestsPerSecond", "5"));
        await service.PostAsync("packs/a/release", "", HttpStatusCode.NotFound);
        await service.PostAsync("packs/a/release", "", HttpStatusCode.TooManyRequests);
        Assert.Contains(
            HttpStatusCode.TooManyRequests,
            await Task.WhenAll(Enumerable.Range(0, 100).Select(_ => service.StatusAsync(HttpMethod.Get, "/health")))
        );
    }

    [Fact]
    public async Task Live_solving_is_queued_within_a_bound_and_stops_when_its_client_leaves()
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("Threads", "2"), ("RequestTimeLimit", "3600"));
        using var leave = new CancellationTokenSource();
        var heavy = Enumerable.Range(0, 18).Select(_ => service.Client.GetAsync(Endless, leave.Token)).ToList();
        Tool.Until(() => service.Requests.Busy == 18, "the queue to fill");
        await service.GetAsync(Endless, HttpStatusCode.ServiceUnavailable);
        await service.GetAsync("puzzles/3-6-25-50-75-100:952");

        await leave.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Task.WhenAll(heavy));
        Tool.Until(() => service.Requests.Busy == 0, "the searches to stop");
    }

    [Fact]
    public async Task Live_solving_has_a_time_limit()
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("RequestTimeLimit", "1"));
        Assert.Contains("gave up", (string)(await service.GetAsync(Endless, HttpStatusCode.UnprocessableEntity))["detail"]);
    }
}
