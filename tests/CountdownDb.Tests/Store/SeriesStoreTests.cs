namespace CountdownDb.Tests.Store;

/// <summary>The history and the log of changes are kept as safely as the packs.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class SeriesStoreTests : IDisposable
{
    private const string Other = "--db ~/other.db";

    private readonly Sandbox _sandbox = new();

    public SeriesStoreTests()
    {
        File.WriteAllText(_sandbox.PathOf("aired.csv"), "episode,date,puzzle\n7,2025-03-04,1-2-3:6\n8,2025-03-05,1-2-4:7");
        Run(
            $"pack create --name a {Sandbox.SmallGame} --first-date 2027-01-04",
            "pack swap a --round 3",
            "pack air a --episode 2",
            "pack import ~/aired.csv"
        );
    }

    [Theory]
    [InlineData("UPDATE uses SET status = 'scheduled' WHERE pack_id AND status = 'aired'")]
    [InlineData("DELETE FROM uses WHERE status = 'withdrawn'")]
    [InlineData("UPDATE uses SET date = '2025-03-06' WHERE number = 8")]
    [InlineData("DELETE FROM uses WHERE import_id")]
    [InlineData("PRAGMA foreign_keys = OFF; DELETE FROM imports")]
    [InlineData("UPDATE pack_changes SET back = '{}'")]
    [InlineData("UPDATE packs SET first_episode = 2")]
    [InlineData("UPDATE pack_puzzles SET dealt = tiles")]
    [Trait(TestTier.Name, TestTier.System)]
    public void Damage_is_found_and_repaired_from_the_spare_copy(string alteration)
    {
        string sound = State();
        _sandbox.Sql<int>(alteration);

        Assert.Equal(1, _sandbox.Run("verify").Code);
        Run("repair", "verify");
        Assert.Equal(sound, State());
        Run("pack undo a", "pack undo a");
    }

    [Fact]
    public void What_is_lost_altogether_is_still_never_drawn_and_a_backup_brings_it_back()
    {
        string sound = State();
        Run("pack backup ~/backup.db");
        _sandbox.Sql<int>("UPDATE packs SET seed = 0; UPDATE imports SET source = 'lost.csv'");
        File.Delete(_sandbox.Db + ".packs");

        var repair = _sandbox.Run("repair");
        Assert.Contains("Lost: the pack 'a' and the import 'lost.csv'.", repair.Error);
        Assert.Equal(1, repair.Code);
        Assert.Equal((23, 6), (_sandbox.Rows("history").Count, _sandbox.Rows("history --status aired").Count));
        Run("pack restore ~/backup.db", "verify");
        Assert.Equal(sound, State());
    }

    [Fact]
    public void A_restore_brings_the_log_and_knows_a_pack_that_was_renamed_since()
    {
        Run("pack backup ~/backup.db", $"pack restore ~/backup.db {Other}");
        Assert.Equal(State(), State(Other));

        Run($"pack undo a {Other}", $"pack edit a --name b {Other}", $"pack forget 1-2-3:6 {Other}");
        Assert.Contains("Restored 0 packs and 1 record", _sandbox.Run($"pack restore ~/backup.db {Other}").Succeeded().Error);
        Run($"verify {Other}");
    }

    [Fact]
    public void Format_1_becomes_a_history_and_a_backup_of_it_is_left_as_it_is()
    {
        using var old = Sandbox.WithReleasedStore("store-1-series");
        byte[] bytes = File.ReadAllBytes(old.Db);
        string[] used = [.. old.Sql<string>("SELECT puzzle || aired FROM used_puzzles ORDER BY 1")];

        Run($"pack restore {old.Db} {Other}");
        Assert.Equal(bytes, File.ReadAllBytes(old.Db));
        Assert.Equal(
            "aired 2, clash 1, freed 4, scheduled 3, withdrawn 1",
            string.Join(
                ", ",
                old.Rows("history")
                    .CountBy(use => (string)use["status"])
                    .OrderBy(count => count.Key)
                    .Select(count => $"{count.Key} {count.Value}")
            )
        );
        Assert.Equal(used, old.Sql<string>("SELECT puzzle || aired FROM used_puzzles ORDER BY 1"));
        Assert.Equal(old.Text("history"), _sandbox.Text($"history {Other}"));
        Assert.All(old.Rows("pack export live"), row =>
            Assert.Equal(row["tiles"].AsArray().Select(tile => (int)tile).Reverse(), row["dealt"].AsArray().Select(tile => (int)tile))
        );
        old.Run("verify").Succeeded();
    }

    [Fact]
    public void A_pack_that_was_damaged_before_the_migration_is_still_damaged_after_it()
    {
        using var old = Sandbox.WithReleasedStore("store-1-series");
        File.Copy(old.Db, old.Db + ".packs");
        old.Sql<int>("UPDATE pack_puzzles SET nearest = nearest + 1 WHERE pack_id = 1");

        Assert.Equal((1, 0), (old.Run("pack export live").Code, old.Run("pack export gone").Code));
        old.Run("repair").Succeeded();
        Assert.All(old.Rows("pack export live"), row => Assert.Equal(0, (int)row["distance"]));
    }

    [Fact]
    public void A_migration_that_fails_leaves_format_1_whole()
    {
        using var old = Sandbox.WithReleasedStore("store-1-series");
        old.Sql<int>("CREATE TRIGGER stop BEFORE UPDATE OF checksum ON packs BEGIN SELECT raise(ABORT, 'stop'); END");

        Assert.NotEqual(0, old.Run("pack list").Code);
        Assert.Equal(
            (1, 0),
            (old.Sql<int>("PRAGMA user_version")[0], old.Sql<int>("SELECT count(*) FROM sqlite_master WHERE name = 'uses'")[0])
        );
        old.Sql<int>("DROP TRIGGER stop");
        old.Run("verify").Succeeded();
    }

    public void Dispose() => _sandbox.Dispose();

    private void Run(params string[] commands) => Array.ForEach(commands, command => _sandbox.Run(command).Succeeded());

    private string State(string store = "") =>
        string.Concat(
            ((string[])["pack export a", "history", "pack imports"]).Select(command => _sandbox.Text($"{command} --format csv {store}"))
        );
}
