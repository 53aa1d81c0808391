using System.Text.RegularExpressions;
using CountdownDb.Packs.Contests;

namespace CountdownDb.Tests.ManyUsers;

/// <summary>
/// Looks for lost changes and untrue messages. Two or three users work on one store at random, with stale pages, typos, retries
/// and double clicks. They find the forms on the pages, so a new form is tried as soon as a page has it.
/// </summary>
[Trait(TestTier.Name, TestTier.System)]
public class FormSearchTests
{
    private const int Steps = 60;

    // These pages save nothing that a user has made, and take seconds on a store that lacks the standard game.
    private const string NotVisited = "^/(api|board|find|puzzles|stats|themes|worker)";

    // Faults need two people at one thing, so each seed keeps its users mostly at one of these.
    private static readonly string[] Haunts =
    [
        "/packs/one?episode=1",
        "/packs/one?episode=1&round=1",
        "/packs/picks?episode=1&round=1&column=1",
        "/studio/games/1",
        "/studio/games/2",
        "/history?search=aired.csv",
        "/searches?large=1",
        "/",
    ];

    private static readonly Lazy<byte[]> FurnishedStore = new(Furnish);

    public static TheoryData<int> Seeds => [.. Dice.ForSearch(Haunts.Length)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Nobody_overrules_a_change_unseen_and_every_message_is_true(int seed)
    {
        PausingClock clock = new();
        await using var service = await Service.StartAsync(CopyOfFurnished(), clock, ("ChangesPerMinute", "100000"));
        using StoreWatcher store = new(service.Sandbox.Db);
        Dice dice = new(seed);
        string haunt = Haunts[seed % Haunts.Length];
        List<string> diary = [];
        SimulatedUser[] users =
        [
            .. Enumerable
                .Range(1, dice.Next(2, 4))
                .Select(user => new SimulatedUser(service.Client.BaseAddress, store, dice, line => diary.Add($"User {user} {line}"))),
        ];
        try
        {
            foreach (SimulatedUser user in users)
                await user.OpenAsync(haunt);
            for (int step = 0; step < Steps; step++)
            {
                clock.Pause();
                await TakeStepAsync(dice.Pick(users), haunt, dice);
            }
        }
        catch (Exception)
        {
            TestContext.Current.TestOutputHelper.WriteLine(string.Join('\n', diary.TakeLast(40)));
            throw;
        }
        finally
        {
            Array.ForEach(users, user => user.Dispose());
        }

        Assert.True(users.Sum(user => user.Posts) > 0, "The users found no form, so the search proves nothing.");
        service.Sandbox.Run("verify --sample 0").Succeeded();
    }

    private static async Task TakeStepAsync(SimulatedUser user, string haunt, Dice dice)
    {
        int choice = dice.Next(12);
        string[] links = [.. user.Latest.Links(haunt == "/" ? "body" : "main").Where(link => !Regex.IsMatch(link, NotVisited))];
        if (choice < 9 && user.Latest.Forms.Length > 0)
            await user.PostAsync();
        else if (links.Length > 0 && (choice == 9 || haunt == "/"))
            await user.OpenAsync(dice.Pick(links));
        else
            await user.OpenAsync(haunt);
    }

    private static Sandbox CopyOfFurnished()
    {
        Sandbox sandbox = new();
        File.WriteAllBytes(sandbox.Db, FurnishedStore.Value);
        return sandbox;
    }

    /// <summary>A store with a little of everything that users save. Its game is small, so that offers and deals take no time.</summary>
    private static byte[] Furnish()
    {
        using Sandbox sandbox = new();
        const string Create = "pack create --pool 1..3,7,9,25,50,75,100 --size 4 --range 50..140 --seed 1";
        File.WriteAllLines(sandbox.PathOf("aired.csv"), ["episode,puzzle", "7,1-2-7-9:64", "8,1-2-7-9:65", "9,1-2-7-9:66"]);
        string[] commands =
        [
            $"{Create} --name one --episodes 2 --rounds 3 --first-date 2027-01-04",
            $"{Create} --name picks --episodes 1 --rounds 2 --picks all",
            "pack import ~/aired.csv --size 4",
            $"query {Sandbox.SmallGame} --count --save ours",
        ];
        Array.ForEach(commands, command => sandbox.Run(command).Succeeded());

        // One game is at its declarations with a round to correct, and the other is nearly at the end of its pack.
        StudioHost dealt = new(sandbox, "source=deals", "scoring=closest", "pool=1..3,7,9,25,50,75,100", "size=4", "range=50..140");
        foreach (string action in (string[])["deal", "advance", "advance", "advance", "advance", "declare", "finish", "resume"])
            dealt.Do(action);
        while (dealt.Game.Rounds.Count == 1)
            dealt.Do("advance");
        dealt.Do("deal");
        dealt.AdvanceTo(Stage.Declaring);

        StudioHost fromPack = new(sandbox, "source=pack", "pack=picks");
        fromPack.Do("deal", "large=1");
        fromPack.AdvanceTo(Stage.Target);
        return File.ReadAllBytes(sandbox.Db);
    }

    /// <summary>People take a while between two steps. Without that, a form sent again much later would pass for a double click.</summary>
    private sealed class PausingClock : TimeProvider
    {
        private long _skipped;

        public void Pause() => Interlocked.Add(ref _skipped, 10 * TimestampFrequency);

        public override long GetTimestamp() => base.GetTimestamp() + Interlocked.Read(ref _skipped);
    }
}
