using System.Net;
using CountdownDb.Cli.Running;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Writing;
using CountdownDb.Tests.Promises;

namespace CountdownDb.Tests.Store;

/// <summary>
/// Looks for work that a full disk leaves half done or misreports, in the way that SQLite tests itself. Each command is run with no
/// space, then a little, then more, until it works. Every run must give the whole result, or an error with the old state kept.
/// </summary>
[Trait(TestTier.Name, TestTier.System)]
public sealed class FullDiskSearchTests : IDisposable
{
    private const string Game = "--pool 1..3,7,9,25 --size 4 --range 50..150";

    private static readonly string[] Changes =
    [
        $"pack create {Game} --name new --seed 2 --episodes 3",
        "pack edit a --title Final --first-date 2027-01-04",
        "pack swap a --round 3",
        "pack set a --episode 1 --round 3 1-2-3-25:81",
        "pack move a --episode 1 --round 3 --to-round 6",
        "pack extend a --episodes 2",
        "pack publish a --until 2027-02-01 --out ~/site",
        "pack undo a",
        "pack air a",
        "pack release a",
        "pack import ~/more.txt --size 4",
        "pack forget --import 1",
        "pack forget 1-2-3-7:60",
        "pack restore ~/other.db",
        "worksheets --sheets 2 --size 3 --seed 1 --no-repeats --format csv",
        $"query {Game} --count --save new",
        "searches --delete old",
        $"build {Game} --large 1 --name more",
        $"census {Game}",
        $"rank-tiles 11..13 {Game}",
        "discard part",
        "repair",
        "repair --spare",
    ];

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void Every_command_is_searched_or_changes_no_store()
    {
        string[] changeNothing =
        [
            "pack list",
            "pack export",
            "pack imports",
            "pack backup",
            "history",
            "solve",
            "check",
            "sets",
            "stats",
            "compare",
            "status",
            "verify",
            "completion",
        ];
        string[] runOthers = ["serve", "worker"];
        var names = ReferencePage.Commands.OfType<ToolCommand>().Select(command => ToolCommand.FullName(command)["countdowndb ".Length..]);
        Assert.All(names.Except([.. changeNothing, .. runOthers]), name =>
            Assert.Contains(Changes, change => $"{change} ".StartsWith($"{name} ", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_change_to_the_store_is_whole_or_is_refused()
    {
        if (SmallDisk.ForThisTest() is not { } disk)
            return;

        Furnish();
        foreach (string command in Changes)
        {
            string store = CopyStoreTo(disk);
            StoreFacts old = StoreFacts.Of(store);
            _sandbox.Run($"{command} --db {store}").Succeeded();
            (StoreFacts whole, string status) = (StoreFacts.Of(store), _sandbox.Text($"status --db {store}"));
            Search(command, free =>
            {
                CopyStoreTo(disk);
                Outcome outcome = disk.WithFree(free, () => _sandbox.Run($"{command} --db {store}"));
                bool hasSpare = !outcome.Error.Contains("could not be renewed");
                Assert.Empty(StoreFacts.Of(store).Differences(outcome.Code == 0 ? whole : old));
                if (outcome.Code != 0)
                {
                    // With room again, the same command must do all of the work.
                    AssertBlamesTheDisk(outcome);
                    _sandbox.Run($"{command} --db {store}").Succeeded();
                    Assert.Empty(StoreFacts.Of(store).Differences(whole));
                }
                else if (!hasSpare)
                {
                    // The spare copy catches up at the next change.
                    _sandbox.Run($"query {Game} --count --save later --db {store}").Succeeded();
                }

                Assert.Equal(status, _sandbox.Text($"status --db {store}"));
                _sandbox.Run($"verify --sample 0 --db {store}").Succeeded();
                return outcome.Code == 0 && hasSpare;
            });
        }
    }

    [Fact]
    public async Task A_file_is_whole_or_the_old_one_is_kept()
    {
        if (SmallDisk.ForThisTest() is not { } disk)
            return;

        Furnish();
        (string Command, string File)[] outputs =
        [
            .. OutputFormats
                .Rows.Except([OutputFormat.Table])
                .Select(format => ($"query {Game} --limit all --out", $"rows.{format.Name()}")),
            .. PackExport.Formats.Except(OutputFormats.Rows).Select(format => ("pack export a --out", $"pack.{format.Name()}")),
            ($"query {Game} --limit all --format table --out", "rows.txt"),
            ("solve 1-2-3-25:81 --out", "board.svg"),
            ("pack backup", "backup.db"),
        ];
        foreach ((string command, string name) in outputs)
        {
            string path = disk.PathOf(name);
            _sandbox.Run($"{command} ~/{name}").Succeeded();
            byte[] whole = File.ReadAllBytes(_sandbox.PathOf(name));
            Search($"{command} {name}", free =>
            {
                disk.Empty();
                File.WriteAllText(path, "the old file");
                Outcome outcome = disk.WithFree(free, () => _sandbox.Run($"{command} {path} --force"));
                Assert.Equal([name], disk.Names);
                if (outcome.Code == 0)
                {
                    AssertSameFile(whole, File.ReadAllBytes(path), name);
                    return true;
                }

                AssertBlamesTheDisk(outcome);
                Assert.Equal("the old file", File.ReadAllText(path));
                return false;
            });
        }

        await SearchDownloadsAsync(disk);
    }

    /// <summary>For each seed, tries ever more free space until a run says that it had enough. No amount is tried twice.</summary>
    private static void Search(string what, Func<long, bool> hadEnough)
    {
        Dictionary<long, bool> tried = [];
        bool Try(long free)
        {
            try
            {
                return tried.TryGetValue(free, out bool known) ? known : tried[free] = hadEnough(free);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"'{what}' went wrong with {free:N0} bytes free.", error);
            }
        }

        foreach (int seed in Dice.ForSearch(1))
        {
            long enough = SmallDisk.Points(new Dice((100 * seed) + what.Length)).First(Try);
            Assert.True(enough > 0, $"'{what}' worked with no space, so it was not put to the test.");
        }
    }

    private static void AssertBlamesTheDisk(Outcome outcome)
    {
        Assert.True(outcome.Code == 2, $"Exit {outcome.Code}: {outcome.Error}");
        Assert.Matches("free space|free some space|free that much|MB free", outcome.Error);
        Assert.DoesNotMatch("Wrote |Saved |Stored in|Discarded |Recorded |Restored |damaged", outcome.Error);
    }

    /// <summary>Some formats hold the time or random ids, so only their lengths can be compared. A lost page is far more than they vary by.</summary>
    private static void AssertSameFile(byte[] expected, byte[] actual, string name)
    {
        if (Path.GetExtension(name) is ".pdf" or ".pptx" or ".xlsx")
            Assert.InRange(actual.Length, expected.Length - 200, expected.Length + 200);
        else
            Assert.Equal(expected, actual);
    }

    /// <summary>The service makes these two in the temporary folder before it sends them.</summary>
    private async Task SearchDownloadsAsync(SmallDisk disk)
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("Db", _sandbox.Db));
        disk.Empty();
        Environment.SetEnvironmentVariable("TMPDIR", disk.PathOf(""));
        foreach (string route in (string[])["download?pool=1..3,7,9,25&size=4&range=50..150&columns=id,nearest&format=sqlite", "backup"])
        {
            byte[] whole = await service.Client.GetByteArrayAsync(route);
            Search(route, free =>
            {
                using HttpResponseMessage answer = disk.WithFree(free, () =>
                    service.Client.Send(new HttpRequestMessage(HttpMethod.Get, route))
                );
                using MemoryStream body = new();
                answer.Content.ReadAsStream().CopyTo(body);
                if (answer.IsSuccessStatusCode)
                    Assert.Equal(whole, body.ToArray());
                else
                    Assert.Equal(
                        (HttpStatusCode.InsufficientStorage, null),
                        (answer.StatusCode, answer.Content.Headers.ContentDisposition)
                    );
                return answer.IsSuccessStatusCode;
            });
        }
    }

    private string CopyStoreTo(SmallDisk disk)
    {
        disk.Empty();
        foreach (string name in (string[])["store.db", "store.db.packs"])
            File.Copy(_sandbox.PathOf(name), disk.PathOf(name));
        return disk.PathOf("store.db");
    }

    private void Furnish()
    {
        File.WriteAllLines(_sandbox.PathOf("aired.txt"), ["1-2-3-7:60", "1-2-3-7:61"]);
        File.WriteAllLines(_sandbox.PathOf("more.txt"), Enumerable.Range(50, 90).Select(target => $"1-2-3-9:{target}"));
        string[] commands =
        [
            $"build {Game} --large 0 --name part",
            $"pack create {Game} --name a --seed 1 --episodes 2 --first-date 2027-02-01",
            "pack edit a --title Heats",
            "pack import ~/aired.txt --size 4",
            $"query {Game} --count --save old",
            $"pack create {Game} --name b --seed 3 --episodes 1 --db ~/other.db",
        ];
        Array.ForEach(commands, command => _sandbox.Run(command).Succeeded());
    }
}
