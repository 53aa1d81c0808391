using System.IO.Compression;
using System.Net;
using System.Xml.Linq;
using CountdownDb.Documents.Sites;
using CountdownDb.Files.Sites;

namespace CountdownDb.Tests.Packs;

/// <summary>A pack is published as a static site, by hand and on a schedule.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class SiteTests : IDisposable
{
    private const string Create = $"pack create {Sandbox.SmallGame} --rounds 2 --days all --seed 987654321";

    private readonly Sandbox _sandbox = new();

    public SiteTests() => _sandbox.Run($"{Create} --name p --title <b>&</b> --first-date 2027-03-25 --episodes 4").Succeeded();

    // A service clears its sandbox away itself.
    public void Dispose()
    {
        if (Directory.Exists(_sandbox.Folder))
            _sandbox.Dispose();
    }

    [Fact]
    public void A_site_holds_its_days_and_no_more_and_every_link_leads_to_a_file()
    {
        Directory.CreateDirectory(_sandbox.PathOf("site/days"));
        File.WriteAllText(_sandbox.PathOf("site/days/2027-03-28.txt"), "mine");
        var rows = _sandbox.Rows("pack export p");
        Publish("2027-03-28");
        _sandbox.Run("pack edit p --name q").Succeeded();
        var files = Publish("2027-03-26", "q");

        Assert.Equal("mine", files["days/2027-03-28.txt"]);
        files.Remove("days/2027-03-28.txt");
        string all = string.Join('\n', files.Keys.Concat(files.Values));
        Assert.All([.. rows.Skip(4).Select(row => (string)row["id"]), "2027-03-27", "987654321", "<b>&", "<script"], secret =>
            Assert.DoesNotContain(secret, all)
        );
        Assert.Contains("Solution", files["days/2027-03-25.html"]);
        Assert.DoesNotContain("Solution", files["days/2027-03-26.html"] + files["index.html"]);
        Assert.Equal(
            "<b>&</b>",
            XDocument.Parse(files["feed.xml"]).Root.Elements().Single(element => element.Name.LocalName == "title").Value
        );
        AssertLinksHold(files);
    }

    [Fact]
    public void A_site_works_wherever_its_writing_stops()
    {
        var pack = new CountdownDb.Store.Packs.PackStore(new(_sandbox.Database)).Get("p");
        PackSite later = new(pack, new(new DateOnly(2027, 3, 28), null));
        for (int stop = 0; stop < later.Files.Count; stop++)
        {
            Publish("2027-03-25");
            SiteFile[] cutShort =
            [
                .. later.Files.Select((file, index) => index == stop ? file with { Write = _ => throw new IOException() } : file),
            ];
            Assert.Throws<InputException>(() => new SiteFolder(_sandbox.PathOf("site"), later.Id).Write(cutShort, default));
            AssertLinksHold(ReadSite());
        }
    }

    [Fact]
    public void What_cannot_be_published_changes_nothing()
    {
        Publish("2027-03-24");
        _sandbox.Run($"{Create} --name other --first-date 2027-03-25").Succeeded();
        _sandbox.Run($"{Create} --name undated").Succeeded();
        _sandbox.Run("pack create --name picks --picks all --rounds 1 --episodes 1 --first-date 2027-03-25").Succeeded();
        File.WriteAllText(_sandbox.PathOf("index.html"), "mine");
        (string Command, string Words)[] refusals =
        [
            ("other --out ~/site", "another pack's site"),
            ("other --out ~/", "is no part of this pack's site"),
            ("other --out ~/index.html", "is no folder"),
            ("other --out ~/new --base-url javascript:alert(1)", "base-url cannot be"),
            ("undated --out ~/new", "has no dates"),
            ("picks --out ~/new", "all picks"),
        ];
        Assert.All(refusals, refusal =>
            Assert.Contains(refusal.Words, _sandbox.Run($"pack publish {refusal.Command} --until 2027-04-01").Error)
        );
        Assert.Equal("mine", File.ReadAllText(_sandbox.PathOf("index.html")));
        Assert.False(Directory.Exists(_sandbox.PathOf("new")));
        Assert.DoesNotContain("aired", _sandbox.Rows("history").Select(row => (string)row["status"]));
    }

    // London's clocks go forward early on 28 March, so from then on its day begins an hour before the day in UTC.
    [Theory]
    [InlineData("2027-03-27T23:30:00Z", "2027-03-27")]
    [InlineData("2027-03-28T01:30:00Z", "2027-03-28")]
    [InlineData("2027-03-28T23:30:00Z", "2027-03-29")]
    [InlineData("2027-04-20T12:00:00Z", "2027-04-20")]
    public async Task A_schedule_catches_up_to_the_local_day_and_a_second_run_does_nothing(string now, string today)
    {
        ManualClock clock = new() { Now = DateTimeOffset.Parse(now, null), Zone = TimeZoneInfo.FindSystemTimeZoneById("Europe/London") };
        (string, string)[] settings = [("Schedules:a:Extend", "p"), ("Schedules:a:Ahead", "3"), ("Schedules:a:Publish", "site")];
        await using var service = await Service.StartAsync(_sandbox, clock, settings);
        var job = service.Background.Jobs.Single(job => job.Name == "a");
        Tool.Until(() => job.LastOutcome is not null, "the run at start-up");

        Assert.Null(job.LastError);
        var rows = _sandbox.Rows("pack export p");
        Assert.Equal(DateOnly.ParseExact(today, "O").AddDays(3).ToString("O"), (string)rows[^1]["date"]);
        Assert.Equal(today, (string)rows.Last(row => (string)row["status"] == "aired")["date"]);
        var files = ReadSite();
        Assert.Equal(
            $"days/{today}.json",
            files.Keys.Where(name => name.StartsWith("days/", StringComparison.Ordinal)).Max(StringComparer.Ordinal)
        );

        var entry = service.Background.Workspace.Settings.Sections("Schedules").Single();
        new CountdownDb.Web.Background.ScheduledSeries(service.Background.Workspace, entry).Run(TestContext.Current.CancellationToken);
        Assert.Equal(files, ReadSite());
        Assert.Equal((int)rows[0]["revision"], (int)_sandbox.Rows("pack export p")[0]["revision"]);
    }

    [Fact]
    public async Task The_api_extends_a_pack_and_gives_the_same_site_as_a_zip()
    {
        await using var service = await Service.StartAsync(_sandbox);
        Assert.Equal(6, (int)(await service.PostAsync("packs/p/extend", """{"until": "2027-03-30"}"""))["episodes"]);
        using ZipArchive zip = new(
            await service.Client.GetStreamAsync("packs/p/site?until=2027-03-29", TestContext.Current.CancellationToken)
        );
        Assert.DoesNotContain("aired", _sandbox.Rows("history").Select(row => (string)row["status"]));

        var files = Publish("2027-03-29");
        files.Remove(SiteFolder.ListName);
        Assert.Equal(files, zip.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd()));

        const string Planned =
            """{"first-date": "2027-01-04", "episodes": 2, "rounds": 1, "level": 3, "weekdays": {"tue": {"level": 1}}}""";
        var made = await service.PostAsync("packs", Planned, HttpStatusCode.Created);
        Assert.Equal([3, 1], made["items"].AsArray().Select(item => (int)item["level"]));
    }

    private static void AssertLinksHold(Dictionary<string, string> files) => PublishedSite.AssertLinksHold(files, "days/2027-03-25-1.svg");

    private Dictionary<string, string> Publish(string until, string name = "p")
    {
        _sandbox.Run($"pack publish {name} --out ~/site --until {until}").Succeeded();
        return ReadSite();
    }

    private Dictionary<string, string> ReadSite() => PublishedSite.Read(_sandbox.PathOf("site"));
}
