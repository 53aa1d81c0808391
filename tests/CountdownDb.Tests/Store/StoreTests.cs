using System.Security.Cryptography;
using CountdownDb.JobUnits;
using CountdownDb.Rules;
using CountdownDb.Store.Jobs;

namespace CountdownDb.Tests.Store;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class StoreTests : IDisposable
{
    private const string Game = Sandbox.SmallGame;

    private readonly Sandbox _sandbox = new();

    [Theory]
    [InlineData(Game)]
    [InlineData("--pool 1,2,300,9999x2 --size 4 --range 99900..100100")]
    public void The_views_show_what_a_query_does(string game)
    {
        const string Columns = "tiles,target,nearest,distance,operations,peak,solutions,difficulty,level,technique";
        _sandbox.Run($"build {game}").Succeeded();
        var expected = _sandbox
            .Text($"query {game} --distance 0.. --limit all --format csv --columns {Columns}")
            .Split('\n')[1..^1]
            .Order(StringComparer.Ordinal)
            .ToList();
        Assert.Equal(
            expected,
            _sandbox.Sql<string>($"SELECT {Columns.Replace(",", " || ',' || ")} FROM analysis").Order(StringComparer.Ordinal)
        );
        Assert.Equal(
            expected.Count,
            _sandbox.Sql<int>(
                "SELECT count(*) FROM (SELECT tiles, target, nearest, distance, operations FROM results INTERSECT SELECT tiles, target, nearest, distance, operations FROM analysis)"
            )[0]
        );
    }

    [Fact]
    public void A_partial_build_shows_nothing_and_resumes_and_a_repeated_unit_counts_once()
    {
        var plan = new JobPlan(new JobSpec(Stage.Results, new GameCatalog().Named("specials")));
        using (var checkpoints = new Checkpoints(_sandbox.Database, plan, restart: false))
        {
            checkpoints.Commit((1, plan.Solve(1, default)));
            checkpoints.Commit((1, plan.Solve(1, default)));
        }

        Assert.Equal(
            ("partial", plan.SetsIn(1)),
            _sandbox.Rows("status").Select(row => ((string)row["state"], (int)row["sets_done"])).Single()
        );
        Assert.Equal([0], _sandbox.Sql<int>("SELECT count(*) FROM results"));
        Assert.Equal(10_924_808, _sandbox.Count("query --game specials --target 101.."));
        long first = _sandbox.Sql<long>("SELECT checksum FROM set_results WHERE id = 1")[0];
        _sandbox.Run("build --game specials --results-only").Succeeded();
        Assert.Equal(
            [(13_243, first)],
            _sandbox.Sql<(int, long)>("SELECT count(*), (SELECT checksum FROM set_results WHERE id = 1) FROM set_results")
        );
        Assert.Contains("already stored", _sandbox.Run("build --game specials --results-only").Error);
    }

    [Theory]
    [InlineData("UPDATE set_results SET operations = CAST(X'03' || substr(operations, 2) AS BLOB) WHERE ordinal = 0", true)]
    [InlineData("UPDATE set_results SET solvable = solvable + 1 WHERE ordinal = 9", true)]
    [InlineData("UPDATE set_results SET large = 9 WHERE ordinal = 0", true)]
    [InlineData("UPDATE set_results SET misses = 'text' WHERE ordinal = 9", true)]
    [InlineData("UPDATE set_results SET tiles = 'x' WHERE ordinal = 9", true)]
    [InlineData("DELETE FROM set_results WHERE ordinal = 9", true)]
    [InlineData("UPDATE set_analysis SET difficulties = techniques WHERE set_id = 5", true)]
    [InlineData("UPDATE set_results SET pairs = 1 - pairs WHERE ordinal = 9", false)]
    [InlineData("DELETE FROM targets WHERE target = 77", false)]
    [InlineData("DROP VIEW results; CREATE VIEW results AS SELECT 1", false)]
    [InlineData("UPDATE games SET first_target = 51", true)]
    public void An_altered_row_is_found_and_never_answers(string alteration, bool queryReadsIt)
    {
        _sandbox.Run($"build {Game}").Succeeded();
        _sandbox.Sql<int>(alteration);
        var verify = _sandbox.Run("verify --sample 0");
        Assert.Equal(1, verify.Code);
        Assert.Contains("is damaged", verify.Error);
        Assert.Equal(queryReadsIt ? 1 : 0, _sandbox.Run($"query {Game} --large ..2 --level 1.. --count").Code);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.1)]
    [InlineData(0.9)]
    public void A_store_that_is_cut_short_is_repaired_with_its_packs(double share)
    {
        // The game is large enough that even a tenth of the store has results in it.
        const string Larger = "--pool 1..10x2,25,50,75,100 --size 5 --range 100..999";
        _sandbox.Run($"build {Larger} --results-only").Succeeded();
        long solvable = _sandbox.Count($"query {Larger}");
        string pack = _sandbox.Text($"pack create {Larger} --name kept --episodes 40 --format csv");
        using (var file = File.OpenWrite(_sandbox.Db))
            file.SetLength((long)(file.Length * share));

        Assert.All(["verify", $"query {Larger} --count", $"pack create {Larger}"], command =>
            Assert.Matches("^1 .*damaged.*repair", _sandbox.Run(command) is var outcome ? $"{outcome.Code} {outcome.Error}" : "")
        );
        Assert.Contains("Kept 1 pack", _sandbox.Run("repair").Succeeded().Error);
        Assert.Equal(pack, _sandbox.Text("pack export kept --format csv"));
        Assert.Equal((solvable, 160), (_sandbox.Count($"query {Larger}"), _sandbox.Sql<int>("SELECT count(*) FROM used_puzzles")[0]));
        _sandbox.Run("verify --sample 1").Succeeded();
    }

    [Fact]
    public void An_altered_pack_is_refused_and_restored_from_the_spare_copy()
    {
        string pack = _sandbox.Text($"pack create --name kept {Game} --format csv");
        _sandbox.Sql<int>("UPDATE pack_puzzles SET target = target + 1 WHERE id = 3");
        Assert.Equal(1, _sandbox.Run("pack export kept").Code);
        _sandbox.Run($"pack create --name later {Game}").Succeeded();
        _sandbox.Run("repair").Succeeded();
        Assert.Equal(pack, _sandbox.Text("pack export kept --format csv"));
        Assert.Equal(20, _sandbox.Rows("pack export later").Count);
    }

    [Theory]
    [InlineData("CREATE TABLE recipes (name TEXT)", "another program's database")]
    [InlineData("PRAGMA journal_mode = WAL; CREATE TABLE recipes (name TEXT)", "another program's database")]
    [InlineData("CREATE TABLE packs (id); PRAGMA application_id = 1128547394; PRAGMA user_version = 99", "newer version")]
    [InlineData(null, "not a database")]
    public void A_file_that_is_not_ours_is_refused_and_untouched(string? sql, string message)
    {
        if (sql is null)
            File.WriteAllText(_sandbox.Db, new string('x', 5_000));
        else
            _sandbox.Sql<string>(sql);
        string Files() =>
            string.Join(
                ' ',
                Directory.GetFiles(_sandbox.Folder).Select(file => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file))))
            );
        string before = Files();
        foreach (
            string command in new[]
            {
                "build",
                "query",
                "status",
                "verify",
                "repair",
                "census",
                "pack create",
                "pack list",
                "serve --urls http://127.0.0.1:0",
            }
        )
        {
            var outcome = _sandbox.Run(command);
            Assert.Equal((2, before), (outcome.Code, Files()));
            Assert.Contains(message, outcome.Error);
        }
    }

    [Fact]
    public void A_game_that_no_disk_holds_is_refused_with_what_will_work()
    {
        var outcome = _sandbox.Run("build --pool 1..1000x6");
        Assert.Matches("needs about [0-9,.]+ TB.*solve any game live", outcome.Error);
        Assert.Equal((2, false), (outcome.Code, File.Exists(_sandbox.Db)));
    }

    public void Dispose() => _sandbox.Dispose();
}
