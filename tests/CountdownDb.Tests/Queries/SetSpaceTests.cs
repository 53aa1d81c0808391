using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Sets;

namespace CountdownDb.Tests.Queries;

[Trait(TestTier.Name, TestTier.Unit)]
public class SetSpaceTests
{
    [Theory]
    [InlineData("standard", 13_243)]
    [InlineData("primes", 593_775)]
    [InlineData("extended", 1_609_344_100)]
    [InlineData("seven", 27_522)]
    [InlineData("eight", 49_248)]
    [InlineData("nine", 76_702)]
    [InlineData("ten", 104_753)]
    public void Games_are_counted_by_arithmetic(string game, long sets) =>
        Assert.Equal((UInt128)sets, SetSpace.Of(new GameCatalog().Named(game)).Count);

    [Theory]
    [MemberData(nameof(Dice.Seeds), MemberType = typeof(Dice))]
    public void A_narrowed_space_is_the_filtered_whole_and_its_blocks_cover_it_once(int seed)
    {
        var dice = new Dice(seed);
        var game = new Game(null, Pool.Parse("1..4x3,7,11x2,12,29x4"), 5, new NumberRange(1, 9));
        var whole = All(SetSpace.Of(game));
        Assert.Equal(whole.Order().Distinct(), whole);
        for (int round = 0; round < 60; round++)
        {
            var filter = new SetFilter
            {
                Large = dice.Pick(NumberRange.Any, NumberRange.Only(dice.Next(6)), new NumberRange(1, 2)),
                EachTile = dice.Pick(NumberRange.Any, NumberRange.Any, NumberRange.From(3), new NumberRange(0, 10), NumberRange.From(11)),
                Primes = dice.Next(5) == 0,
                NoPairs = dice.Next(5) == 0,
                Contains = dice.Pick<int[]>([], [], [2], [2, 2, 29], [5]),
                Without = dice.Pick<int[]>([], [1], [2, 12]),
            };
            var expected = whole.FindAll(set =>
                filter.Large.Contains(set.Large)
                && !(filter.NoPairs && set.HasPair)
                && set.Items.All(tile =>
                    filter.EachTile.Contains(tile) && !filter.Without.Contains(tile) && (!filter.Primes || TileSet.IsPrime(tile))
                )
                && filter.Contains.All(tile => set.Span.Count(tile) >= filter.Contains.Count(other => other == tile))
            );
            var space = SetSpace.Of(game, filter);
            Assert.Equal(expected, All(space));
            Assert.Equal(expected, expected.Select((_, rank) => space[(uint)rank]));
            Assert.All(whole, set => Assert.Equal(expected.IndexOf(set), (int?)space.RankOf(set) ?? -1));
            Assert.Equal(expected, BlockPlanner.Plan(space, 7).SelectMany(All).Order());
        }
    }

    [Fact]
    public void A_shuffle_is_a_permutation_and_fair()
    {
        var shuffle = new Shuffle(1_000, 5);
        Assert.All(Enumerable.Range(0, 1_000), place => Assert.Equal((uint)place, shuffle.PlaceOf(shuffle.At((uint)place))));
        var firstPairs = Enumerable
            .Range(0, 20_000)
            .Select(seed => new Shuffle(5, seed))
            .CountBy(order => (order.At(0), order.At(1)))
            .ToList();
        Assert.Equal(20, firstPairs.Count);
        Assert.All(firstPairs, pair => Assert.InRange(pair.Value, 880, 1_120));
    }

    private static List<TileSet> All(SetSpace space)
    {
        var sets = space.ToList();
        return [.. Enumerable.Range(0, sets.Count).Select(sets.SetAt)];
    }
}
