namespace CountdownDb.Tests.Store;

/// <summary>A repair saves all that can be read, and says truly what it could not.</summary>
[Trait(TestTier.Name, TestTier.System)]
public sealed class RepairTests : IDisposable
{
    private const int PageSize = 16_384;
    private const string Create = $"pack create {Sandbox.SmallGame}";

    private static readonly string[] Names = ["a", "b", "c"];

    private readonly Sandbox _sandbox = new();

    public RepairTests()
    {
        File.WriteAllText(_sandbox.PathOf("aired.csv"), "episode,date,puzzle\n7,2025-03-04,1-2-3:6\n8,2025-03-05,1-2-4:7");
        Run($"{Create} --name a --seed 1 --episodes 12", "pack swap a --round 3", "pack air a --episode 2");
        File.Copy(Spare, _sandbox.PathOf("stale"));
        Run($"{Create} --name b --seed 2 --episodes 12", $"{Create} --name c --seed 3 --episodes 12", "pack import ~/aired.csv");
    }

    private string Spare => _sandbox.Db + ".packs";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Whichever_page_is_zeroed_nothing_is_lost_unsaid(bool hasSpare)
    {
        string[] packs = [.. Names.Select(name => Pack(_sandbox, name))];
        string history = _sandbox.Text("history --format csv");
        var indexes = _sandbox.Sql<int>("SELECT rootpage FROM sqlite_master WHERE type = 'index' OR name IN ('contests', 'games')");
        byte[] sound = File.ReadAllBytes(_sandbox.Db);
        List<int> keptAtLoss = [];

        // With its first page gone and no spare beside it, a file cannot be told from a stranger's.
        for (int page = hasSpare ? 1 : 2; page <= sound.Length / PageSize; page++)
        {
            using var copy = new Sandbox();
            File.WriteAllBytes(copy.Db, Zeroed(sound, page));
            if (hasSpare)
                File.Copy(Spare, copy.Db + ".packs");

            var repair = copy.Run("repair");
            string[] kept = [.. copy.Rows("pack list").Select(pack => (string)pack["name"])];
            bool isWhole = kept.Length == Names.Length && copy.Text("history --format csv") == history;

            Assert.True(repair.Code == (isWhole ? 0 : 1), $"Page {page}: {repair.Error}");
            Assert.True(isWhole || !(hasSpare || indexes.Contains(page)), $"Page {page}: {repair.Error}");
            Assert.All(kept, name => Assert.Equal(packs[Array.IndexOf(Names, name)], Pack(copy, name)));
            Assert.All(Names.Except(kept), name => Assert.Matches($"Lost: .*('{name}'|any packs)", repair.Error));
            Assert.Equal(isWhole, repair.Error.Contains("delete it"));
            Assert.InRange(
                copy.Sql<int>("SELECT count(*) FROM used_puzzles")[0],
                repair.Error.Contains("any packs") ? 0 : 3 * 48,
                (3 * 48) + 3
            );
            copy.Run("verify").Succeeded();
            keptAtLoss.AddRange(isWhole ? [] : [kept.Length]);
        }

        // A bad page in the middle of the puzzles costs only the pack that has rows on it.
        Assert.Equal(!hasSpare, keptAtLoss.Contains(2));
    }

    [Fact]
    public void A_stale_spare_gives_what_it_has_and_the_rest_is_named()
    {
        Run("pack edit a --title Later");
        File.Copy(_sandbox.PathOf("stale"), Spare, overwrite: true);
        _sandbox.Sql<int>("UPDATE pack_puzzles SET target = 1 WHERE pack_id < 3 AND episode = 1");

        var repair = _sandbox.Run("repair");

        Assert.Contains("Taken from the spare copy: the pack 'a'.", repair.Error);
        Assert.Contains("Lost: the latest changes to the pack 'a' and the pack 'b'.", repair.Error);
        Assert.Equal((1, 2), (repair.Code, _sandbox.Rows("pack list").Count));
    }

    [Fact]
    public void A_backup_of_a_store_with_a_bad_page_is_made_whole_from_the_spare()
    {
        string pack = Pack(_sandbox, "b");
        int page = _sandbox.Sql<int>("SELECT rootpage FROM sqlite_master WHERE name = 'pack_puzzles'")[0];
        File.WriteAllBytes(_sandbox.Db, Zeroed(File.ReadAllBytes(_sandbox.Db), page));

        Run("pack backup ~/backup.db");

        Assert.Equal(pack, _sandbox.Text("pack export b --format csv --db ~/backup.db"));
    }

    [Fact]
    public void A_garbage_spare_stops_neither_a_backup_nor_a_repair()
    {
        File.WriteAllText(Spare, new string('x', 50_000));
        _sandbox.Sql<int>("UPDATE packs SET title = 'altered' WHERE name = 'b'");

        var (backup, repair) = (_sandbox.Run("pack backup ~/backup.db"), _sandbox.Run("repair"));

        Assert.Contains("was written without the pack 'b'", backup.Error);
        Assert.Matches("(?s)spare copy was damaged too.*Lost: the pack 'b'", repair.Error);
        Assert.Equal((1, 1, 2), (backup.Code, repair.Code, _sandbox.Rows("pack list --db ~/backup.db").Count));
        Run("verify");
    }

    public void Dispose() => _sandbox.Dispose();

    private static string Pack(Sandbox sandbox, string name) => sandbox.Text($"pack export {name} --format csv");

    private static byte[] Zeroed(byte[] store, int page)
    {
        byte[] damaged = [.. store];
        Array.Clear(damaged, (page - 1) * PageSize, PageSize);
        return damaged;
    }

    private void Run(params string[] commands) => Array.ForEach(commands, command => _sandbox.Run(command).Succeeded());
}
