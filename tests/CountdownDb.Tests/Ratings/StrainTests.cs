using CountdownDb.Analysis;

namespace CountdownDb.Tests.Ratings;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class StrainTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("100 + 75 = 175", 0)]
    [InlineData("750 * 120 = 90000", 1)]
    [InlineData("96 * 9 = 864", 2)]
    [InlineData("864 / 9 = 96", 2)]
    [InlineData("28 * 22 = 616", 3)]
    [InlineData("16 * 75 = 1200;2881 / 43 = 67;3 * 4 = 12", 4)]
    public void The_hardest_step_gives_the_grade(string steps, int strain) => Assert.Equal(strain, Strain.Of(steps.Split(';')));

    [Fact]
    public void Criteria_conditions_groups_and_sorts_agree_with_the_rows_whether_stored_or_live()
    {
        const string Query = $"query {Sandbox.SmallGame} --contains 7,9,25 --target 200..260";
        var rows = _sandbox.Rows($"{Query} --limit all --columns id,strain");
        string[] light = [.. rows.Where(row => (int)row["strain"] <= 1).Select(row => (string)row["id"])];
        Assert.InRange(light.Length, 1, rows.Count - 1);
        foreach (bool isStored in (bool[])[false, true])
        {
            if (isStored)
                _sandbox.Run($"build {Sandbox.SmallGame}").Succeeded();

            Assert.Equal(light, _sandbox.Ids($"{Query} --strain ..1 --limit all"));
            Assert.Equal(light.Length, _sandbox.Count($"{Query} --where \"strain < 2 OR level = 9\""));
            Assert.Equal(light.Order(), _sandbox.Ids($"{Query} --strain ..1 --random --seed 1 --limit all").Order());
            Assert.Equal(rows.Max(row => (int)row["strain"]), (int)_sandbox.Rows($"{Query} --sort strain:desc --limit 1")[0]["strain"]);
            Assert.Equal(
                rows.CountBy(row => (int)row["strain"]).ToDictionary(),
                _sandbox.Rows($"{Query} --count --by strain").ToDictionary(row => (int)row["strain"], row => (int)row["count"])
            );
        }
    }

    [Theory]
    [InlineData("--large 4 --contains 8")]
    [InlineData("--contains 2,4,8,50,100")]
    [InlineData("--pool 2,3,13,17,43,67,97 --size 5 --range 60..2000")]
    [InlineData("--pool 2,3,13,17,43,67,97 --size 5 --range 1..400")]
    public void The_quick_look_for_the_highest_strain_passes_over_none_that_has_it(string sets)
    {
        string query = $"query {sets} --distance 0.. --limit all";
        string[] gruelling =
        [
            .. _sandbox.Rows($"{query} --columns id,strain").Where(row => (int)row["strain"] == 4).Select(row => (string)row["id"]),
        ];
        Assert.NotEmpty(gruelling);
        Assert.Equal(gruelling, _sandbox.Ids($"{query} --strain 4 --columns id"));
        Assert.Equal(gruelling.Order(), _sandbox.Ids($"{query} --strain 4 --random --seed 1 --columns id").Order());
    }

    [Fact]
    public void A_build_is_offered_only_where_it_would_make_the_search_instant()
    {
        _sandbox.Run($"build {Sandbox.SmallGame} --results-only").Succeeded();
        Assert.Contains("instant", _sandbox.Run($"query {Sandbox.SmallGame} --level 2 --limit 1").Succeeded().Error);
        Assert.DoesNotContain("instant", _sandbox.Run($"query {Sandbox.SmallGame} --strain 2 --limit 1").Succeeded().Error);
    }

    [Theory]
    [InlineData("fair-primes")]
    [InlineData("fair-above-25")]
    public void A_fair_recipe_rises_and_says_its_strain_on_the_hosts_copy(string recipe)
    {
        var rows = _sandbox.Rows($"pack create --recipe {recipe} --name p --seed 1");
        int[] difficulties = [.. rows.Select(row => (int)row["difficulty"])];
        Assert.Equal(difficulties.Order(), difficulties);
        Assert.All(rows, row => Assert.True((int)row["strain"] <= 3 && (int)row["difficulty"] < 95 && (int)row["distance"] == 0));
        Assert.Contains(Strain.Labels[(int)rows[^1]["strain"]], _sandbox.Text("pack export p --format html"));
    }

    [Fact]
    public void A_multiplication_is_split_only_into_handier_ones()
    {
        _sandbox.Run("pack create --name p --game extended --theme split --episodes 15 --seed 1").Succeeded();
        var splits = System.Text.RegularExpressions.Regex.Matches(
            System.Net.WebUtility.HtmlDecode(_sandbox.Text("pack export p --format html")),
            @"Split the multiplication: \((\d+) (.) (\d+)\)"
        );
        Assert.InRange(splits.Count, 1, 59);
        Assert.All(splits, split =>
        {
            (uint main, uint other) = (uint.Parse(split.Groups[1].Value, null), uint.Parse(split.Groups[3].Value, null));
            Assert.True(Strain.IsHandy(main) && !Strain.IsHandy(split.Groups[2].Value == "+" ? main + other : main - other), split.Value);
        });
    }
}
