namespace CountdownDb.Tests.Store;

/// <summary>Real processes on a disk that is full or read-only.</summary>
[Trait(TestTier.Name, TestTier.System)]
public sealed class DiskTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void A_full_disk_is_a_sentence_and_loses_nothing()
    {
        var outcome = OnItsOwnDisk(
            $$"""
            countdowndb pack create --name kept {{Sandbox.SmallGame}} --format csv > before 2> /dev/null
            cat /dev/zero > disk/filler 2> /dev/null; truncate -s -100K disk/filler
            countdowndb pack create --episodes 300 {{Sandbox.SmallGame}} > /dev/null; echo "pack $?"
            countdowndb query {{Sandbox.SmallGame}} --limit all --out disk/all.csv; echo "export $?"
            countdowndb build; echo "build $?"
            rm disk/filler
            countdowndb verify > /dev/null && countdowndb pack export kept --format csv | cmp - before && ls -A disk
            """
        );
        Assert.Equal("pack 2\nexport 2\nbuild 2\nstore.db\nstore.db.packs\n", outcome.Output);
        Assert.Matches(
            "^The disk that holds .* is full.*\nNo space is left on the disk for disk/all.csv.*\nStoring standard needs",
            outcome.Error
        );
    }

    [Fact]
    public void A_disk_with_no_byte_free_still_lists_its_packs_and_gives_a_backup()
    {
        var outcome = OnItsOwnDisk(
            $"""
            countdowndb pack create --name kept {Sandbox.SmallGame} > /dev/null 2>&1
            cat /dev/zero > disk/filler 2> /dev/null
            countdowndb pack list --columns name --format csv; countdowndb pack backup backup.db; echo "backup $?"
            """
        );
        Assert.Equal("name\nkept\nbackup 0\n", outcome.Output.ReplaceLineEndings("\n"));
        Assert.Equal(20, _sandbox.Rows("pack export kept --db ~/backup.db").Count);
    }

    [Fact]
    public void A_store_that_was_read_while_it_was_read_only_can_be_changed_afterward()
    {
        // The inner namespace has an ordinary user, whom a file's mode binds as it does not bind root.
        var outcome = OnItsOwnDisk(
            $"""
            countdowndb pack create --name kept {Sandbox.SmallGame} > /dev/null 2>&1
            unshare --map-user=1000 bash -c '
              chmod a-w disk/store.db; countdowndb pack list > /dev/null; countdowndb pack air kept; echo "refused $?"; ls disk
              chmod u+w disk/store.db; touch disk/store.db-shm disk/store.db-wal; chmod a-w disk/store.db-*
              countdowndb pack air kept > /dev/null; echo "changed $?"'
            """
        );
        Assert.Equal("refused 2\nstore.db\nstore.db.packs\nchanged 0\n", outcome.Output);
    }

    [Fact]
    public void A_read_only_store_answers_and_refuses_changes()
    {
        var outcome = OnItsOwnDisk(
            $"""
            countdowndb build {Sandbox.SmallGame} 2> /dev/null; countdowndb pack create --name kept {Sandbox.SmallGame} > /dev/null 2>&1
            mount -o remount,ro disk
            countdowndb query {Sandbox.SmallGame} --count; countdowndb query --primes --count; countdowndb pack export kept --format jsonl | wc -l
            countdowndb verify > /dev/null; echo "verify $?"
            countdowndb pack release kept; echo "release $?"
            countdowndb build --results-only --db disk/new/other.db; echo "build $?"
            """
        );
        Assert.Equal($"{_sandbox.Count($"query {Sandbox.SmallGame}")}\n5026\n20\nverify 0\nrelease 2\nbuild 2\n", outcome.Output);
        Assert.Contains("cannot be written", outcome.Error);
    }

    [Fact]
    public void A_read_only_store_of_format_1_is_read_as_if_it_had_been_migrated()
    {
        using var old = Sandbox.WithReleasedStore("store-1-series");
        var outcome = OnItsOwnDisk(
            $"""
            cp {old.Db} "$COUNTDOWNDB_DB"; mount -o remount,ro disk
            countdowndb history; countdowndb pack export live --format csv; countdowndb verify > /dev/null; echo "verify $?"
            countdowndb pack backup backup.db; countdowndb history --db backup.db
            """
        );
        Assert.Equal($"{old.Text("history")}{old.Text("pack export live --format csv")}verify 0\n{old.Text("history")}", outcome.Output);
    }

    [Fact]
    public void The_standard_game_is_discarded_with_8_MB_free_and_its_space_comes_back()
    {
        var outcome = OnItsOwnDisk(
            $"""
            cp {StandardStore.Path} "$COUNTDOWNDB_DB"
            cat /dev/zero > disk/filler 2> /dev/null; truncate -s -8M disk/filler
            countdowndb discard standard && countdowndb verify > /dev/null && stat -c %s "$COUNTDOWNDB_DB"
            """,
            megabytes: 150
        );
        long left = long.Parse(outcome.Succeeded().Output);
        Assert.InRange(left, 0, 1_000_000);
        Assert.StartsWith(
            $"Discarded standard, which gave back {(new FileInfo(StandardStore.Path).Length - left) / 1e6:0} MB. Its",
            outcome.Error
        );
    }

    [Fact]
    public void With_no_room_for_the_standard_game_a_part_is_used_and_the_rest_is_solved_live()
    {
        var outcome = OnItsOwnDisk(
            """
            countdowndb build --primes --name few 2> /dev/null
            countdowndb query --game few --level 1.. --count; countdowndb query --large 4 --ops 5.. --count
            countdowndb pack create --episodes 1 --format jsonl | wc -l; countdowndb status --format csv --columns game
            """,
            megabytes: 10
        );
        Assert.Equal("5026\n14264\n4\ngame\nfew\nfew\n", outcome.Output);
        Assert.Contains("too little room on its disk", outcome.Error);
    }

    // A small file system that only the script sees, in a mount namespace of its own.
    private Outcome OnItsOwnDisk(string script, int megabytes = 40)
    {
        string mount = $"mkdir -p disk && mount -t tmpfs -o size={megabytes}m tmpfs disk";
        OutsideProgram.Require(Tool.Shell(_sandbox, $"unshare -rm sh -c '{mount}'").Code == 0, "unshare and mount");
        File.WriteAllText(_sandbox.PathOf("script.sh"), $"{mount} || exit\nexport COUNTDOWNDB_DB=disk/store.db\n{script}");
        return Tool.Shell(_sandbox, "export -f countdowndb; unshare -rm bash script.sh");
    }
}
