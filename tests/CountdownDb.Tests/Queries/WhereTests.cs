using System.Globalization;
using System.Text.Json;
using CountdownDb.Queries.Fields;
using CountdownDb.Rules;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Tests.Queries;

/// <summary>Seeded random questions, held to SQLite's answer on the same rows, whatever is stored.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class WhereTests : IDisposable
{
    private const string Fetched =
        "id,tiles,target,nearest,distance,operations,peak,solutions,difficulty,level,technique,chance,tease,one_way,island,factorise,gem";

    private readonly Sandbox _stored = new();
    private readonly Sandbox _live = new();
    private readonly SqliteConnection _sql = new("Data Source=:memory:");

    // The second game has targets with no chance, and the third has no column of operations unless it is stored.
    public static TheoryData<int, string> Games =>
        new()
        {
            { 1, "--pool 1,2,3x2,7,11,25 --size 4 --range 10..80" },
            { 2, "--pool 1x2,2,3,4,5,25 --size 6 --range 90..230" },
            { 3, "--pool 1..3,7,25 --size 3 --range 50..120 --squares 30" },
        };

    public void Dispose() => Array.ForEach<IDisposable>([_stored, _live, _sql], part => part.Dispose());

    [Theory]
    [MemberData(nameof(Games))]
    public void A_condition_means_what_it_means_to_SQLite(int seed, string game)
    {
        var (writer, sizes) = (new RandomConditions(new Dice(seed), Load(game), _sql), new HashSet<int>());
        for (int round = 0; round < 50; round++)
        {
            string condition = writer.Condition(depth: 3);
            string solvable = condition.Contains("distance") || condition.Contains("nearest") ? "" : "AND distance = 0";
            List<string> expected = [.. _sql.Query<string>($"SELECT id FROM puzzles WHERE ({condition}) {solvable} ORDER BY rowid")];
            string query = $"query {game} --where \"{condition}\" --columns id";
            sizes.Add(expected.Count);
            foreach (var sandbox in new[] { _stored, _live })
            {
                Assert.True(expected.SequenceEqual(sandbox.Ids($"{query} --limit all")), condition);
                Assert.True(expected.Count == sandbox.Count(query), condition);
            }

            // A draw tests single puzzles, where a list tests columns.
            var drawn = _live.Ids($"{query} --random --seed {round} --limit 5");
            Assert.Equal(Math.Min(5, expected.Count), drawn.Intersect(expected).Count());
            Assert.Equal(drawn, _stored.Ids($"{query} --random --seed {round} --limit 5"));
        }

        Assert.True(sizes.Count > 15);
    }

    [Theory]
    [MemberData(nameof(Games))]
    public void Groups_and_several_sort_keys_are_SQLites(int seed, string game)
    {
        var (fields, dice) = (Load(game).Except(["technique"]).ToArray(), new Dice(seed));
        foreach (string first in fields)
        {
            string[] by = [.. new[] { first, dice.Pick(fields), dice.Pick(fields) }.Take(dice.Next(1, 4)).Distinct()];
            string list = string.Join(',', by);
            string[] keys = [.. by.Select(field => field + dice.Pick(":asc", ":desc"))];
            string order = string.Join(',', keys.Select(key => $"coalesce({key.Replace(":", ", 0) ")}"));
            string shown = string.Join(" || ',' || ", by.Select(field => $"coalesce({field}, '')"));
            foreach (var sandbox in new[] { _stored, _live })
            {
                string groups = sandbox
                    .Text($"query {game} --distance 0..2 --count --by {list} --format csv")
                    .Replace("true", "1")
                    .Replace("false", "0");
                Assert.Equal(
                    _sql.Query<string>(
                        $"SELECT {shown} || ',' || count(*) FROM puzzles WHERE distance <= 2 GROUP BY {list} ORDER BY {list}"
                    ),
                    groups.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Skip(1)
                );
                Assert.Equal(
                    _sql.Query<string>($"SELECT id FROM puzzles ORDER BY {order}, rowid LIMIT 7"),
                    sandbox.Ids($"query {game} --distance 0.. --sort {string.Join(',', keys)} --limit 7")
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Games))]
    public void A_measure_means_what_it_means_to_SQLite(int seed, string game)
    {
        var (fields, dice) = (Load(game), new Dice(seed));
        // With squares a nearest value has no useful bound, so arithmetic on it is refused.
        var writer = new RandomConditions(dice, game.Contains("--squares") ? [.. fields.Except(["nearest", "peak"])] : fields, _sql);
        var pool = Pool.Parse(game.Split(' ')[1]);
        _sql.CreateFunction("ways", (string tiles) => (long)pool.WaysToDeal(JsonSerializer.Deserialize<int[]>(tiles)));
        _sql.Execute("CREATE TABLE dealt AS SELECT puzzles.* FROM puzzles JOIN json_each('[1,2,3,4]') ON value <= ways(tiles)");
        for (int round = 0; round < 40; round++)
        {
            string[] by =
            [
                .. Enumerable.Range(0, dice.Next(3)).Select(_ => dice.Pick([.. fields.Except(["technique"]), "tile"])).Distinct(),
            ];
            string measures = string.Join(
                ", ",
                Enumerable
                    .Range(0, 3)
                    .Select(place => $"{dice.Pick("count", "sum", "avg", "min", "max")}({writer.Quantity(2)}) AS m{place}")
            );
            (string condition, bool isDealt) = (writer.Condition(1), dice.Next(2) == 0);
            string source = isDealt ? "dealt" : "puzzles";
            if (by.Contains("tile"))
                source += " JOIN (SELECT DISTINCT tiles, value AS tile FROM puzzles, json_each(tiles)) USING (tiles)";

            string list = string.Join(',', by);
            string grouping = by.Length == 0 ? "" : $"GROUP BY {list} ORDER BY {list}";
            var expected = _sql.Query($"SELECT {string.Join(',', by.Append(measures))} FROM {source} WHERE {condition} {grouping}")
                .Select(row => string.Join(' ', ((IDictionary<string, object>)row).Values.Select(value => Brief($"{value}"))));
            string query =
                $"query {game} --distance 0.. --where \"{condition}\" --measure \"{measures}\" {(by.Length == 0 ? "" : $"--by {list}")} {(isDealt ? "--dealt" : "")}";
            foreach (var (sandbox, threads) in new[] { (_stored, 1), (_stored, 3), (_live, 2) })
            {
                var rows = sandbox
                    .Rows($"{query} --threads {threads}")
                    .Select(row => string.Join(' ', row.AsObject().Select(cell => Brief($"{cell.Value}"))));
                Assert.True(expected.SequenceEqual(rows), query);
            }
        }

        static string Brief(string text) =>
            text switch
            {
                "" => "null",
                "true" => "1",
                "false" => "0",
                _ => $"{double.Parse(text, CultureInfo.InvariantCulture) + 0.0:G11}",
            };
    }

    [Fact]
    public async Task A_game_in_memory_is_counted_as_one_on_disk_is()
    {
        await using var service = await Service.StartAsync(Sandbox.ReadingStandardGame(), ("Threads", "3"));
        (string Where, string By)[] questions =
        [
            ("peak / (target - 500) >= 10 OR solutions % 7 = 0", "level,operations"),
            ("peak * peak % 1000 > difficulty AND large = 4", "solutions"),
            ("distance > 0 AND NOT perfect", "chance,smallest"),
        ];
        foreach ((string where, string by) in questions)
        {
            var groups = await service.GetAsync($"count?where={Uri.EscapeDataString(where)}&by={by}");
            Assert.Equal(
                service.Sandbox.Rows($"query --where \"{where}\" --count --by {by}").Select(row => row.ToJsonString()),
                groups["items"].AsArray().Select(row => row.ToJsonString())
            );
        }
    }

    [Fact]
    public void A_condition_on_sets_is_SQLites()
    {
        string game = (string)Games.Cast<ITheoryDataRow>().First().GetData()[1];
        Load(game);
        RandomConditions writer = new(new Dice(4), ["large", "smallest", "largest", "primes", "solvable", "perfect"], _sql);
        for (int round = 0; round < 30; round++)
        {
            string condition = writer.Condition(depth: 2);
            long expected = _sql.ExecuteScalar<long>($"SELECT count(DISTINCT tiles) FROM puzzles WHERE {condition}");
            string sets = $"sets {game} --where \"{condition}\"";
            Assert.Equal(
                [expected, expected, expected],
                [_stored.Count(sets), _live.Count(sets), _live.Rows($"{sets} --random --limit all").Count]
            );
        }

        Assert.Contains("A set has no level", _live.Run("sets --where \"level = 5\"").Error);
    }

    [Fact]
    public void What_a_condition_says_of_tiles_gives_the_candidates_that_flags_do()
    {
        const string Draw = "query --game extended --random --seed 1 --limit 3";
        Assert.Equal(
            _live.Ids($"{Draw} --each-tile 26..90 --primes --large 6 --target 200..300"),
            _live.Ids($"{Draw} --where \"smallest > 25 AND primes AND NOT (largest > 90 OR large < 6) AND target BETWEEN 200 AND 300\"")
        );
        Assert.Equal(_live.Count("sets --game extended --each-tile 26.."), _live.Count("sets --game extended --where \"smallest > 25\""));
    }

    [Fact]
    public void An_empty_result_names_the_part_that_emptied_it() =>
        Assert.Contains(
            "with '--large 1 --where \"level BETWEEN 2 AND 3\"' meets '--where \"(ops > 7 OR peak < 0)\"'",
            _live
                .Run($"query {Sandbox.SmallGame} --large 1 --where \"level BETWEEN 2 AND 3 and (ops > 7 OR peak < 0) and target > 5\"")
                .Error
        );

    [Fact]
    public void Each_groups_estimate_is_near_its_count()
    {
        const string Query = "query --large 0 --by level";
        using var standard = Sandbox.ReadingStandardGame();
        var (guesses, counts) = (_live.Rows($"{Query} --estimate --seed 1"), standard.Rows($"{Query} --count"));
        Assert.Equal(counts.Select(row => (int)row["level"]), guesses.Select(row => (int)row["level"]));
        Assert.All(guesses.Zip(counts), pair =>
            Assert.InRange(Math.Abs((long)pair.First["count"] - (long)pair.Second["count"]), 0, 4 * (long)pair.First["error"])
        );
        Assert.Contains(guesses, row => (long)row["error"] > 0);
    }

    /// <summary>Builds a game, and copies it to the table puzzles with the facts of its sets worked out here. Returns the fields that it has.</summary>
    private string[] Load(string game)
    {
        _stored.Run($"build {game}").Succeeded();
        var rows = _stored.Rows($"query {game} --distance 0.. --limit all --columns {Fetched}");
        _sql.Open();
        _sql.Execute(
            $"""
            CREATE TABLE fetched AS SELECT {string.Join(
                ", ",
                Fetched.Split(',').Select(field => $"value ->> '{field}' AS {field}")
            )} FROM json_each(@rows);
            CREATE TABLE puzzles AS SELECT fetched.*, tiles ->> 0 AS smallest, tiles ->> -1 AS largest,
              (SELECT sum(value > 10) FROM json_each(tiles)) AS large, (SELECT min(value IN (2, 3, 5, 7, 11)) FROM json_each(tiles)) AS primes,
              solvable, perfect
            FROM fetched JOIN (SELECT tiles, sum(distance = 0) AS solvable, max(distance) = 0 AS perfect FROM fetched GROUP BY tiles) USING (tiles)
            ORDER BY fetched.rowid
            """,
            new { rows = $"[{string.Join(',', rows)}]" }
        );
        return
        [
            .. PuzzleFields
                .Numbers.Where(field => !PuzzleFields.IsSearched(field))
                .Select(field => field.Name)
                .Except(PuzzleFields.ThemeFlags.Select(flag => flag.Name).Except(Fetched.Split(',')))
                .Where(name => _sql.ExecuteScalar<long>($"SELECT count({name}) FROM puzzles") > 0),
        ];
    }
}
