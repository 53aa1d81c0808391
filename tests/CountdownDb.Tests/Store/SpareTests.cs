using CountdownDb.Store.Opening;
using Dapper;

namespace CountdownDb.Tests.Store;

/// <summary>The spare copy follows the store, and is never written over while it has something that the store lacks.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class SpareTests : IDisposable
{
    private const string Create = $"pack create {Sandbox.SmallGame} --episodes 1";

    private readonly Sandbox _sandbox = new();

    private string Spare => _sandbox.Db + ".packs";

    private string[] SetAside => Directory.GetFiles(_sandbox.Folder, "store.db.packs.2*");

    [Fact]
    public void It_follows_every_kind_of_change_with_nothing_to_say()
    {
        File.WriteAllText(_sandbox.PathOf("aired.txt"), "1 2 3 -> 6\n1 2 4 -> 7");
        foreach (
            string command in (string[])
                [
                    $"{Create} --name a",
                    "pack import ~/aired.txt",
                    "pack swap a --round 3",
                    "pack undo a",
                    "pack forget 1-2-3:6",
                    "pack release a",
                    $"{Create} --name a",
                    "pack forget --import 1",
                ]
        )
        {
            Assert.DoesNotContain("spare", Said(command));
            File.Copy(Spare, _sandbox.PathOf("seen.db"), overwrite: true);
            Assert.All(["history", "pack list"], list => Assert.Equal(_sandbox.Text(list), _sandbox.Text($"{list} --db ~/seen.db")));
        }

        Assert.Empty(SetAside);
    }

    [Fact]
    public void An_edit_writes_only_the_rows_that_changed()
    {
        File.WriteAllText(_sandbox.PathOf("aired.txt"), "1 2 3 -> 6");
        Run("pack import ~/aired.txt", $"{Create} --name a", $"{Create} --name b");
        File.Copy(Spare, _sandbox.PathOf("behind.db"));
        Run("pack edit a --title New", "pack air a --round 6");

        // The real spare is written with triggers off, so this one catches up a copy that has a trigger to watch it.
        using var store = _sandbox.Database.OpenToRead();
        using var spare = new Database(_sandbox.PathOf("behind.db")).OpenToWrite(keepsLog: false);
        spare.Execute(
            "PRAGMA foreign_keys = OFF; CREATE TABLE written (round); CREATE TRIGGER note AFTER INSERT ON uses BEGIN INSERT INTO written VALUES (new.round); END"
        );
        new CountdownDb.Store.Saving.SpareMirror(store, spare).CatchUp();
        Assert.Equal([6], spare.Query<int>("SELECT round FROM written"));
    }

    [Theory]
    [InlineData($"{Create} --name b")]
    [InlineData("pack air a")]
    [InlineData("pack import ~/aired.txt")]
    public void It_is_set_aside_when_an_older_store_is_put_back(string later)
    {
        File.WriteAllText(_sandbox.PathOf("aired.txt"), "1 2 3 -> 6");
        Run($"{Create} --name a");
        byte[] yesterday = File.ReadAllBytes(_sandbox.Db);
        Run(later);
        string history = _sandbox.Text("history --columns id,status");
        File.WriteAllBytes(_sandbox.Db, yesterday);

        Assert.Matches(
            "^1 The spare copy .* that the store lacks",
            _sandbox.Run("verify") is var verify ? $"{verify.Code} {verify.Error}" : ""
        );
        Assert.Equal(2, _sandbox.Run("pack edit a --title \" \"").Code);
        Assert.Empty(SetAside);
        Assert.Contains("as if an older store had been put back", Said("pack edit a --title Changed"));
        Run("verify", $"pack restore {Assert.Single(SetAside)} --db ~/other.db");
        Assert.Equal(history, _sandbox.Text("history --columns id,status --db ~/other.db"));
    }

    [Fact]
    public void One_that_is_only_behind_catches_up()
    {
        Run($"{Create} --name a");
        byte[] behind = File.ReadAllBytes(Spare);
        Run("pack swap a --round 3", $"{Create} --name b");
        File.WriteAllBytes(Spare, behind);

        Run("verify", "pack air b");

        Assert.Empty(SetAside);
        Assert.Equal(_sandbox.Text("history"), _sandbox.Text($"history --db {Spare}"));
    }

    [Fact]
    public void A_deleted_stores_spare_is_spoken_of_until_it_is_restored()
    {
        Run($"{Create} --name a");
        File.Delete(_sandbox.Db);

        Assert.All(["verify", "repair", "pack backup ~/backup.db"], command =>
            Assert.Contains("spare copy survives", _sandbox.Run(command).Error)
        );
        Assert.Contains($"{Spare} has packs", Said("pack list"));
        Assert.Contains("had been deleted", Said($"{Create} --name b"));
        Assert.Contains($"{SetAside[0]} has packs", Said("pack list"));
        Run($"pack restore {SetAside[0]}");
        Assert.Equal("", Said("pack list"));
    }

    [Theory]
    [InlineData("garbage", "pack air a")]
    [InlineData("garbage", "repair --spare")]
    [InlineData("a page", "pack swap a --round 3")]
    [InlineData("a value", "repair --spare")]
    public void Damage_to_it_is_found_and_blamed_on_it(string damage, string remedy)
    {
        Run($"{Create} --name a");
        using (var spare = new Database(Spare).OpenToWrite(keepsLog: false))
        {
            spare.Execute("UPDATE packs SET title = 'altered' WHERE @isValue", new { isValue = damage == "a value" });
            int page = spare.QueryFirst<int>("SELECT rootpage FROM sqlite_master WHERE name = 'IX_uses_puzzle'");
            using var file = File.OpenWrite(Spare);
            file.Position = damage == "garbage" ? 0 : (page - 1) * 16_384;
            file.Write(new byte[damage == "a value" ? 0 : 16_384]);
        }

        Assert.Matches("^1 The spare copy .* is damaged", _sandbox.Run("verify") is var verify ? $"{verify.Code} {verify.Error}" : "");
        Run("pack backup ~/backup.db");
        Assert.Contains("written anew", Said(remedy));
        Assert.Contains("spare copy: sound", _sandbox.Text("verify"));
        Assert.Equal(_sandbox.Text("history"), _sandbox.Text($"history --db {Spare}"));
    }

    [Theory]
    [InlineData("store-1-series", "live")]
    [InlineData("store-2", "kept")]
    [InlineData("store-3", "kept")]
    public void That_of_a_released_format_is_migrated_with_its_store(string fixture, string pack)
    {
        using var old = Sandbox.WithReleasedStore(fixture);
        File.Copy(old.Db, old.Db + ".packs");

        old.Run("verify").Succeeded();
        Assert.DoesNotContain("spare", old.Run($"pack edit {pack} --days all").Succeeded().Error);
        Assert.Equal(old.Text("history"), old.Text($"history --db {old.Db}.packs"));
    }

    public void Dispose() => _sandbox.Dispose();

    private void Run(params string[] commands) => Array.ForEach(commands, command => _sandbox.Run(command).Succeeded());

    private string Said(string command) => _sandbox.Run(command).Succeeded().Error;
}
