using System.Reflection;
using CountdownDb.Analysis;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Themes;

namespace CountdownDb.Tests.Library;

/// <summary>The public library, held to the command line on the same store.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class LibraryTests : IDisposable
{
    private static readonly GameDefinition Small = new()
    {
        Pool = [1, 1, 2, 2, 3, 3, 7, 9, 25, 100],
        Size = 5,
        Range = (50, 400),
    };

    private readonly Sandbox _sandbox = new();
    private readonly ManualClock _clock = new();
    private readonly ListLog _log = new();
    private readonly PuzzleDatabase _database;

    public LibraryTests() => _database = PuzzleDatabase.Open(_sandbox.Db, new() { Logger = _log, TimeProvider = _clock });

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void Every_criterion_is_a_property_of_the_same_name()
    {
        // The runtime takes an array of one enum for an array of any other that is as wide.
        static bool Fits(object sample, Type type) =>
            sample is Array ? sample.GetType().GetInterfaces().Contains(type) : type.IsInstanceOfType(sample);
        foreach (var option in CriterionOptions.All)
        {
            var property = typeof(PuzzleQuery).GetProperty(
                option.Name.Replace("-", ""),
                BindingFlags.IgnoreCase | BindingFlags.Public | BindingFlags.Instance
            );
            object[] samples =
            [
                NumberSet.Between(2, 3),
                true,
                (int[])[7],
                (Technique[])[Technique.Divide],
                (Tier[])[Tier.Hard],
                (Theme[])[Theme.Gem],
                new Puzzle([1, 2], 3),
                "level = 5",
            ];
            PuzzleQuery query = new();
            property.SetValue(query, samples.First(sample => Fits(sample, property.PropertyType)));
            Assert.Equal(option.Name, Assert.Single(query.ToRequest().Criteria.Written).Name);
        }

        Assert.Equal(
            PuzzleFields.All.Where(field => field.SortKey is not null || field.IsOfSet),
            Enum.GetValues<QueryField>().Select(PublicNames.FieldOf)
        );
        Assert.All(Enum.GetValues<QueryField>(), field => Assert.Equal($"{field}", PublicNames.FieldOf(field).Name, ignoreCase: true));
    }

    [Fact]
    public void Every_theme_technique_and_tier_has_a_public_name_that_stands_for_it()
    {
        static IEnumerable<string> Written<T>(Func<T, PuzzleQuery> ask)
            where T : struct, Enum => Enum.GetValues<T>().Select(value => ask(value).ToRequest().Criteria.Written.Single().Text).Order();

        Assert.Equal(PuzzleThemes.Names.Order(), Written<Theme>(theme => new() { Theme = [theme] }));
        Assert.Equal(Techniques.Names.Order(), Written<Technique>(technique => new() { Technique = [technique] }));
        Assert.Equal(Tiers.Names.Order(), Written<Tier>(tier => new() { Tier = [tier] }));
        Assert.Equal([Theme.Rule937, Theme.SoNear], PublicNames.ThemesOf(["so-near", "rule-937"]));
    }

    [Fact]
    public void Problems_are_worded_for_a_C_sharp_caller()
    {
        using var sandbox = new Sandbox();
        var database = PuzzleDatabase.Open(sandbox.Db);
        var cancellation = TestContext.Current.CancellationToken;
        static string MessageOf(Action call) => Assert.ThrowsAny<ProblemException>(call).Message;

        PackRecipe recipe = new() { Rounds = 1, Input = [new([1, 2, 3, 4, 5, 6], 120)] };
        EpisodePack first = database.Packs.Create(recipe, cancellation);
        EpisodePack second = database.Packs.Create(recipe with { Input = [new([1, 2, 3, 4, 5, 6], 121)] }, cancellation);
        Assert.Contains("add Anyway = true", MessageOf(() => database.Packs.Create(recipe, cancellation)));
        Assert.Contains(
            "add anyway: true",
            MessageOf(() => database.Packs.Set(second, new(1, 1), first.Rounds[0].Puzzle, false, cancellation))
        );
        Assert.StartsWith("Level cannot be 7", MessageOf(() => database.List(new() { Level = 7 }, cancellationToken: cancellation)));
        Assert.Contains("choose by Ops", MessageOf(() => database.Draw(new() { Game = new("ten"), Level = 1 }, 1, 1, cancellation)));
    }

    [Fact]
    public async Task An_asynchronous_call_can_be_cancelled_or_left_and_passes_its_problems_on()
    {
        using var sandbox = new Sandbox();
        var database = PuzzleDatabase.Open(sandbox.Db, new() { TimeLimit = TimeSpan.FromDays(30) });
        var cancellation = TestContext.Current.CancellationToken;
        PuzzleQuery endless = new() { Game = new("extended") };

        using var stop = new CancellationTokenSource();
        Task<UInt128> count = database.CountAsync(endless, stop.Token);
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => count);

        Assert.Equal(3, await database.ListAsync(endless, cancellationToken: cancellation).Take(3).CountAsync(cancellation));
        await Assert.ThrowsAsync<InputException>(async () =>
            await database.ListAsync(new() { Saved = "nonsuch" }, cancellationToken: cancellation).CountAsync(cancellation)
        );
    }

    [Fact]
    public void Themes_have_the_command_lines_names()
    {
        Assert.Equal(
            PuzzleThemes.Names.Select(name => name.Replace("-", "")),
            Enum.GetNames<Theme>().Select(name => name.ToLowerInvariant())
        );
        RatedPuzzle famous = _database.Rate(new Puzzle([3, 6, 25, 50, 75, 100], 952));
        Assert.Equal((59, true), (famous.Tease, famous.Themes.Contains(Theme.SoNear)));
    }

    [Fact]
    public void Counts_lists_and_draws_are_the_command_lines_before_and_after_a_build()
    {
        const string Command = $"query {Sandbox.SmallGame} --large 1 --ops 3.. --level 2..4";
        PuzzleQuery query = new()
        {
            Game = Small,
            Large = 1,
            Ops = NumberSet.AtLeast(3),
            Level = NumberSet.Between(2, 4),
        };
        void Compare()
        {
            Assert.Equal((ulong)_sandbox.Count(Command), _database.Count(query));
            Assert.Equal(
                _sandbox.Rows($"{Command} --count --by level").Select(row => ((long?)row["level"], (long)row["count"])),
                _database.CountBy(query, [QueryField.Level]).Select(group => (group.Values[0], group.Count))
            );
            Assert.Equal(_sandbox.Ids(Command), _database.List(query).Take(20).Select(one => $"{one}"));
            Assert.Equal(
                _sandbox.Ids($"{Command} --sort peak:desc,target"),
                _database.List(query, 20, [new(QueryField.Peak, true), new(QueryField.Target)]).Select(one => $"{one}")
            );
            Assert.Equal(
                _sandbox
                    .Rows($"{Command} --random --seed 7 --columns all")
                    .Select(row => $"{row["id"]} {row["difficulty"]} {row["expression"]} {row["method"]}"),
                _database.Draw(query, 20, seed: 7).Select(one => $"{one} {one.Difficulty} {one.Expression} {one.Method}")
            );
        }

        Compare();
        Assert.False(File.Exists(_sandbox.Db));
        List<BuildProgress> steps = [];
        _database.Build(Small, new AtOnce(steps.Add));
        Assert.Equal((false, 0, true, 96), (steps[0].IsRating, steps[0].SetsDone, steps[^1].IsRating, steps[^1].SetsDone));
        Assert.Contains(_log, line => line.StartsWith("Building", StringComparison.Ordinal));
        Compare();
    }

    [Fact]
    public void A_part_is_built_by_set_criteria_alone_and_can_be_discarded()
    {
        var sets = new PuzzleQuery { Game = Small, Large = 2 };
        Assert.Equal(
            ProblemCode.BadValue,
            Assert.ThrowsAny<ProblemException>(() => _database.BuildPart("two", sets with { Level = 3 })).Code
        );
        _database.BuildPart("two", sets);
        Assert.Equal(
            [(long)_database.Count(sets)],
            _sandbox.Sql<long>("SELECT count(*) FROM analysis WHERE game = 'two' AND distance = 0")
        );
        _database.Discard("two");
        Assert.Empty(_sandbox.Rows("status"));
    }

    [Fact]
    public void A_cancelled_build_keeps_its_work()
    {
        using CancellationTokenSource stop = new();
        var stopAtRatings = new AtOnce(step =>
        {
            if (step.IsRating)
                stop.Cancel();
        });
        Assert.ThrowsAny<OperationCanceledException>(() => _database.Build(null, stopAtRatings, stop.Token));
        Assert.Equal("complete", (string)_sandbox.Rows("status")[0]["state"]);
        Assert.NotEqual("complete", (string)_sandbox.Rows("status")[^1]["state"]);
    }

    [Fact]
    public void Any_puzzle_is_rated_with_its_hints_and_solutions()
    {
        var famous = _database.Rate(new Puzzle([3, 6, 25, 50, 75, 100], 952));
        var row = _sandbox.Rows("solve 3-6-25-50-75-100:952 --columns all")[0];
        Assert.Equal(((int)row["level"], (int)row["chance"], Technique.Divide), (famous.Level, famous.Chance, famous.Technique));
        Assert.Equal(row["hints"].AsArray().GetValues<string>(), famous.Hints);
        Assert.Equal(2, famous.AllSolutions().Count(solution => AnswerChecker.Check(famous.Puzzle, solution.Expression).Value == 952));

        var unrated = _database.Rate(new Puzzle([3, 3, 8, 8], 24), new SolveRules { Fractions = true, MinUsed = 4 });
        Assert.Equal((0, null, 0), (unrated.Distance, unrated.Level, unrated.Hints.Count));
        Assert.Equal(ProblemCode.NotInGame, Assert.Throws<InputException>(unrated.AllSolutions).Code);
        Assert.Equal(22, Solver.Solve(new Puzzle([3, 3, 8, 8], 24), new SolveRules { Operators = Operators.Add }).Nearest);
    }

    [Fact]
    public void A_pack_is_made_changed_and_aired_and_a_stale_copy_overrules_nobody()
    {
        var packs = _database.Packs;
        var made = packs.Create(
            new()
            {
                Name = "week",
                Seed = 3,
                Episodes = 2,
                Query = new() { Game = Small },
                Schedule = new()
                {
                    FirstEpisode = 8101,
                    FirstDate = new(2027, 1, 5),
                    Days = [DayOfWeek.Tuesday, DayOfWeek.Sunday],
                },
            }
        );
        using Sandbox other = new();
        Assert.Equal(other.Ids($"pack create {Sandbox.SmallGame} --seed 3 --episodes 2"), made.Rounds.Select(round => round.Puzzle.Id));
        Assert.Equal((8102, new DateOnly(2027, 1, 10)), (made.Rounds[^1].Number, made.Rounds[^1].Date));
        Assert.Equal("2027-01-04T09:30:00Z", (string)_sandbox.Rows("pack list")[0]["created"]);

        var swapped = packs.Swap(made, new(1, 3));
        Assert.Equal(ProblemCode.ChangedMeanwhile, CodeOf(() => packs.Swap(made, new(1, 3))));
        Assert.Equal(ProblemCode.PuzzleUsed, CodeOf(() => packs.Set(swapped, new(1, 6), made.Rounds[^1].Puzzle)));
        Assert.Equal(made.Rounds[0].Puzzle, packs.Undo(swapped).Rounds[0].Puzzle);

        var renamed = packs.Edit(packs.Move(packs.Get("week"), new(1, 3), new(2, 3)), name: "first");
        var aired = packs.Air(packs.Set(renamed, new(2, 14), new Puzzle([2, 3, 7, 9, 25], 399)), episode: 1);
        Assert.Equal(("first", made.Rounds[4].Puzzle, 399), (aired.Name, aired.Rounds[0].Puzzle, aired.Rounds[^1].Puzzle.Target));
        Assert.Equal(4, _sandbox.Rows("history --status aired").Count);
        Assert.Equal([RoundStatus.Aired, RoundStatus.Freed], packs.Release(aired).Rounds.Select(round => round.Status).Distinct());
        Assert.True(Assert.Single(packs.All()).IsReleased);
    }

    [Fact]
    public void What_a_search_found_becomes_a_pack()
    {
        PuzzleQuery query = new()
        {
            Game = Small,
            Target = NumberSet.AnyOf(365, NumberSet.Between(100, 105)),
            Where = "solutions = 1 OR level = 5",
        };
        Puzzle[] found = [.. _database.Draw(query, 5, seed: 1).Select(one => one.Puzzle)];
        var pack = _database.Packs.Create(
            new()
            {
                Query = new() { Game = Small },
                Input = found,
            }
        );
        Assert.Equal(found, pack.Rounds.Select(round => round.Puzzle));
        Assert.Contains("The last episode is short", Assert.Single(pack.Warnings));
    }

    [Fact]
    public void Each_round_can_have_its_own_query()
    {
        var pack = _database.Packs.Create(
            new()
            {
                Episodes = 1,
                Query = new() { Game = Small },
                EachRound = [new() { Large = 0 }, new() { Large = 2 }],
            }
        );
        Assert.Equal([0, 2], pack.Rounds.Select(round => round.Puzzle.Tiles.Count(tile => tile > 10)));
    }

    [Fact]
    public void Whatever_a_caller_can_put_right_has_a_code()
    {
        Assert.Equal(ProblemCode.UnknownPack, CodeOf(() => _database.Packs.Get("none")));
        Assert.Equal(ProblemCode.BadValue, CodeOf(() => _database.Packs.Create(new() { Episodes = 0 })));
        Assert.Equal(ProblemCode.BadValue, CodeOf(() => _database.Count(new() { Level = 6 })));
        Assert.Equal(ProblemCode.BadValue, CodeOf(() => _database.Count(new() { Game = new() { Operators = 0 } })));
        Assert.Equal(ProblemCode.NotInGame, CodeOf(() => _database.Count(new() { Game = new("ten"), Level = 1 })));
        Assert.Equal(ProblemCode.GaveUp, CodeOf(() => _database.Count(new() { Game = new("extended") })));

        File.WriteAllText(_sandbox.Db, new string('x', 2_000));
        Assert.Equal(ProblemCode.StoreUnusable, CodeOf(() => PuzzleDatabase.Open(_sandbox.Db)));
        Assert.Equal(ProblemCode.StoreUnusable, CodeOf(() => _database.List(new()).First()));
    }

    private static ProblemCode CodeOf(Func<object> call)
    {
        var problem = Assert.ThrowsAny<ProblemException>(call);
        Assert.DoesNotContain("--", problem.Message);
        return problem.Code;
    }

    /// <summary>The usual Progress reports later, on another thread.</summary>
    private sealed class AtOnce(Action<BuildProgress> report) : IProgress<BuildProgress>
    {
        public void Report(BuildProgress value) => report(value);
    }
}
