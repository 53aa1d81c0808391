using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Tests.Store;

/// <summary>Real processes that are killed at a point where they are seen to be at work. SOAK_KILLS kills each job more often.</summary>
[Trait(TestTier.Name, TestTier.System)]
public sealed class KillTests : IDisposable
{
    private const string Analysed = "--pool 1..6x2,25,50 --size 6 --range 100..999";
    private const string Counted = "census --game extended --each-tile 26..45 --format jsonl";
    private const string CreatePack = $"pack create --episodes 25 {Sandbox.SmallGame} --out ~/pack.csv --force";
    private const string Units = "SELECT count(*) FROM job_units";
    private const int MaxTries = 20;

    private readonly Sandbox _sandbox = new();

    private static int Kills => int.TryParse(Environment.GetEnvironmentVariable("SOAK_KILLS"), out int kills) ? kills : 2;

    [Theory]
    [InlineData("build --results-only", "query --count")]
    [InlineData($"build {Analysed}", $"query {Analysed} --level 4 --count")]
    [InlineData(Counted, Counted)]
    public void A_kill_in_the_middle_of_a_job_loses_no_pack_and_changes_no_answer(string work, string question)
    {
        string pack = _sandbox.Text($"pack create --name kept {Sandbox.SmallGame} --format csv");
        (byte[] before, int first) = (File.ReadAllBytes(_sandbox.Db), Number(Units));
        _sandbox.Run(work).Succeeded();
        (int last, string answer) = (Number(Units), _sandbox.Text(question));
        var dice = new Dice(work.Length);
        for (int kill = 0; kill < Kills; kill++)
        {
            UntilItLands(() =>
            {
                File.WriteAllBytes(_sandbox.Db, before);
                int point = dice.Next(first + 1, last);
                return KillWhen(work, () => Number(Units) >= point) && Number(Units) < last;
            });

            _sandbox.Run("verify --sample 0").Succeeded();
            _sandbox.Run(work).Succeeded();
            Assert.Equal((answer, pack), (_sandbox.Text(question), _sandbox.Text("pack export kept --format csv")));
            _sandbox.Run("verify --sample 1").Succeeded();
        }
    }

    [Fact]
    public void A_kill_while_the_schema_is_made_leaves_a_store_that_works()
    {
        // With a first page already in the file, the schema is the first thing that the tool commits, so its journal stays while it waits.
        using (var empty = new SqliteConnection($"Data Source={_sandbox.Db};Pooling=false"))
            empty.Execute("VACUUM");

        using (HoldUpCommits(_sandbox.Db))
            Assert.True(KillWhen($"build {Sandbox.SmallGame}", () => File.Exists(_sandbox.Db + "-journal")));

        _sandbox.Run($"pack create {Sandbox.SmallGame}").Succeeded();
        _sandbox.Run("verify").Succeeded();
    }

    [Fact]
    public void A_kill_while_a_pack_is_written_to_the_store_saves_none_of_it()
    {
        // The pack's last write fills more than SQLite keeps in memory, which sends the open transaction to the log, and then never ends.
        const string Stall = """
            CREATE TABLE ballast (bytes);
            CREATE TRIGGER stall AFTER UPDATE OF checksum ON packs BEGIN
                INSERT INTO ballast SELECT zeroblob(1000000) FROM uses LIMIT 70;
                SELECT count(*) FROM (WITH RECURSIVE endless (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM endless) SELECT n FROM endless);
            END
            """;
        _sandbox.Run(CreatePack).Succeeded();
        _sandbox.Sql<int>(Stall);
        Assert.True(KillWhen(CreatePack, () => new FileInfo(_sandbox.Db + "-wal") is { Exists: true, Length: > 1_000_000 }));

        _sandbox.Sql<int>("DROP TRIGGER stall; DROP TABLE ballast");
        AssertWholePacks(1);
    }

    [Fact]
    public void A_kill_while_a_pack_is_written_to_the_spare_saves_all_of_it()
    {
        string spare = _sandbox.Db + ".packs";
        _sandbox.Run(CreatePack).Succeeded();
        using (HoldUpCommits(spare))
            Assert.True(KillWhen(CreatePack, () => File.Exists(spare + "-journal") && Number("SELECT count(*) FROM packs") == 2));

        AssertWholePacks(2);
    }

    [Fact]
    public void A_kill_while_a_site_is_written_leaves_one_that_works_and_can_be_finished()
    {
        const string Publish = "pack publish daily --out ~/site --until";
        const int FilesWhenHalfDone = 300;
        string site = _sandbox.PathOf("site");
        _sandbox
            .Run($"pack create --name daily {Sandbox.SmallGame} --rounds 1 --days all --first-date 2027-01-01 --episodes 200")
            .Succeeded();
        UntilItLands(() =>
        {
            _sandbox.Run($"{Publish} 2027-01-02").Succeeded();
            return KillWhen($"{Publish} 2027-07-19", () => Directory.GetFiles($"{site}/days").Length >= FilesWhenHalfDone);
        });

        PublishedSite.AssertLinksHold(PublishedSite.Read(site), "days/2027-01-01-1.svg");

        _sandbox.Run($"{Publish} 2027-07-19").Succeeded();
        _sandbox.Run("pack publish daily --out ~/whole --until 2027-07-19").Succeeded();
        Assert.Equal(PublishedSite.Read(_sandbox.PathOf("whole")), PublishedSite.Read(site));
    }

    public void Dispose() => _sandbox.Dispose();

    // The process runs on between being seen and being killed, so a try may come too late.
    private static void UntilItLands(Func<bool> kill) =>
        Assert.True(Enumerable.Range(0, MaxTries).Any(_ => kill()), "No kill came while the process was at that point.");

    /// <summary>In a file with no log, a writer can fill its journal beside a reader, and must then wait for the reader to leave.</summary>
    private static SqliteConnection HoldUpCommits(string path)
    {
        var reader = new SqliteConnection($"Data Source={path};Pooling=false");
        reader.Open();
        reader.Execute("BEGIN; SELECT count(*) FROM sqlite_master");
        return reader;
    }

    private bool KillWhen(string command, Func<bool> isThere)
    {
        using var tool = Tool.Start(_sandbox, command);
        Tool.Until(() => tool.HasExited || isThere(), "the moment to kill");
        return tool.Kill();
    }

    private void AssertWholePacks(int packs)
    {
        Assert.Equal(Enumerable.Repeat(100, packs), _sandbox.Rows("pack list").Select(pack => (int)pack["puzzles"]));
        Assert.Equal(
            (100 * packs, 101),
            (Number("SELECT count(*) FROM used_puzzles"), File.ReadAllLines(_sandbox.PathOf("pack.csv")).Length)
        );
        _sandbox.Run("verify --sample 0").Succeeded();
        Assert.DoesNotContain("spare", _sandbox.Run(CreatePack).Succeeded().Error);
        Assert.Equal(_sandbox.Text("pack list"), _sandbox.Text("pack list --db ~/store.db.packs"));
    }

    private int Number(string sql) => _sandbox.Sql<int>(sql)[0];
}
