using System.Text.Json.Nodes;
using CountdownDb.Files.Recipes;

namespace CountdownDb.Tests.Packs;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class ChoosingTests : IDisposable
{
    private readonly Sandbox _sandbox = Sandbox.WithStandardGame();

    public static TheoryData<string> Recipes => [.. RecipeFile.BuiltInNames];

    [Fact]
    public void The_default_pack_rises_is_level_and_repeats_nothing()
    {
        var pack = _sandbox.Rows("pack create --episodes 60 --seed 1");
        var episodes = pack.Chunk(4).Select(episode => episode.Select(puzzle => (int)puzzle["difficulty"]).ToArray()).ToList();
        Assert.All(pack.Chunk(4), episode => Assert.Equal([3, 6, 9, 14], episode.Select(puzzle => (int)puzzle["round"])));
        Assert.All(episodes, episode => Assert.Equal(episode.Order().Distinct(), episode));
        Assert.InRange(episodes.Max(episode => episode.Average()) - episodes.Min(episode => episode.Average()), 0, 8);
        Assert.Equal(240, pack.Select(Tiles).Distinct().Count());
        Assert.All(pack.Chunk(4), episode => Assert.Equal(4, episode.Select(puzzle => (int)puzzle["target"]).Distinct().Count()));
        Assert.All(pack, puzzle =>
            Assert.True((int)puzzle["operations"] >= 3 && (int)puzzle["distance"] == 0 && (int)puzzle["target"] > 100)
        );
    }

    [Theory]
    [InlineData("--show uk15-classic", "5 10 14")]
    [InlineData("--show uk9", "4 8")]
    [InlineData("--show uk14-final", "3 6 10 13")]
    [InlineData("--show australia --recipe week", "3 6 8")]
    [InlineData("--rounds 2", "1 2")]
    public void Shows_number_their_rounds(string show, string rounds) =>
        Assert.Equal(rounds, string.Join(' ', _sandbox.Rows($"pack create --episodes 1 {show}").Select(puzzle => (int)puzzle["round"])));

    [Fact]
    public void All_picks_gives_five_puzzles_of_like_difficulty() =>
        Assert.All(_sandbox.Rows("pack create --picks all --seed 2").Chunk(5), round =>
        {
            Assert.Equal([0, 1, 2, 3, 4], round.Select(puzzle => (int)puzzle["large"]));
            Assert.InRange(round.Max(puzzle => (int)puzzle["difficulty"]) - round.Min(puzzle => (int)puzzle["difficulty"]), 0, 16);
        });

    [Fact]
    public void Sets_and_targets_repeat_only_when_they_must()
    {
        Assert.Equal(55, _sandbox.Rows("pack create --large 4 --rounds 5 --episodes 11 --seed 3").Select(Tiles).Distinct().Count());
        var primes = _sandbox.Rows("pack create --primes --episodes 10 --seed 3");
        Assert.Equal((40, 10), (primes.Select(puzzle => (string)puzzle["id"]).Distinct().Count(), primes.Select(Tiles).Distinct().Count()));
        Assert.All(_sandbox.Rows("pack create --target 100..103 --seed 3").Chunk(4), episode =>
            Assert.Equal([100, 101, 102, 103], episode.Select(puzzle => (int)puzzle["target"]).Order())
        );
    }

    [Theory]
    [InlineData("--picks all --episodes 1")]
    [InlineData("--recipe week")]
    [InlineData("--distance 1 --ops 5 --level 4..")]
    public void A_seed_gives_the_same_pack_whatever_is_stored(string options)
    {
        using var bare = new Sandbox();
        string create = $"pack create --name a --seed 9 {options} --format csv";
        Assert.Equal(_sandbox.Text(create), bare.Text(create));
    }

    [Theory]
    [MemberData(nameof(Recipes))]
    public void Every_built_in_recipe_fills(string recipe) =>
        Assert.NotEmpty(_sandbox.Rows($"pack create --recipe {recipe} --first-date 2027-01-04"));

    [Fact]
    public void A_recipe_sets_a_game_and_criteria_for_each_round()
    {
        File.WriteAllText(
            _sandbox.PathOf("r.json"),
            """
            { // Three games in one episode.
              "episodes": 2, "criteria": { "ops": "4.." },
              "rounds": [{ "contains": [75, 100] }, { "game": "eight", "ops": 7 }, { "round": 9, "game": "squares", "ops": "7.." },] }
            """
        );
        Assert.All(_sandbox.Rows("pack create --recipe ~/r.json --name r").Chunk(3), episode =>
        {
            Assert.EndsWith("75,100]", Tiles(episode[0]));
            Assert.Equal((7, null, 9), ((int)episode[1]["operations"], episode[1]["level"], (int)episode[2]["round"]));
            Assert.Contains("^2", (string)episode[2]["expression"]);
        });
        Assert.Equal("eight", (string)_sandbox.Rows("pack swap r --episode 2 --round 2").Single()["game"]);
    }

    [Fact]
    public void A_pack_that_cannot_be_filled_says_why_and_saves_nothing()
    {
        var outcome = _sandbox.Run("pack create --peak 99000.. --out ~/pack.pdf");
        Assert.Equal(1, outcome.Code);
        Assert.Matches(
            $"^Round [0-9]+ cannot be filled, so nothing was saved: {_sandbox.Count("query --peak 99000..")} .* available, and 20 needed.*--peak 99000",
            outcome.Error
        );
        Assert.Empty(_sandbox.Rows("pack list"));
        Assert.DoesNotContain(Directory.GetFiles(_sandbox.Folder), file => !file.Contains("store.db"));
    }

    [Fact]
    public void Used_puzzles_are_avoided_until_released_and_aired_ones_for_ever()
    {
        const string Create = "pack create --rounds 1 --episodes 5 --contains 25,50,75,100,1 --target 127 --seed";
        var first = _sandbox.Ids($"{Create} 1 --name first");
        var second = _sandbox.Ids($"{Create} 1 --name second");
        Assert.Empty(first.Intersect(second));
        Assert.Contains("10 more that meet them are already used", _sandbox.Run($"{Create} 2").Error);

        File.WriteAllText(_sandbox.PathOf("aired.txt"), first[0]);
        _sandbox.Run("pack import ~/aired.txt").Succeeded();
        _sandbox.Run("pack release FIRST").Succeeded();
        Assert.Equal(first, _sandbox.Ids("pack export first"));
        Assert.Equal(first.Skip(1).Order(), _sandbox.Ids($"{Create.Replace("--episodes 5", "--episodes 4")} 3 --name first").Order());
    }

    [Fact]
    public void A_swap_changes_one_round_and_a_rebuild_and_a_backup_change_nothing()
    {
        var before = _sandbox.Ids("pack create --name a --large 2 --ops 5 --seed 5");
        var swapped = new[] { 1, 2 }.Select(_ => _sandbox.Rows("pack swap a --episode 2 --round 6").Single()).ToList();
        Assert.All(swapped, puzzle =>
            Assert.Equal((2, 5, false), ((int)puzzle["large"], (int)puzzle["operations"], before.Contains((string)puzzle["id"])))
        );
        before[5] = (string)swapped[1]["id"];
        _sandbox.Run("build --results-only --force").Succeeded();
        _sandbox.Run("pack backup ~/copy.db").Succeeded();
        Assert.Equal(before, _sandbox.Ids("pack export a"));
        Assert.Equal(before, _sandbox.Ids("pack export a --db ~/copy.db"));
    }

    [Fact]
    public void A_seed_that_was_not_given_is_recorded_and_repeats_the_pack()
    {
        var first = _sandbox.Rows("pack create --name a");
        _sandbox.Run("pack release a").Succeeded();
        Assert.Equal(first.Select(puzzle => (string)puzzle["id"]), _sandbox.Ids($"pack create --seed {first[0]["seed"]}"));
        Assert.NotEqual((long)first[0]["seed"], (long)_sandbox.Rows("pack create")[0]["seed"]);
    }

    public void Dispose() => _sandbox.Dispose();

    private static string Tiles(JsonNode puzzle) => puzzle["tiles"].ToJsonString();
}
