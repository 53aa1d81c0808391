using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CountdownDb.Tests.Queries;

/// <summary>Asks seeded random questions of the command line, the API, the library and Find, and of every source. All must agree.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public partial class FrontEndTests
{
    private const int RowCount = 7;

    private static readonly string[] GameOptions = ["pool=1..3x2,7,9,25,100", "size=5", "range=50..400"];

    private static readonly GameDefinition Game = new()
    {
        Pool = [1, 1, 2, 2, 3, 3, 7, 9, 25, 100],
        Size = 5,
        Range = (50, 400),
    };

    // Each criterion as text and as C#. The two are written apart, so that neither side's reading is taken on trust.
    private static readonly (string Text, Func<PuzzleQuery, PuzzleQuery> Add)[] Choices =
    [
        ("each-tile=2..", query => query with { EachTile = NumberSet.AtLeast(2) }),
        ("contains=3", query => query with { Contains = [3] }),
        ("without=7", query => query with { Without = [7] }),
        ("no-pairs=true", query => query with { NoPairs = true }),
        ("solvable=200..", query => query with { Solvable = NumberSet.AtLeast(200) }),
        ("target=60..90;300..", query => query with { Target = NumberSet.AnyOf(NumberSet.Between(60, 90), NumberSet.AtLeast(300)) }),
        ("distance=0..2", query => query with { Distance = NumberSet.AtMost(2) }),
        ("ops=3..", query => query with { Ops = NumberSet.AtLeast(3) }),
        ("peak=150..", query => query with { Peak = NumberSet.AtLeast(150) }),
        ("solutions=1..4", query => query with { Solutions = NumberSet.Between(1, 4) }),
        ("level=2..4", query => query with { Level = NumberSet.Between(2, 4) }),
        ("technique=adjust-multiply,two-factors", query => query with { Technique = [Technique.AdjustMultiply, Technique.TwoFactors] }),
        ("theme=one-way,every-tile", query => query with { Theme = [Theme.OneWay, Theme.EveryTile] }),
        ("tier=hard", query => query with { Tier = [Tier.Hard] }),
        ("where=target%3=0", query => query with { Where = "target%3=0" }),
    ];

    private static readonly (string Text, SortKey[] Keys)[] Orders =
    [
        ("target:desc", [new(QueryField.Target, Descending: true)]),
        ("difficulty:desc,target", [new(QueryField.Difficulty, Descending: true), new(QueryField.Target)]),
        ("themes:desc", [new(QueryField.Themes, Descending: true)]),
        ("solvable,peak:desc", [new(QueryField.Solvable), new(QueryField.Peak, Descending: true)]),
    ];

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(Dice.Seeds), MemberType = typeof(Dice))]
    public async Task Every_front_end_gives_the_same_answers_from_every_source(int seed)
    {
        await using Service live = await StartAsync();
        await using Service stored = await StartAsync("");
        await using Service inPart = await StartAsync("--results-only", "--large 1 --name one");
        var dice = new Dice(seed);
        int withMatches = 0;
        for (int round = 0; round < 15; round++)
        {
            var chosen = Choices.Where(_ => dice.Next(6) == 0).ToArray();
            var order = dice.Next(2) == 0 ? dice.Pick(Orders) : default;
            Question OfGame(string[] options, PuzzleQuery query) =>
                new(
                    [.. options, .. chosen.Select(one => one.Text)],
                    chosen.Aggregate(query, (soFar, one) => one.Add(soFar)),
                    order.Text,
                    order.Keys,
                    round
                );

            Question spelt = OfGame([.. GameOptions, "large=1"], new() { Game = Game, Large = 1 });
            Question named = OfGame(["game=one"], new() { Game = new("one") });
            inPart.Sandbox.Run($"query {Flags(named.Options)} --count --save round-{round}").Succeeded();
            Question saved = named with
            {
                Options = [$"saved=round-{round}"],
                Query = new() { Saved = $"round-{round}" },
            };

            string expected = AskCommandLine(live, spelt);
            withMatches += expected.StartsWith("0:", StringComparison.Ordinal) ? 0 : 1;
            foreach (
                (Service service, Question question) in new[]
                {
                    (live, spelt),
                    (stored, spelt),
                    (inPart, spelt),
                    (inPart, named),
                    (inPart, saved),
                }
            )
            {
                string[] answers =
                [
                    AskCommandLine(service, question),
                    await AskApiAsync(service, question),
                    await AskLibraryAsync(service, question),
                    await AskFindAsync(service, question),
                ];
                Assert.True(
                    answers.All(answer => answer == expected),
                    $"{Flags(question.Options)} {order.Text}\n{expected}\n{string.Join('\n', answers)}"
                );
            }
        }

        Assert.InRange(withMatches, 8, 15);
    }

    [Fact]
    public async Task A_parts_name_works_wherever_a_games_does()
    {
        await using Service service = await StartAsync("--large 1 --name one");
        long sets = service.Sandbox.Count($"sets {Sandbox.SmallGame} --large 1");
        Assert.Equal(sets, (long)(await service.GetAsync("sets?game=one"))["total"]);
        Assert.Equal(sets, (long)service.Sandbox.Rows("census --game one").Single()["sets"]);
        Assert.Equal(service.Sandbox.Count("query --game one"), (long)(await service.GetAsync("estimate?game=one"))["count"]);
        Assert.Equal(
            service.Sandbox.Text("query --game one --limit 3 --columns id --format csv"),
            await service.Client.GetStringAsync("download?game=one&limit=3&columns=id", Cancellation)
        );

        JsonNode[] packs =
        [
            await service.PostAsync("packs", """{"game": "one", "episodes": 1}""", HttpStatusCode.Created),
            await service.PostAsync(
                "packs",
                """{"episodes": 1, "rounds": [{"game": "one"}, {"game": "one", "ops": 4}]}""",
                HttpStatusCode.Created
            ),
        ];
        var drawn = packs.SelectMany(pack => pack["items"].AsArray()).Concat(service.Sandbox.Rows("worksheets --game one --questions 4"));
        Assert.Equal([1], drawn.Select(puzzle => puzzle["tiles"].AsArray().Count(tile => (int)tile > 10)).Distinct());
        Assert.Contains("50..400", service.Sandbox.Run("query --game one --target 999").Error);
        Assert.Contains(", one.", (string)(await service.GetAsync("count?game=two", HttpStatusCode.BadRequest))["detail"]);
    }

    [Fact]
    public void Criteria_that_a_part_cannot_meet_are_refused_in_the_users_own_terms()
    {
        using var sandbox = new Sandbox();
        sandbox.Run($"build {Sandbox.SmallGame} --large 0 --name p --results-only").Succeeded();
        Assert.Contains(
            "No puzzle of the part p meets '--large 1'. The part has only the sets with '--large 0'.",
            sandbox.Run("query --game p --large 1").Error
        );
        Assert.Contains(
            "No set of the part p, which has '--large 0', meets '--large 1'",
            sandbox.Run("pack create --game p --large 1").Error
        );
    }

    [Theory]
    [InlineData("query --target 2512,225", "In --target, 2512 can match nothing in", "To allow it, give --range 50..2512.")]
    [InlineData("pack create --episodes 1 --rounds 1 --target 2512,225", "2512 can match nothing", "--range 50..2512")]
    [InlineData("query --count --target 7;49;60;900..", "7, 49 and 900.. can match nothing", "To allow them, give --range 7..900.")]
    [InlineData("query --target 2512", "Its targets are 50..400.", "--range 50..2512")]
    [InlineData("sets --large 1,3", "In --large, 3 can match nothing", "0..2 large tiles")]
    [InlineData("census --each-tile 1..9,50", "50 can match nothing", "no such tile")]
    [InlineData("query --ops 3,9", "In --ops, 9 can match nothing", "the highest possible is 4.")]
    public void A_listed_value_that_can_match_nothing_is_named(string command, string named, string advice)
    {
        using var sandbox = new Sandbox();
        string said = sandbox.Run($"{command} {Sandbox.SmallGame}").Succeeded().Error;
        Assert.Contains(named, said);
        Assert.Contains(advice, said);
    }

    [Fact]
    public async Task The_API_names_such_values_too()
    {
        await using Service service = await StartAsync();
        string address = Address([.. GameOptions, "target=2512,225"]);
        Assert.Contains("range=50..2512", (string)(await service.GetAsync($"puzzles?{address}"))["note"]);
        Assert.Contains("range=50..2512", (string)(await service.GetAsync($"count?{address}"))["note"]);
        var pack = await service.PostAsync(
            "packs",
            """{"size": 4, "range": "50..400", "target": [2512, 225], "episodes": 1, "rounds": 1}""",
            HttpStatusCode.Created
        );
        Assert.Contains("2512 can match nothing", (string)pack["warnings"][0]);
    }

    [Fact]
    public async Task Saved_searches_are_shared_by_the_API_and_the_library()
    {
        await using Service service = await StartAsync();
        var database = PuzzleDatabase.Open(service.Sandbox.Db);
        SavedQuery saved = database.Searches.Save(
            "Hard / rare",
            new() { Game = Game, Level = 5 },
            [new(QueryField.Target, Descending: true)]
        );
        JsonNode listed = (await service.GetAsync("searches"))["items"].AsArray().Single();
        Assert.Equal(saved.Options, listed["options"].AsObject().ToDictionary(option => option.Key, option => (string)option.Value));

        // What the list gives can be sent back as it is. The saved order holds until a request gives its own.
        await service.PostAsync("searches", listed.ToJsonString(), HttpStatusCode.Created);
        await service.PostAsync("searches", """{"name": "copy", "saved": "hard / rare", "ops": 4}""", HttpStatusCode.Created);
        Assert.Equal(
            service.Sandbox.Ids($"query {Sandbox.SmallGame} --level 5 --ops 4 --sort target:desc --limit 3"),
            database.List(new() { Saved = "copy" }, limit: 3).Select(puzzle => puzzle.Puzzle.Id)
        );

        Assert.Equal(
            "name-taken",
            (string)(await service.PostAsync("searches", """{"name": "COPY", "ops": 2}""", HttpStatusCode.BadRequest))["code"]
        );
        Assert.Contains("add replace: true", Assert.ThrowsAny<ProblemException>(() => database.Searches.Save("copy", new())).Message);
        await service.PostAsync("searches", """{"name": "never", "game": "ten", "level": 5}""", HttpStatusCode.BadRequest);
        await service.PostAsync("searches", """{"name": "copy", "ops": 2, "force": true}""", HttpStatusCode.Created);
        Assert.Equal("2", database.Searches.Delete("copy").Options["ops"]);

        Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Delete, "searches/Hard%20%2F%20rare"));
        Assert.Equal(HttpStatusCode.NotFound, await service.StatusAsync(HttpMethod.Delete, "searches/Hard%20%2F%20rare"));
        Assert.Empty(database.Searches.All());
    }

    [Theory]
    [InlineData("puzzles?game=nonsuch", "bad-value", "unknown-game")]
    [InlineData("count?saved=nonsuch", "bad-value", "unknown-search")]
    [InlineData("puzzles?columns=nonsuch", "bad-value", "unknown-column")]
    [InlineData("puzzles?where=level%3D", "bad-value", "bad-condition")]
    [InlineData("puzzles?cursor=1.2", "bad-input", "bad-cursor")]
    [InlineData("puzzles?nonsuch=1", "bad-input", "unknown-parameter")]
    [InlineData("builds/7", "not-found", "unknown-build")]
    [InlineData("stats?exact=true", "conflict", "not-stored")]
    [InlineData("packs/nonsuch", "unknown-pack", "unknown-pack")]
    public async Task An_error_keeps_its_released_code_and_gives_an_exact_reason(string path, string code, string reason)
    {
        await using Service service = await StartAsync();
        using var reply = await service.Client.GetAsync(path, Cancellation);
        var problem = JsonNode.Parse(await reply.Content.ReadAsStringAsync(Cancellation));
        Assert.Equal((code, reason), ($"{problem["code"]}", $"{problem["reason"]}"));
    }

    /// <summary>Starts a service on a store that has had these builds of the small game.</summary>
    private static Task<Service> StartAsync(params string[] builds)
    {
        var sandbox = new Sandbox();
        foreach (string options in builds)
            sandbox.Run($"build {Sandbox.SmallGame} {options}").Succeeded();
        return Service.StartAsync(sandbox);
    }

    private static string Flags(IEnumerable<string> options) =>
        string.Join(
            ' ',
            options.Select(option =>
                option.Split('=', 2) is [var name, not "true" and var value] ? $"--{name} {value}" : $"--{option.Split('=')[0]}"
            )
        );

    private static string Address(IEnumerable<string> options) =>
        string.Join('&', options.Select(option => string.Join('=', option.Split('=', 2).Select(Uri.EscapeDataString))));

    private static string Answer(object count, IEnumerable<string> ids) => $"{count}: {string.Join(' ', ids)}";

    private static string AskCommandLine(Service service, Question question) =>
        Answer(service.Sandbox.Count($"query {Flags(question.Options)}"), service.Sandbox.Ids($"query {Flags(question.WithRows)}"));

    private static async Task<string> AskApiAsync(Service service, Question question)
    {
        var count = await service.GetAsync($"count?{Address(question.Options)}");
        var page = await service.GetAsync($"puzzles?{Address(question.WithRows)}");
        return Answer(count["count"], page["items"].AsArray().Select(puzzle => (string)puzzle["id"]));
    }

    private static async Task<string> AskLibraryAsync(Service service, Question question)
    {
        var database = PuzzleDatabase.Open(service.Sandbox.Db);
        var puzzles = question.SortKeys is null
            ? await database.DrawAsync(question.Query, RowCount, question.Seed, Cancellation)
            : await database.ListAsync(question.Query, RowCount, question.SortKeys, Cancellation).ToListAsync(Cancellation);
        return Answer(await database.CountAsync(question.Query, Cancellation), puzzles.Select(puzzle => puzzle.Puzzle.Id));
    }

    private static async Task<string> AskFindAsync(Service service, Question question)
    {
        using var first = await service.Client.GetAsync($"/find?{Address(question.WithRows)}", Cancellation);
        string page = first.Headers.Location is { } spelt
            ? await service.Client.GetStringAsync(spelt, Cancellation)
            : await first.Content.ReadAsStringAsync(Cancellation);
        string sentence = await service.Client.GetStringAsync($"/find/count?{Address(question.Options)}", Cancellation);
        string count = sentence.StartsWith("No ", StringComparison.Ordinal) ? "0" : sentence.Split(' ')[0].Replace(",", "");
        return Answer(count, PlaceLink().Matches(page).Select(link => link.Groups[1].Value));
    }

    [GeneratedRegex("/puzzles/([0-9:-]+)/place")]
    private static partial Regex PlaceLink();

    private sealed record Question(string[] Options, PuzzleQuery Query, string Sort, SortKey[] SortKeys, int Seed)
    {
        public string[] WithRows =>
            [.. Options, $"limit={RowCount}", .. Sort is null ? ["random=true", $"seed={Seed}"] : new[] { $"sort={Sort}" }];
    }
}
