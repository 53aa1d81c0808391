using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Sets;
using CountdownDb.Store.Results;
using CountdownDb.Worker;

namespace CountdownDb.Tests.Store;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class PartTests : IDisposable
{
    private const string Definition = "pool=3..12x2,25,50 size=5 range=20..90";
    private const string Game = "--pool 3..12x2,25,50 --size 5 --range 20..90";

    private readonly Sandbox _stored = new();
    private readonly Sandbox _live = new();

    public void Dispose() => Array.ForEach([_stored, _live], sandbox => sandbox.Dispose());

    [Theory]
    [InlineData("--each-tile 4.. --perfect", "--each-tile 5.. --where \"perfect AND large = 1\"")]
    [InlineData(
        "--large 1..2 --solvable 60..70",
        "--large 2 --without 3 --where \"solvable BETWEEN 62 AND 69\"",
        Traits = [TestTier.Name, TestTier.System]
    )]
    [InlineData("--no-pairs --contains 7 --large 0,2", "--no-pairs --contains 7,25 --large 2")]
    public void A_search_inside_a_part_uses_it_and_gives_what_live_solving_does(string part, string narrower)
    {
        _stored.Run($"build {Game} {part} --name some").Succeeded();
        foreach (string sets in new[] { $"{Game} {part}", $"{Game} {narrower}" })
        {
            string[] commands =
            [
                $"query {sets} --level 3.. --count",
                $"query {sets} --count --by level,large",
                $"query {sets} --distance 0.. --sort difficulty:desc,target --limit 30 --columns all",
                $"query {sets} --ops 3.. --random --seed 5 --limit 12 --columns id,themes",
                $"query {sets} --tier hard --random --seed 5 --limit 300",
                $"sets {sets} --random --seed 2",
                $"sets {sets} --limit all",
                $"pack create {sets} --seed 3 --episodes 1 --name p{sets.Length} --columns id",
            ];
            Assert.All(commands, command => Assert.Equal(_live.Text(command), _stored.Text(command)));
        }

        Assert.Equal(_live.Text($"query {Game} --count"), _stored.Text($"query {Game} --count"));
        Assert.Equal(_live.Text($"query {Game} {part} --without 9 --count"), _stored.Text("query --game SOME --without 9 --count"));
        long count = _live.Count($"sets {Game} {part}");
        Assert.Equal([("some", count * 71)], _stored.Sql<(string, long)>("SELECT game, count(*) FROM analysis GROUP BY game"));
        Assert.Equal(count, (long)_stored.Rows("stats --game some --table totals").Single()["sets"]);
        Assert.Contains($"{count:N0} sets match their checksums", _stored.Text("verify --sample 3"));

        // Damage shows that the part was read.
        _stored.Sql<int>("UPDATE set_analysis SET difficulties = techniques");
        Assert.Equal(1, _stored.Run($"query {Game} {narrower} --level 3.. --count").Code);
        _stored.Run($"query {Game} --level 5 --count").Succeeded();
    }

    [Fact]
    public void A_lost_row_of_a_listed_part_is_damage_and_not_a_set_that_was_left_out()
    {
        _stored.Run($"build {Game} --perfect --results-only").Succeeded();
        _stored.Sql<int>("DELETE FROM set_results WHERE id = 3");
        Assert.Contains("part-1 has lost a set", _stored.Run("verify").Error);
        Assert.Equal(1, _stored.Run($"query {Game} --perfect --count").Code);
    }

    [Fact]
    public void A_part_resumes_at_each_stage_and_takes_its_countfrom_an_earlier_census()
    {
        GamePart part = new(Asked.Game(Definition), Asked.Criteria("perfect=true").Sets) { Name = "perfect" };
        WorkOrder Left() => WorkOrder.ToBuild(_stored.Database, part, resultsOnly: false, force: false);
        foreach (Stage stage in new[] { Stage.Census, Stage.Results, Stage.Analysis })
        {
            Assert.Equal(stage, Left().Jobs[0].Stage);
            Assert.Throws<OperationCanceledException>(() =>
                Left()
                    .Run(
                        new LocalUnitSolver(1),
                        job =>
                        {
                            if (job.Spec.Stage != stage || (job.SetsDone > 0 && stage == Stage.Analysis))
                                throw new OperationCanceledException();
                        },
                        default
                    )
            );
        }

        Assert.Equal("partial", (string)_stored.Rows("status")[^1]["state"]);
        Assert.Empty(_stored.Sql<int>("SELECT 1 FROM analysis"));
        _stored.Run($"build {Game} --perfect").Succeeded();
        Assert.Equal(
            _live.Count($"query {Game} --perfect --level 4"),
            _stored.Sql<long>("SELECT count(*) FROM analysis WHERE game = 'perfect' AND level = 4")[0]
        );
        Assert.Matches(@"\): results and analysis", _stored.Run($"build {Game} --perfect --large 2").Error);
    }

    [Theory]
    [InlineData("--name some", "add set criteria")]
    [InlineData("--primes --name Primes", "is a game's name")]
    [InlineData("--primes --name TAKEN", "discard that first")]
    [InlineData("--each-tile 60..", "No set of")]
    [InlineData("--solvable 500..", "No set of")]
    public void A_part_that_cannot_be_is_refused(string options, string words)
    {
        _stored.Run($"build {Game} --large 4 --name taken").Succeeded();
        var refused = _stored.Run($"build {Game} {options}");
        Assert.Equal(2, refused.Code);
        Assert.Contains(words, refused.Error);
        Assert.Equal(["taken"], _stored.Sql<string>("SELECT name FROM games"));
    }

    [Fact]
    public void Building_a_part_again_under_a_new_name_renames_it()
    {
        _stored.Run($"build {Game} --large 4 --name one").Succeeded();
        Assert.Contains("already stored", _stored.Run($"build {Game} --large 4 --name two").Error);
        _stored.Run($"build {Game} --large 4 --force").Succeeded();
        Assert.Equal(["two"], _stored.Sql<string>("SELECT DISTINCT game FROM sets"));
        Assert.All(_stored.Rows("status"), job => Assert.Equal(Definition, (string)job["part_of"]));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Discarding_gives_the_space_back_and_keeps_all_else(bool wasReleased)
    {
        using var sandbox = wasReleased ? Sandbox.WithReleasedStore("store-2") : new Sandbox();
        sandbox.Run($"build {Game} --large 4 --name kept").Succeeded();
        sandbox.Run($"pack create {Game} --episodes 1 --name mine").Succeeded();
        (string pack, long before) = (sandbox.Text("pack export mine"), new FileInfo(sandbox.Db).Length);
        sandbox.Run($"build {Game} --large ..3 --name big").Succeeded();
        Assert.True(new FileInfo(sandbox.Db).Length > before + 900_000);

        Assert.Contains("gave back", sandbox.Run("discard BIG").Succeeded().Error);
        Assert.InRange(new FileInfo(sandbox.Db).Length, 0, before + 100_000);
        Assert.Equal(pack, sandbox.Text("pack export mine"));
        Assert.Contains("kept analysis", sandbox.Text("verify --sample 1"));
        Assert.Contains("kept", sandbox.Run("discard big").Error);
    }

    [Fact]
    public void A_reader_that_began_before_a_discard_still_gives_every_row()
    {
        _stored.Run($"build {Game}").Succeeded();
        using StoredGame stored = new(_stored.Database, Asked.Game(Definition));
        _stored.Run($"discard \"{Definition}\"").Succeeded();
        Assert.Equal(_live.Count($"sets {Game}"), stored.Partition(SetFilter.None, Fetch.Analysis, threads: 2).Sum(share => share.Count()));
    }

    [Theory]
    [InlineData("query --game primes --sort difficulty:desc", "build --game primes', which needs about")]
    [InlineData(
        "query --game extended --where \"smallest > 25 AND perfect\" --sort peak",
        "build --game extended --each-tile 26.. --perfect'"
    )]
    [InlineData("query --game extended --each-tile 1..45 --ops 5 --count", "build --game extended --each-tile 1..45 --results-only'")]
    [InlineData("query --game extended --sort difficulty", "")]
    public void A_question_that_is_too_slow_offers_the_build_that_would_answer_it(string question, string offer)
    {
        string said = _live.Run($"{question} --time-limit 1").Error;
        Assert.Contains("would take about", said);
        Assert.Contains(offer, said);
        Assert.Equal(offer.Length > 0, said.Contains("countdowndb build"));
    }
}
