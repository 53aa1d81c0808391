using System.Net;
using System.Text;
using CountdownDb.Packs.History;
using CountdownDb.Store.History;

namespace CountdownDb.Tests.Web;

/// <summary>No request can hold the service, and none waits behind another kind.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class BoundsTests
{
    private const string Endless = "puzzles?game=extended&level=5&solutions=900..&limit=1000";

    // It takes many seconds to read.
    private static readonly byte[] LongLog = Encoding.UTF8.GetBytes(
        string.Concat(Enumerable.Repeat("R3: 25, 50, 75, 100, 3, 6 -> 952\n", 1_900_000))
    );

    [Fact]
    public async Task An_import_stops_at_the_time_limit_and_saves_nothing()
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("RequestTimeLimit", "1"));

        var reply = await service.Client.PostAsync("imports", new ByteArrayContent(LongLog));

        Assert.Contains("was not read within 1 s, and nothing was saved", await reply.Content.ReadAsStringAsync());
        Assert.Equal((HttpStatusCode.UnprocessableEntity, 0), (reply.StatusCode, service.Sandbox.Rows("history").Count));
    }

    [Theory]
    [InlineData("imports")]
    [InlineData("searches")]
    [Trait(TestTier.Name, TestTier.System)]
    public async Task Work_that_fills_its_lane_blocks_no_backup_and_stops_when_its_clients_leave(string lane)
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("RequestTimeLimit", "600"), ("Threads", "2"));
        service.Sandbox.Run($"pack create {Sandbox.SmallGame}").Succeeded();
        using var leave = new CancellationTokenSource();
        Task Start() =>
            lane == "imports"
                ? service.Client.PostAsync("imports", new ByteArrayContent(LongLog), leave.Token)
                : service.Client.GetAsync(Endless, leave.Token);
        Task[] running = [Start(), Start()];
        Tool.Until(() => service.Requests.Busy == 2, "the lane to fill");

        Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Get, "backup"));
        Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Get, "packs/pack-1/file?format=csv"));
        Assert.DoesNotContain(running, request => request.IsCompleted);
        await leave.CancelAsync();
        Tool.Until(() => service.Requests.Busy == 0, "the work to stop");
        Assert.Empty(service.Sandbox.Rows("pack imports"));
    }

    [Fact]
    public void A_change_that_is_cancelled_in_the_store_is_rolled_back()
    {
        using var sandbox = new Sandbox();
        using var stop = new CancellationTokenSource();
        IEnumerable<Use> Rows()
        {
            for (int episode = 1; ; episode++)
            {
                if (episode == 100)
                    stop.Cancel();

                yield return new(new Puzzle([1, 2], 3), UseStatus.Aired, episode, null, null);
            }
        }

        Assert.Throws<OperationCanceledException>(() => new ImportStore(new(sandbox.Database)).Add("endless", Rows(), stop.Token));
        Assert.Empty(sandbox.Rows("history"));
    }

    [Theory]
    [InlineData("multipart/form-data; boundary=x", "--x\r\nContent-Disposition: form-data; name=file; filename=a\r\n\r\n1 2")]
    [InlineData("multipart/form-data; boundary=x", "nothing")]
    [InlineData("multipart/form-data", "nothing")]
    [InlineData("application/x-www-form-urlencoded; charset=utf-7", "a=%00")]
    public async Task A_malformed_upload_is_the_senders_fault(string type, string body)
    {
        await using var service = await Service.StartAsync(new Sandbox());
        using var content = new StringContent(body);
        content.Headers.ContentType = System.Net.Http.Headers.MediaTypeHeaderValue.Parse(type);

        Assert.Equal(HttpStatusCode.BadRequest, (await service.Client.PostAsync("/history/upload", content)).StatusCode);
    }

    [Fact]
    public async Task Each_pack_is_at_its_own_address_and_is_safe_in_a_printed_command()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        foreach (string name in (string[])["a/b", "a%2Fb", "100%", "`id`$(id)"])
        {
            string said = service
                .Sandbox.Run($"pack create {Sandbox.SmallGame} --episodes 1 --name {name} --out ~/pack.pdf --force")
                .Succeeded()
                .Error;
            var pack = await service.GetAsync($"packs/{Uri.EscapeDataString(name)}");

            Assert.Equal(name, (string)pack["name"]);
            Assert.Contains($"countdowndb pack export {pack["key"]} --copy", said);
        }
    }

    [Theory]
    [InlineData("Série Ω Ж — “1”", false)]
    [InlineData("第一周", true)]
    [InlineData("सप्ताह", true)]
    [InlineData("שבוע", true)]
    [InlineData("أسبوع", true)]
    public async Task A_title_that_a_pdf_cannot_print_is_warned_of(string title, bool isWarned)
    {
        await using var service = await Service.StartAsync(new Sandbox());
        string Said(string command) => service.Sandbox.Run(command).Succeeded().Error;

        Assert.Equal(
            isWarned,
            Said($"pack create {Sandbox.SmallGame} --episodes 1 --name a --title \"{title}\" --out ~/a.pdf").Contains("HTML copy")
        );
        Assert.DoesNotContain("Warning", Said("pack export a --out ~/a.html"));
        Assert.Equal(isWarned, (await service.Client.GetStringAsync("/packs/a")).Contains("HTML copy"));
        Assert.Equal(isWarned, (await service.Client.GetAsync("packs/a/file")).Headers.Contains("CountdownDb-Warning"));
    }
}
