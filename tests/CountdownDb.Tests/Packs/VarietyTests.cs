using System.Text.Json.Nodes;

namespace CountdownDb.Tests.Packs;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class VarietyTests : IDisposable
{
    private readonly Sandbox _sandbox = Sandbox.WithStandardGame();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    [Trait(TestTier.Name, TestTier.System)]
    public void A_season_keeps_every_rule_through_swaps_and_stays_level()
    {
        const string Create = "pack create --episodes 60 --mix broadcast --seed 1";
        var plain = _sandbox.Rows($"{Create} --name plain");
        Assert.DoesNotContain("not varied", _sandbox.Run($"{Create} --name varied --vary").Succeeded().Error);
        Assert.NotEqual(0, Lapses(plain));
        Assert.Equal(0, Lapses(_sandbox.Rows("pack export varied")));
        Assert.InRange(Spread(_sandbox.Rows("pack export varied")), 0, Spread(plain) * 1.1);

        for (int episode = 1; episode <= 12; episode++)
            _sandbox.Run($"pack swap varied --episode {episode * 5} --round {(episode % 2 == 0 ? 14 : 6)}").Succeeded();
        Assert.Equal(0, Lapses(_sandbox.Rows("pack export varied")));
    }

    [Fact]
    public void It_says_where_the_criteria_left_no_choice()
    {
        string said = _sandbox
            .Run("pack create --episodes 2 --first-episode 71 --vary --technique divide --target 500..505")
            .Succeeded()
            .Error;
        Assert.Contains("not varied throughout: one technique has more than half of the rounds in episodes 71 and 72", said);
        Assert.Contains("a target comes twice within 20 episodes", said);
        Assert.DoesNotContain("same shape", said);
    }

    [Fact]
    public void Highlights_change_their_theme_each_episode_and_a_swap_keeps_the_episodes_own()
    {
        string[] inTurn = ["factorise", "split", "long-multiply", "divide", "one-way"];
        _sandbox.Run("pack create --recipe highlights --name best --seed 7").Succeeded();
        _sandbox.Run("pack swap best --episode 2 --round 6").Succeeded();
        _sandbox.Run("pack swap best --episode 3 --round 6").Succeeded();
        _sandbox.Run("pack undo best").Succeeded();
        foreach (var row in _sandbox.Rows("pack export best"))
        {
            string theme = (int)row["round"] switch
            {
                3 => "gem",
                6 => inTurn[(7 + (int)row["episode"] - 1) % 5],
                9 => "so-near",
                _ => "divide-by-large",
            };
            Assert.Contains(theme, row["themes"].AsArray().Select(name => (string)name));
        }

        string copy = _sandbox.Text("pack export best --format html");
        Assert.All(["Most will declare", "The trick.", "short, but hard to see"], words => Assert.Contains(words, copy));
        _sandbox.Sql<int>("UPDATE pack_puzzles SET interest = replace(interest, 'gem', 'decoy')");
        Assert.Equal(1, _sandbox.Run("pack export best").Code);
    }

    private static int Lapses(List<JsonNode> rows) =>
        rows.GroupBy(row => (int)row["episode"])
            .Count(episode =>
                episode.CountBy(row => (string)row["technique"]).Any(technique => technique.Value > 2)
                || episode.DistinctBy(row => (string)row["shape"]).Count() < 4
            )
        + rows.Count(row =>
            rows.Exists(other =>
                other != row && (int)other["target"] == (int)row["target"] && Math.Abs((int)other["episode"] - (int)row["episode"]) <= 20
            )
        );

    /// <summary>The standard deviation of the episodes' mean difficulties.</summary>
    private static double Spread(List<JsonNode> rows)
    {
        double[] means = [.. rows.GroupBy(row => (int)row["episode"]).Select(episode => episode.Average(row => (int)row["difficulty"]))];
        return Math.Sqrt(means.Average(mean => Math.Pow(mean - means.Average(), 2)));
    }
}
