using System.Text;
using System.Text.Json.Nodes;

namespace CountdownDb.Tests.Packs;

/// <summary>A series goes on from where its pack ends.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class ExtendTests : IDisposable
{
    private const string Small = "--pool 1..9,25,50 --size 4 --range 30..300";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void Extensions_follow_the_weekdays_and_the_turns_through_swaps_and_a_postponement_and_repeat_nothing()
    {
        Create(
            """
            {
              "vary": true, "criteria": { "level": 2, "large": "0..2" }, "weekdays": { "mon": { "level": 1 }, "sat": { "level": 3 } },
              "rounds": [{}, { "large": [2, 0, 1], "in-turn": true, "level": "1..3" }]
            }
            """,
            "--first-date 2027-01-04 --episodes 6"
        );
        _sandbox.Run("pack swap p --episode 6 --round 1").Succeeded();
        _sandbox.Run("pack edit p --from-episode 6 --first-date 2027-01-16 --skip 2027-01-19").Succeeded();
        var before = _sandbox.Ids("pack export p");
        Assert.Equal(10, _sandbox.Rows("pack extend p --episodes 5").Count);
        _sandbox.Run("pack extend p --until 2027-02-14").Succeeded();
        Assert.Contains("nothing was changed", _sandbox.Run("pack extend p --until 2027-02-14").Succeeded().Error);

        var rows = _sandbox.Rows("pack export p");
        Assert.Equal(before, rows.Take(12).Select(row => (string)row["id"]));
        Assert.Equal(["2027-01-18", "2027-01-20", "2027-02-13"], new[] { rows[12], rows[14], rows[^1] }.Select(row => (string)row["date"]));
        Assert.All(rows.Where(row => (int)row["round"] == 1), row => Assert.Equal(
                DayOf(row) switch
                {
                    DayOfWeek.Monday => 1,
                    DayOfWeek.Saturday => 3,
                    _ => 2,
                },
                (int)row["level"]
            ));
        Assert.All(rows.Where(row => (int)row["round"] == 2), row => Assert.Equal(((int)row["episode"] + 1) % 3, (int)row["large"]));
        Assert.Distinct(rows.Select(row => row["tiles"].ToJsonString()));
        Assert.All(rows.GroupBy(row => (int)row["target"], row => (int)row["episode"]), episodes =>
            Assert.All(episodes.Zip(episodes.Skip(1)), pair => Assert.True(pair.Second - pair.First > 20))
        );
        _sandbox.Run("verify --sample 0").Succeeded();
    }

    [Fact]
    public void An_extension_is_one_change_which_later_ones_rest_on()
    {
        Create("{}", "--episodes 2 --rounds 2");
        var added = _sandbox.Ids("pack extend p --episodes 2");
        Assert.Contains("has changed since revision 1", _sandbox.Run("pack extend p --episodes 2 --revision 1").Error);
        _sandbox.Run("pack swap p --episode 4 --round 1").Succeeded();
        _sandbox.Run("pack air p --episode 1").Succeeded();
        Assert.Contains("a later change rests on it", _sandbox.Run("pack undo p --change 2").Error);

        _sandbox.Run("pack undo p --change 3").Succeeded();
        _sandbox.Run("pack undo p --change 2").Succeeded();
        Assert.Equal(["aired", "aired", "scheduled", "scheduled"], _sandbox.Rows("pack export p").Select(row => (string)row["status"]));
        Assert.Equal(4, _sandbox.Rows("history").Count);
        _sandbox.Run("pack backup ~/copy.db").Succeeded();

        Assert.Equal(added, _sandbox.Ids("pack extend p --episodes 2"));
        _sandbox.Run("pack restore ~/copy.db").Succeeded();
        Assert.Equal(8, _sandbox.Ids("pack export p").Count);
        _sandbox.Run("verify --sample 0").Succeeded();
    }

    [Fact]
    public void Criteria_that_run_dry_say_how_many_episodes_were_possible()
    {
        const string Narrow = "--contains 7,9,25 --target 60..70";
        long possible = (_sandbox.Count($"query {Small} {Narrow}") / 2) - 1;
        Create("{}", $"{Narrow} --episodes 1 --rounds 2");
        var outcome = _sandbox.Run("pack extend p --episodes 90");
        Assert.Equal(1, outcome.Code);
        Assert.Contains($"puzzles for {possible} of the 90 episodes", outcome.Error);
        Assert.Equal(2, _sandbox.Ids("pack export p").Count);
        Assert.Contains("come again", _sandbox.Run($"pack extend p --episodes {possible}").Succeeded().Error);
    }

    [Theory]
    [InlineData("pack extend p", "give episodes or until")]
    [InlineData("pack extend p --episodes 1 --until 2027-01-01", "not both")]
    [InlineData("pack extend p --until 2027-01-01", "no date to go on from")]
    [InlineData("pack extend p --episodes 10000", "at most 10,000 episodes")]
    [InlineData("pack extend given --episodes 1", "no recipe to continue")]
    [InlineData("pack create --recipe daily", "give first-date")]
    [InlineData("pack export p --date 2027-01-04", "have no dates")]
    [InlineData("pack export p --date 2027-01-05..2027-01-04", "earlier date first")]
    public void A_refusal_names_its_cause(string command, string words)
    {
        Create("{}", "--episodes 1 --rounds 1");
        _sandbox.Run("pack create --name given --input -", Encoding.UTF8.GetBytes("1 2 3 4 5 100 515")).Succeeded();
        Assert.Contains(words, _sandbox.Run(command).Error);
    }

    [Theory]
    [InlineData("store-1")]
    [InlineData("store-2")]
    [InlineData("store-3")]
    public void A_pack_of_a_released_version_can_be_extended(string store)
    {
        using var sandbox = Sandbox.WithReleasedStore(store);
        string name = sandbox.Sql<string>(
            "SELECT name FROM packs WHERE released IS NULL AND recipe NOT LIKE '%given%' AND recipe NOT LIKE '%groups%' ORDER BY id"
        )[0];
        var before = sandbox.Rows($"pack export {name}");
        var added = sandbox.Rows($"pack extend {name} --episodes 1");
        Assert.Equal(before.Count / (int)before[^1]["episode"], added.Count);
        Assert.All(added, row => Assert.Equal((int)before[0]["model"], (int)row["model"]));
        sandbox.Run("verify --sample 0").Succeeded();
    }

    [Fact]
    public void A_dated_worksheet_has_its_dates_and_shared_numbers_get_one_warning()
    {
        Create("{}", "--first-date 2027-01-04 --episodes 2 --rounds 2");
        Assert.Contains("Mon 4 Jan 2027 – Tue 5 Jan 2027", _sandbox.Text("pack export p --copy worksheet --format html"));
        _sandbox.Run($"pack create {Small} --name q --first-episode 3 --episodes 1").Succeeded();
        Assert.Contains("The pack 'q' has an episode 3 too", _sandbox.Run("pack extend p --episodes 1").Error);
        Assert.Contains("The packs 'p' and 'q' have episodes 2 and 3 too", _sandbox.Run($"pack create {Small} --first-episode 2").Error);
    }

    [Fact]
    public void The_library_extends_a_pack()
    {
        Create("{}", "--first-date 2027-01-04 --episodes 1 --rounds 1");
        var database = PuzzleDatabase.Open(_sandbox.Db);
        var pack = database.Packs.Get("p");
        var cancellation = TestContext.Current.CancellationToken;
        database.Packs.Extend(pack, until: new DateOnly(2027, 1, 11), cancellationToken: cancellation);
        Assert.Equal(6, _sandbox.Ids("pack export p").Count);
        var stale = Assert.ThrowsAny<ProblemException>(() => database.Packs.Extend(pack, 1, cancellationToken: cancellation));
        Assert.Equal(ProblemCode.ChangedMeanwhile, stale.Code);
    }

    private static DayOfWeek DayOf(JsonNode row) => DateOnly.ParseExact((string)row["date"], "O").DayOfWeek;

    private void Create(string recipe, string options)
    {
        File.WriteAllText(_sandbox.PathOf("recipe.json"), recipe);
        _sandbox.Run($"pack create {Small} --name p --seed 1 --recipe ~/recipe.json {options}").Succeeded();
    }
}
