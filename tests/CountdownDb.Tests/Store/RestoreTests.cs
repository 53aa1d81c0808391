using System.Net;
using CountdownDb.Store.Checksums;

namespace CountdownDb.Tests.Store;

/// <summary>The ways that a pack could be lost, and the way back from a backup.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class RestoreTests : IDisposable
{
    private const string Create = $"pack create {Sandbox.SmallGame} --episodes 1";
    private const string Other = "--db ~/other.db";

    private readonly Sandbox _sandbox = new();

    [Fact]
    public void A_backup_makes_a_new_store_and_restoring_twice_changes_nothing()
    {
        Run($"{Create} --name kept", "pack swap kept --round 3", $"{Create} --name gone", "pack release gone");
        _sandbox.Run("pack import -", "1 2 -> 3"u8.ToArray()).Succeeded();
        Run("pack backup ~/backup.db");
        byte[] backup = File.ReadAllBytes(_sandbox.PathOf("backup.db"));

        Assert.Contains("Restored 2 packs and 6 records", Said($"pack restore ~/backup.db {Other}"));
        Assert.Contains("Restored 0 packs and 0 records", Said($"pack restore ~/backup.db {Other}"));
        Assert.Contains("Restored 0 packs and 0 records", Said("pack restore ~/store.db"));
        Assert.All(["pack list", "pack export kept", "pack export gone"], command =>
            Assert.Equal(_sandbox.Text($"{command} --format csv"), _sandbox.Text($"{command} --format csv {Other}"))
        );
        Assert.Equal(backup, File.ReadAllBytes(_sandbox.PathOf("backup.db")));
        Run($"verify {Other}");
    }

    [Fact]
    public void What_has_happened_since_the_backup_stands()
    {
        Run($"{Create} --name swapped", $"{Create} --name released", "pack backup ~/backup.db");
        Run("pack swap swapped --round 3", "pack release released", $"{Create} --name later");
        var before = (_sandbox.Text("pack export swapped"), _sandbox.Text("pack list"), Used());
        Assert.Contains("Restored 0 packs and 0 records", Said("pack restore ~/backup.db"));
        Assert.Equal(before, (_sandbox.Text("pack export swapped"), _sandbox.Text("pack list"), Used()));
    }

    [Fact]
    public void A_pack_that_both_sides_changed_is_kept_twice_and_its_broadcasts_once()
    {
        Run($"{Create} --name week", "pack air week --round 6", "pack backup ~/other.db", $"pack swap week --round 3 {Other}");
        Run("pack edit week --title Mine");
        var mine = _sandbox.Ids("pack export week");
        Assert.Matches(
            "(?s)have each changed 'week'.*is called 'week \\(restored\\)'.*has 2 puzzles that another pack",
            Said("pack restore ~/other.db")
        );
        Assert.Contains("Restored 0 packs", Said("pack restore ~/other.db"));
        Assert.Equal(mine, _sandbox.Ids("pack export week"));
        Assert.Single(_sandbox.Rows("history --status aired"));

        // The twin follows the other side from then on.
        Run($"pack swap week --round 9 {Other}");
        Assert.Contains("Brought 'week (restored)' up to date", Said("pack restore ~/other.db"));

        // The puzzles that the two share stay used for as long as either has them.
        Run("pack release week", "verify");
        Assert.Equal(_sandbox.Ids($"history {Other}").Order(StringComparer.Ordinal), Used().Split(' '));
    }

    [Fact]
    public void A_newer_backup_brings_untouched_packs_up_to_date_and_an_older_one_takes_nothing_back()
    {
        Run($"{Create} --name a", $"{Create} --name b", "pack air a --round 3", "pack backup ~/monday.db");
        Run("pack air a --round 6", "pack edit a --name c", "pack edit b --name a", "pack edit c --name b", "pack backup ~/tuesday.db");

        Run($"pack restore ~/monday.db {Other}");
        Assert.Contains("Brought 'b' and 'a' up to date", Said($"pack restore ~/tuesday.db {Other}"));
        Run($"pack restore ~/monday.db {Other}", $"verify {Other}");
        Assert.All(["pack list", "pack export a", "pack export b", "history"], command =>
            Assert.Equal(_sandbox.Text($"{command} --format csv"), _sandbox.Text($"{command} --format csv {Other}"))
        );
    }

    [Fact]
    public void A_studio_game_is_brought_up_to_date_and_kept_twice_only_if_both_sides_played_on()
    {
        using var second = new Sandbox();
        Run($"{Create} --name week");
        var here = new StudioHost(_sandbox, "source=pack", "pack=week");
        Run("pack backup ~/monday.db");
        here.PlayRound(declared: 1);
        Run("pack backup ~/tuesday.db");
        string Restore(string day) => second.Run($"pack restore {_sandbox.PathOf(day)}.db").Succeeded().Error;

        Assert.Contains("Studio games: 1 restored, 0 brought up to date", Restore("monday"));
        Assert.Contains("0 restored, 1 brought up to date", Restore("tuesday"));
        Assert.Contains("and 1 here already", Restore("monday"));
        var there = here.In(second);
        Assert.Single(there.Game.Played);

        here.PlayRound(declared: 2);
        there.PlayRound(declared: 3);
        Run("pack backup ~/wednesday.db");
        Assert.Contains("played on in both places", Restore("wednesday"));
        Assert.Contains("and 1 here already", Restore("wednesday"));
        Assert.Equal((2, 3), (second.Sql<int>("SELECT count(*) FROM contests")[0], there.Game.Rounds[1].Entries[0].Declared));
    }

    [Fact]
    public void A_released_pack_does_not_take_the_name_of_a_live_one()
    {
        Run($"{Create} --name week --seed 1", $"{Create} --name week --seed 2 {Other}", $"pack release week {Other}");
        var mine = _sandbox.Ids("pack export week");
        Run("pack restore ~/other.db");
        Assert.Equal(mine, _sandbox.Ids("pack export week"));
        Assert.Equal(2, _sandbox.Rows("pack list").Count);
    }

    [Fact]
    public void A_damaged_pack_is_left_out_and_the_rest_is_restored()
    {
        Run($"{Create} --name bad", $"{Create} --name good");
        _sandbox.Sql<int>("UPDATE pack_puzzles SET target = target + 1 WHERE id = 1");
        var outcome = _sandbox.Run($"pack restore ~/store.db {Other}");
        Assert.Equal((1, true), (outcome.Code, outcome.Error.Contains("1 pack in it could not be restored")));
        Assert.Equal(["good"], _sandbox.Rows($"pack list {Other}").Select(pack => (string)pack["name"]));
        Run($"verify {Other}");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5_000)]
    public void A_file_that_is_no_backup_is_refused_and_makes_no_store(int length)
    {
        File.WriteAllText(_sandbox.PathOf("notes.txt"), new string('x', length));
        Assert.Contains("is not a backup", _sandbox.Run("pack restore ~/notes.txt").Error);
        Assert.Equal([_sandbox.PathOf("notes.txt")], Directory.GetFiles(_sandbox.Folder));
    }

    [Theory]
    [InlineData("link/store.db", "the store itself")]
    [InlineData("alias.csv", "the store itself")]
    [InlineData("link/store.db-wal", "the log of a store")]
    [InlineData("link/store.db.packs", "the spare copy of a store")]
    [InlineData("other.db", "may hold packs")]
    [InlineData("other.db-wal", "the log of a store")]
    public void No_output_replaces_a_store_however_it_is_spelt(string path, string words)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege there.");
        Run($"{Create} --name kept", $"{Create} {Other}");
        Directory.CreateSymbolicLink(_sandbox.PathOf("link"), ".");
        File.CreateSymbolicLink(_sandbox.PathOf("alias.csv"), "link/store.db");
        Assert.All([$"pack list --format csv --force --out ~/{path}", $"pack backup ~/{path} --force"], command =>
            Assert.Contains(words, _sandbox.Run(command) is { Code: 2 } refused ? refused.Error : "")
        );
        Run("verify", $"verify {Other}");
    }

    [Fact]
    public void A_store_behind_a_link_is_changed_and_repaired_where_it_lies()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege there.");
        Run($"{Create} --name kept");
        File.CreateSymbolicLink(_sandbox.PathOf("link.db"), "store.db");

        Run("pack air kept --db ~/link.db", "repair --db ~/link.db", "verify");

        Assert.Equal("store.db", new FileInfo(_sandbox.PathOf("link.db")).LinkTarget);
        Assert.Single(Directory.GetFiles(_sandbox.Folder, "link.db*"));
        Assert.Equal(4, _sandbox.Rows("history --status aired").Count);
    }

    [Fact]
    public void Only_a_backup_replaces_a_backup()
    {
        Run(Create, "pack backup ~/backup.db", "pack backup ~/backup.db --force");
        Assert.Equal(2, _sandbox.Run("pack list --format csv --force --out ~/backup.db").Code);
    }

    [Fact]
    public void A_crash_leaves_no_file_and_older_leavings_are_cleared()
    {
        string folder = Directory.CreateDirectory(_sandbox.PathOf("out")).FullName;
        string abandoned = Path.Combine(folder, $".countdowndb-{Guid.NewGuid():N}.tmp");
        string inUse = Path.Combine(folder, $".countdowndb-{Guid.NewGuid():N}.tmp");
        File.WriteAllText(abandoned, "half");
        File.WriteAllText(inUse, "half");
        using var held = new FileStream(inUse, FileMode.Open, FileAccess.Write, FileShare.Delete);
        using (var tool = Tool.Start(_sandbox, "query --limit all --columns all --out ~/out/all.csv"))
            Tool.Until(() => tool.Error.Contains("Building"), "the work to begin");
        Assert.Equal([inUse], Directory.GetFiles(folder));
    }

    [Fact]
    public async Task Names_that_differ_only_in_case_are_one_but_a_store_that_has_both_shows_both()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        var sandbox = service.Sandbox;
        var upper = sandbox.Ids($"{Create} --name Été");
        Assert.Contains("already a pack called", sandbox.Run($"{Create} --name été").Error);
        Assert.Equal(upper, sandbox.Ids("pack export éTÉ"));

        // The first release allowed the second name.
        sandbox.Sql<int>("UPDATE packs SET released = '2026-01-01T00:00:00Z'");
        var lower = sandbox.Ids($"{Create} --name été");
        sandbox.Sql<int>("UPDATE packs SET released = NULL");
        using (var connection = sandbox.Database.OpenToWrite())
            SavedKind.Pack.Ids(connection).ForEach(id => SavedKind.Pack.UpdateChecksum(connection, id));

        Assert.Equal([.. upper, .. lower], [.. sandbox.Ids("pack export Été"), .. sandbox.Ids("pack export été")]);
        Assert.Matches("(?s)>été<.*>Été<", WebUtility.HtmlDecode(await service.Client.GetStringAsync("/packs")));
        sandbox.Run("verify").Succeeded();
    }

    public void Dispose() => _sandbox.Dispose();

    private void Run(params string[] commands) => Array.ForEach(commands, command => _sandbox.Run(command).Succeeded());

    private string Said(string command) => _sandbox.Run(command).Succeeded().Error;

    private string Used() => string.Join(' ', _sandbox.Sql<string>("SELECT puzzle FROM used_puzzles ORDER BY puzzle"));
}
