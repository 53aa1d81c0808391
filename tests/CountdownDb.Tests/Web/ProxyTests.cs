using System.Net;
using System.Text.RegularExpressions;

namespace CountdownDb.Tests.Web;

/// <summary>The service behind nginx on loopback, set up as docs/service.md says.</summary>
[Trait(TestTier.Name, TestTier.System)]
public sealed class ProxyTests
{
    private const string Token = "open sesame";
    private const string Name = "countdown.example";

    private static string Documented => Regex.Match(Repository.Read("docs/service.md"), "(?s)```nginx\n(.*?)```").Groups[1].Value;

    [Fact]
    public async Task The_documented_proxy_needs_the_token_and_gives_the_board_its_events()
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("Token", Token), ("Hosts", Name));
        using var proxy = StartNginx(service, Documented, out var client);
        service.Sandbox.Run($"pack create --name a {Sandbox.SmallGame}").Succeeded();
        var host = new StudioHost(service.Sandbox, "source=pack", "pack=a");
        client.DefaultRequestHeaders.Host = Name;

        Assert.Equal(HttpStatusCode.Unauthorized, (await client.GetAsync("/api/v1/packs/a")).StatusCode);
        using var events = new StreamReader(await client.GetStreamAsync($"/board/{host.Game.BoardKey}/events"));
        await WaitForAsync(events, "data: 0");

        client.DefaultRequestHeaders.Authorization = new("Bearer", Token);
        client.DefaultRequestHeaders.Add("Origin", $"https://{Name}");
        string secret = Regex
            .Match(await client.GetStringAsync($"/studio/games/{host.Id}"), "name=\"form-secret\" value=\"([^\"]+)")
            .Groups[1]
            .Value;
        var muted = await client.PostAsync(
            $"/studio/games/{host.Id}",
            new FormUrlEncodedContent([new("do", "mute"), new("form-secret", secret)])
        );
        await WaitForAsync(events, "data: 1");

        // By default nginx refuses a body of over 1 MB.
        var imported = await client.PostAsync("/api/v1/imports", new StringContent($"1 2 -> 3{new string('\n', 2 << 20)}"));
        Assert.Equal((HttpStatusCode.SeeOther, HttpStatusCode.OK), (muted.StatusCode, imported.StatusCode));
    }

    [Fact]
    public async Task A_default_proxy_with_no_token_is_warned_of_once_and_still_passes_events()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        service.Sandbox.Run($"pack create --name a {Sandbox.SmallGame}").Succeeded();
        string board = new StudioHost(service.Sandbox, "source=pack", "pack=a").Game.BoardKey;
        await service.GetAsync("packs");
        Assert.DoesNotContain(service.Log, line => line.Contains("proxy"));

        using var proxy = StartNginx(service, "location / { proxy_pass http://127.0.0.1:5080; }", out var client);
        await client.GetStringAsync("/packs");
        using var events = new StreamReader(await client.GetStreamAsync($"/board/{board}/events"));
        await WaitForAsync(events, "data: 0");

        Assert.Single(service.Log, line => line.Contains("through a proxy, and no access token is set"));
    }

    private static async Task WaitForAsync(StreamReader events, string line)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (await events.ReadLineAsync(patience.Token) is var read && read != line)
            Assert.NotNull(read);
    }

    private static Tool StartNginx(Service service, string location, out HttpClient client)
    {
        string nginx = OutsideProgram.Find("nginx", ["nginx"], "/usr/sbin");
        int port = SparePort.Next();
        string folders = string.Concat(
            ((string[])["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]).Select(kind => $"{kind}_temp_path {kind}; ")
        );
        File.WriteAllText(
            service.Sandbox.PathOf("nginx.conf"),
            $$"""
            daemon off; master_process off; pid nginx.pid; events {}
            http { access_log off; {{folders}} server { listen 127.0.0.1:{{port}}; {{location.Replace(
                "5080",
                $"{service.Client.BaseAddress.Port}"
            )}} } }
            """
        );
        var proxy = Tool.Start(service.Sandbox, [nginx, "-p", service.Sandbox.Folder, "-c", "nginx.conf", "-e", "stderr"]);
        Tool.Until(() => proxy.HasExited || File.Exists(service.Sandbox.PathOf("nginx.pid")), "nginx to start");
        Assert.False(proxy.HasExited, proxy.Error);
        client = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
        {
            BaseAddress = new Uri($"http://127.0.0.1:{port}"),
        };
        return proxy;
    }
}
