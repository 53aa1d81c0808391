using CountdownDb.Packs.Calendars;

namespace CountdownDb.Tests.Packs;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class CalendarTests : IDisposable
{
    private const string Create = $"pack create --name a {Sandbox.SmallGame} --rounds 1 --episodes 4";

    private readonly Sandbox _sandbox = new();

    // 4 January 2027 is a Monday.
    [Theory]
    [InlineData("--first-date 2027-01-01 --days all", "1:01 2:02 3:03 4:04")]
    [InlineData("--first-date 2027-01-05 --days Tuesday,thu --skip 2027-01-07", "1:05 2:12 3:14 4:19")]
    [InlineData("--first-date 2027-01-08 --days fri-mon", "1:08 2:09 3:10 4:11")]
    [InlineData("--first-date 2027-01-04 --skip 2027-01-04 --skip 2027-01-06,2027-01-09", "1:05 2:07 3:08 4:11")]
    [InlineData("--days sat --skip 2027-01-16 | --first-date 2027-01-09", "1:09 2:23 3:30 4:06")]
    [InlineData("--first-date 2027-01-04 | --from-episode 3 --first-episode 10 --first-date 2027-01-08", "1:04 2:05 10:08 11:11")]
    [InlineData("--first-date 2027-01-04 --first-episode 11 | --from-episode 13 --days mon", "11:04 12:05 13:11 14:18")]
    [InlineData("--first-date 2027-01-04 | --from-episode 3 --skip 2027-01-05,2027-01-06", "1:04 2:05 3:07 4:08")]
    [InlineData("--first-date 2027-01-04 --skip 2027-01-05 | --skip 2027-01-07", "1:04 2:06 3:08 4:11")]
    [InlineData("--first-date 2027-01-04 --skip 2027-01-05 | --skip none,2027-01-07", "1:04 2:05 3:06 4:08")]
    [InlineData("--first-date 2027-01-04 --skip 2027-01-05 | --from-episode 2 --first-date 2027-01-05", "1:04 2:05 3:06 4:07")]
    [InlineData(
        "--first-date 2027-01-04 | --from-episode 4 --first-date 2027-01-20 | --from-episode 2 --first-episode 7",
        "1:04 7:05 8:06 9:20"
    )]
    [InlineData("--first-date 2027-01-04 | --from-episode 4 --first-date 2027-01-08 | --days mon,wed", "1:04 2:06 3:11 4:13")]
    [InlineData("--first-date 2027-01-04 | --from-episode 3 --first-date none", "1:04 2:05 3: 4:")]
    public void Episodes_fall_where_the_options_say(string steps, string expected)
    {
        string[] options = steps.Split('|');
        _sandbox.Run($"{Create} {options[0]}").Succeeded();
        string first = Episodes("pack export a");
        foreach (string edit in options[1..])
            _sandbox.Run($"pack edit a {edit}").Succeeded();

        Assert.Equal(expected, Episodes("pack export a"));
        Assert.Equal(expected.Split(' ').Order(), Episodes("history").Split(' ').Order());
        foreach (string _ in options[1..])
            _sandbox.Run("pack undo a").Succeeded();

        Assert.Equal(first, Episodes("pack export a"));
        _sandbox.Run("verify").Succeeded();
    }

    [Theory]
    [MemberData(nameof(Dice.Seeds), MemberType = typeof(Dice))]
    public void Dates_agree_with_a_walk_through_the_days(int seed)
    {
        var dice = new Dice(seed);
        for (int trial = 0; trial < 200; trial++)
        {
            var first = new DateOnly(2027, 1, 1).AddDays(dice.Next(7));
            var days = new Weekdays(dice.Next(1, 128));
            DateOnly[] skipped = [.. Enumerable.Range(1, 60).Where(_ => dice.Next(4) == 0).Select(first.AddDays)];
            var stretch = new CalendarStretch(1, first, days, [.. skipped]);
            var walked = Enumerable.Range(1, 999).Select(first.AddDays).Where(days.Has).Except(skipped).Prepend(first);

            Assert.Equal(walked.Take(40), Enumerable.Range(1, 40).Select(episode => stretch.DateOf(episode).Value));
            Assert.Equal(days, NumberingOptions.Days.Parse($"{days}").Value);
        }
    }

    [Fact]
    public void A_recipe_may_list_the_days_and_a_daily_series_takes_a_year()
    {
        File.WriteAllText(
            _sandbox.PathOf("daily.json"),
            """{"episodes": 364, "rounds": 1, "first-date": "2027-01-01", "days": "all", "skip": ["2027-12-25"]}"""
        );
        Assert.Equal("2027-12-31", (string)_sandbox.Rows($"pack create --recipe ~/daily.json {Sandbox.SmallGame}")[^1]["date"]);
    }

    [Theory]
    [InlineData("--days t", "days cannot be 't'")]
    [InlineData("--days ,", "choose at least one day")]
    [InlineData("--skip 7/1/2027", "skip cannot be '7/1/2027'")]
    [InlineData("--from-episode 9 --first-episode 20", "no such episode")]
    [InlineData("--from-episode 3 --first-episode 2", "would have the number 2")]
    public void A_calendar_that_makes_no_sense_is_refused(string options, string words)
    {
        _sandbox.Run(Create).Succeeded();
        var outcome = _sandbox.Run($"pack edit a {options}");
        Assert.Contains(words, outcome.Error);
        Assert.Equal((2, 1), (outcome.Code, (int)_sandbox.Rows("pack list")[0]["revision"]));
    }

    public void Dispose() => _sandbox.Dispose();

    private string Episodes(string command) =>
        string.Join(' ', _sandbox.Rows(command).Select(row => $"{row["number"]}:{((string)row["date"])?[8..]}"));
}
