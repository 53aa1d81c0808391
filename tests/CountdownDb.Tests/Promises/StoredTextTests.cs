using CountdownDb.JobUnits;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Tests.Promises;

/// <summary>Keys and recipes as release 1.1 stored them. A store finds its work by these very characters.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public class StoredTextTests
{
    private const string Standard = "pool=1..10x2,25,50,75,100 size=6 range=100..999";

    [Theory]
    [InlineData($"stage=results {Standard}")]
    [InlineData("stage=analysis pool=1..13x4 size=4 range=24 operators=+-* min-used=4 model=1")]
    [InlineData("stage=results pool=1..13x4 size=4 range=24 min-used=4 fractions=true")]
    [InlineData(
        $"stage=census {Standard} squares=100 each-tile=2.. primes=true large=0..2 contains=3,3 without=7 no-pairs=true perfect=true solvable=800.. nearest-in-range=true sample=20 seed=1"
    )]
    public void A_key_is_read_and_written_back_the_same(string key) => Assert.Equal(key, JobOptions.ReadJob(key, new GameCatalog()).Key);

    [Fact]
    public void Criteria_have_one_spelling_and_one_order_however_they_were_given()
    {
        var criteria = new Criteria { Tier = NumberRange.Only(2) }.With(PuzzleFields.Operations, NumberRange.From(4));
        Assert.Equal(
            "large=0..2 contains=25,75 ops=4.. level=2..3 technique=two-factors tier=hard",
            criteria.Over(Asked.Criteria("technique=Two_Factors level=2-3 primes=no contains=75,25 large=..2 ops=1")).Written.Key
        );
    }

    [Fact]
    public void A_recipe_is_saved_with_every_round_spelt_out()
    {
        var asked = RecipeOptions.Read(Asked.Values("order=varied mix=broadcast rounds=1 episodes=2 level=3 unused=true"));
        Assert.Equal(
            """{"episodes":2,"picks":"one","model":2,"rounds":[{"round":1,"pool":"1..10x2,25,50,75,100","size":"6","range":"100..999","target":"101..","level":"3"}],"mix":"broadcast","order":"varied"}""",
            Recipe.Resolve(RecipeChoice.Empty, asked, Asked.WholeGame).ToSaved().Json
        );
    }
}
