using System.Net;
using System.Text.RegularExpressions;
using CountdownDb.Formats;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Store.Results;

namespace CountdownDb.Tests.Queries;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class FormatTests
{
    private const string Small = "pool=1..3x2,7,9,25,100&size=5&range=50..400";

    [Fact]
    public void A_small_format_has_the_figures_of_its_listed_rounds()
    {
        using var sandbox = new Sandbox();
        var pool = Pool.Parse("1..3x2,7,9,25,100");
        var dealt = sandbox
            .Rows(
                $"query {Sandbox.SmallGame} --large 1 --distance 0.. --limit all --columns tiles,target,distance,operations,level,solutions"
            )
            .SelectMany(row => Enumerable.Repeat(row, (int)pool.WaysToDeal([.. row["tiles"].AsArray().Select(tile => (int)tile)])))
            .ToList();
        var kept = dealt.FindAll(row => (int)row["distance"] == 0 && (int)row["operations"] >= 3);
        var hardest = dealt
            .GroupBy(row => (int)row["target"])
            .Select(rows => (Share: rows.Average(row => (int)row["distance"] == 0 ? 100 : 0), Target: rows.Key))
            .Min();

        var card = sandbox.Rows($"compare {Small}&large=1&ops=3..").Single();
        (string Field, double Value)[] expected =
        [
            ("within_5_percent", dealt.Average(row => (int)row["distance"] <= 5 ? 100 : 0)),
            ("hardest_target", hardest.Target),
            ("hardest_percent", hardest.Share),
            ("kept_percent", 100.0 * kept.Count / dealt.Count),
            ("operations", kept.Average(row => (int)row["operations"])),
            ("level_3_percent", kept.Average(row => (int)row["level"] == 3 ? 100 : 0)),
            ("one_way_percent", kept.Average(row => (int)row["solutions"] == 1 ? 100 : 0)),
            ("operations_error", 0),
        ];
        Assert.All(expected, figure => Assert.Equal(figure.Value, (double)card[figure.Field], 9));
        Assert.True((bool)card["exact"]);
        Assert.Null(card["chance"]);
    }

    [Fact]
    [Trait(TestTier.Name, TestTier.System)]
    public void About_19_estimates_in_20_lie_within_two_errors()
    {
        using var sandbox = Sandbox.ReadingStandardGame();
        using var control = Asked.Control();
        List<double> misses = [];
        foreach (string criteria in new[] { "", "ops=5..", "large=1..2 level=4..5" })
        {
            var filter = Asked.Filter(criteria);
            using var sources = StoredSources.Open(sandbox.Database, filter.Game);
            Summary summary = new(
                Grouping.None,
                [
                    .. FormatMeasures.Of(filter.OnFields, filter.Game).Where(measure => measure.Function == MeasureFunction.Avg),
                    FormatMeasures.ShareOfTarget(947),
                ]
            );
            var plan = QueryPlanner.Plan(new MeasureQuery(filter.EveryTargetOfSets(), summary), sources);
            var truth = new MeasureScan(plan, control).Run([summary])[0][0];
            for (int seed = 0; seed < 60; seed++)
            {
                var estimate = new MeasureSample(plan, new SampleChoice(seed, seed % 2 == 0 ? 40 : 400), control).Run([summary])[0][0];
                misses.AddRange(
                    estimate.Figures.Zip(truth.Figures, (about, exact) => Math.Abs(about.Mean.Value - exact.Mean.Value) / about.Error)
                );
            }
        }

        Assert.InRange(misses.Average(errors => errors <= 2 ? 1 : 0), 0.93, 0.99);
    }

    [Theory]
    [InlineData("nonsense", "no game, part or saved search called")]
    [InlineData("levle=5", "which is no criterion")]
    [InlineData("game=nine&level=5", "Solution counts and difficulty exist")]
    [InlineData("a b c d e f g h i j k l m", "at most 12")]
    public void A_mistake_in_any_format_is_named_before_any_work(string formats, string words)
    {
        using var sandbox = new Sandbox();
        var run = sandbox.Run($"compare standard {formats}");
        Assert.Equal(2, run.Code);
        Assert.Contains(words, run.Error);
        Assert.False(File.Exists(sandbox.Db));
    }

    [Fact]
    public void A_copied_address_is_a_format()
    {
        using var sandbox = new Sandbox();
        var cards = sandbox.Rows(
            $"compare http://localhost/find?{Small}&target=&large=0&large=1&ops=3+&view=table#count {Small}&large=0..1&ops=3.."
        );
        Assert.Equal((double)cards[1]["kept_percent"], (double)cards[0]["kept_percent"]);
    }

    [Fact]
    public void The_report_of_twelve_formats_is_one_page()
    {
        using var sandbox = new Sandbox();
        string formats = string.Join(' ', Enumerable.Range(0, 12).Select(index => $"pool=1..4,25&size=4&range=10..{60 + index}"));
        sandbox.Run($"compare {formats} --out ~/case.pdf").Succeeded();
        Assert.Single(Regex.Matches(File.ReadAllText(sandbox.PathOf("case.pdf")), @"/Type\s*/Page\b"));
    }

    [Fact]
    public void A_long_title_is_given_whole_in_letters_that_can_be_read()
    {
        using var sandbox = new Sandbox();
        sandbox.Run($"compare {Small}&large=0..1&ops=3..&level=2..5&each-tile=2..&where=solutions<9 --out ~/case.pdf").Succeeded();
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(sandbox.PathOf("case.pdf"));
        Assert.Matches(@"… \[1\].*\[1\] .*solutions", pdf.GetPage(1).Text);
        Assert.InRange(pdf.GetPage(1).Letters.Min(letter => letter.PointSize), 5, 8);
    }

    [Fact]
    public async Task The_page_asks_again_until_every_format_is_scored_or_it_is_stopped()
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("Threads", "1"));
        string address = (await service.Client.GetAsync($"/compare/with?{Small}&where=target%20%25%202&sort=target"))
            .Headers
            .Location
            .OriginalString;
        address = address.Replace("=standard", "=" + Uri.EscapeDataString(Small), StringComparison.Ordinal);
        Assert.False((await service.Client.GetAsync($"{address}&stopped=true")).Headers.Contains("Refresh"));

        List<string> pages = [];
        while (address is not null)
        {
            var response = await service.Client.GetAsync(address);
            pages.Add(WebUtility.HtmlDecode(await response.Content.ReadAsStringAsync()));
            address = response.Headers.TryGetValues("Refresh", out var values) ? values.Single().Split("url=")[1] : null;
        }

        Assert.Equal(3, pages.Count);
        Assert.Contains("1 of 2 formats are scored", pages[1]);
        Assert.Contains("target % 2 is not 0", pages[2]);
        Assert.Contains("Extrapolated", pages[2]);
    }
}
