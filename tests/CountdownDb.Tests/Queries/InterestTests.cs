using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Themes;

namespace CountdownDb.Tests.Queries;

/// <summary>Themes and likeness in searches, whatever is stored.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class InterestTests : IDisposable
{
    private const string Game = "--pool 1,3,4,7,25,50,100 --size 5 --range 90..260";

    private readonly Sandbox _stored = new();
    private readonly Sandbox _live = new();

    public InterestTests() => _stored.Run($"build {Game}").Succeeded();

    public void Dispose() => Array.ForEach([_stored, _live], sandbox => sandbox.Dispose());

    [Fact]
    public void A_sets_columns_say_what_each_puzzle_does_alone_even_at_the_ends_of_the_range()
    {
        var rows = _stored.Rows($"query {Game} --distance 0.. --limit all --columns id,themes,tease");
        Assert.All(rows, row =>
        {
            var alone = PuzzleRecord.Of(PuzzleText.ParseWhole((string)row["id"]), SolveRules.Standard);
            Assert.Equal(
                (string.Join(' ', PuzzleThemes.NamesOf(alone)), alone.Tease),
                (string.Join(' ', row["themes"].AsArray()), (int)row["tease"])
            );

            // A lesson looks for the chain that its theme promises. A split is taught only where it helps.
            Tricks tricks = alone.IsSolvable ? (Tricks)alone.Rating(AnalysisColumn.Tricks) & ~Tricks.Decoy : Tricks.None;
            bool hasLesson = Interest.Of(alone).Lesson is not null;
            Assert.True(hasLesson == (tricks != Tricks.None) || (tricks & ~Tricks.MakeOne) == Tricks.Split);
        });

        foreach (string theme in PuzzleThemes.Names)
        {
            var having = rows.Where(row => row["themes"].AsArray().Any(name => (string)name == theme)).Select(row => (string)row["id"]);
            Assert.Equal(having, _stored.Ids($"query {Game} --distance 0.. --theme {theme} --limit all"));
            Assert.Equal(having.Count(), _live.Count($"query {Game} --where {theme.Replace('-', '_')}"));
        }

        Assert.Contains(
            ",factorise every-tile",
            _stored.Text($"query {Game} --theme factorise --limit all --columns id,themes --format csv")
        );
        Assert.Equal(
            rows.Max(row => row["themes"].AsArray().Count),
            _stored.Rows($"query {Game} --sort themes:desc")[0]["themes"].AsArray().Count
        );
    }

    [Theory]
    [InlineData("3-4-7-25-50:182")]
    [InlineData("3-4-7-50-100:258")]
    public void Like_gives_just_the_puzzles_that_its_rule_does(string id)
    {
        const string Columns = "--columns id,tiles,large,difficulty,shape";
        var model = _live.Rows($"solve {id} {Columns}").Single();
        var expected = _stored
            .Rows($"query {Game} --large {model["large"]} --limit all {Columns}")
            .Where(row =>
                $"{row["shape"]}" == $"{model["shape"]}"
                && $"{row["tiles"]}" != $"{model["tiles"]}"
                && Math.Abs((int)row["difficulty"] - (int)model["difficulty"]) <= 10
            )
            .Select(row => (string)row["id"])
            .ToList();
        Assert.NotEmpty(expected);
        foreach (var sandbox in new[] { _stored, _live })
        {
            Assert.Equal(expected, sandbox.Ids($"query {Game} --like {id} --limit all"));
            Assert.Equal(expected.Count, sandbox.Count($"query {Game} --like {id}"));
            Assert.Equal(
                Math.Min(3, expected.Count),
                sandbox.Ids($"query {Game} --like {id} --random --limit 3").Intersect(expected).Count()
            );
        }
    }

    [Theory]
    [InlineData("--game eight --theme gem", "exist for up to 7 tiles")]
    [InlineData("--like 1-2-3-4-5-6-7-8:100", "needs a puzzle with a method")]
    [InlineData("--theme gems", "decoy")]
    public void What_has_no_themes_is_refused(string criteria, string words) =>
        Assert.Contains(words, _live.Run($"query {criteria}").Error);

    [Fact]
    public void A_store_of_the_last_release_gains_them_and_its_packs_stay_as_they_were()
    {
        using var old = Sandbox.WithReleasedStore("store-2");
        string game = old.Sql<string>("SELECT definition FROM games WHERE analysis_model = 2")[0];
        string query =
            $"query --{game.Replace(" ", " --").Replace('=', ' ')} --theme one-way --limit all --columns id,themes,tease,difficulty";
        old.Run("verify").Succeeded();

        var first = old.Run(query).Succeeded();
        Assert.Contains("Renewing", first.Error);
        Assert.Equal((_live.Text(query), ""), (first.Output, old.Run(query).Error));
        Assert.Contains("analysis", old.Text("verify"));
        Assert.All(old.Rows($"pack export {old.Rows("pack list")[0]["key"]}"), row => Assert.Null(row["themes"]));
    }
}
