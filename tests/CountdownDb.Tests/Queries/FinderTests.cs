using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Sets;

namespace CountdownDb.Tests.Queries;

/// <summary>The finder by itself, with no store, held to a plain walk over every puzzle of a tiny game.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public sealed class FinderTests : IDisposable
{
    private static readonly Game Tiny = Asked.Game("pool=1,2,3,7,9,25 size=4 range=20..120");

    private static readonly Lazy<PuzzleRecord[]> Every = new(() =>
        [
            .. from rank in Enumerable.Range(0, (int)SetSpace.Of(Tiny).Count)
            from target in Enumerable.Range(Tiny.FirstTarget, Tiny.TargetCount)
            select PuzzleRecord.Of(new(SetSpace.Of(Tiny)[(uint)rank], target), Tiny.Rules),
        ]
    );

    private readonly SearchControl _control = Asked.Control(2);

    public void Dispose() => _control.Dispose();

    [Fact]
    public void Counts_lists_and_draws_give_just_the_matches()
    {
        var finder = Finder("large=1 ops=3 difficulty=20..");
        var expected = Ids(Every.Value.Where(one => one is { Tiles.Large: 1, Distance: 0, Operations: 3, Difficulty: >= 20 }));
        Assert.InRange(expected.Count, 50, Every.Value.Length / 2);
        Assert.Equal((UInt128)expected.Count, new PuzzleCounter(finder.Plan, _control).Count());
        Assert.Equal(expected, Ids(finder.InOrder()));
        Assert.Equal(expected.Order(), Ids(finder.Shuffled(seed: 1, expected.Count)).Order());
        Assert.NotEqual(Ids(finder.Shuffled(seed: 1, 9).Take(9)), Ids(finder.Shuffled(seed: 2, 9).Take(9)));
    }

    [Fact]
    public void A_sort_keeps_the_natural_order_among_equals() =>
        Assert.Equal(
            Ids(Every.Value.Where(one => one.Distance == 0).OrderByDescending(one => one.Solutions).Take(25)),
            Ids(
                Finder("")
                    .Rows(new(25, SortOrder<PuzzleRecord>.By(new SortColumn<PuzzleRecord>(PuzzleFields.Solutions, Descending: true))))
                    .Take(25)
            )
        );

    [Fact]
    public void Used_puzzles_are_left_out_only_when_that_is_asked()
    {
        UsedPuzzles used = new(Every.Value.Take(40).Select(one => one.Puzzle));
        UInt128 Count(string criteria) =>
            new PuzzleCounter(
                QueryPlanner.Plan(new CountQuery(QueryFilter.OfPuzzles(new(Tiny), Asked.Criteria(criteria), used)), null),
                _control
            ).Count();
        Assert.Equal((uint)Every.Value.Length, Count("distance=0.."));
        Assert.Equal((uint)Every.Value.Length - 40, Count("distance=0.. unused=true"));
        Assert.Equal((uint)Every.Value.Skip(40).Count(one => one.Distance == 0), Count("unused=true"));
    }

    [Fact]
    public void The_three_tiers_share_out_the_matches_by_difficulty()
    {
        var tiers = Tiers
            .Names.Select(tier => Finder($"ops=2.. tier={tier}").InOrder().Select(one => one.Difficulty.Value).ToList())
            .ToList();
        Assert.Equal(new PuzzleCounter(Finder("ops=2..").Plan, _control).Count(), (uint)tiers.Sum(tier => tier.Count));
        Assert.True(tiers[0].Max() < tiers[1].Min() && tiers[1].Max() < tiers[2].Min());
    }

    [Fact]
    public void A_search_gives_up_by_its_own_clock_and_each_find_renews_it()
    {
        ManualClock clock = new();
        using SearchControl control = new(1, new Deadline(TimeSpan.FromMinutes(1), clock), default);
        clock.Now += TimeSpan.FromSeconds(50);
        control.Deadline.Renew();
        clock.Now += TimeSpan.FromSeconds(50);
        Assert.Equal(2, control.Map([1], (one, _) => one + 1).Single());

        clock.Now += TimeSpan.FromSeconds(10);
        Assert.Equal(ProblemCode.GaveUp, Assert.Throws<SearchGaveUpException>(() => control.Map([1], (one, _) => one).Single()).Code);
    }

    private static List<string> Ids(IEnumerable<PuzzleRecord> puzzles) => [.. puzzles.Select(one => one.Puzzle.Id)];

    private PuzzleFinder Finder(string criteria) =>
        PuzzleFinder.ForDrawing(QueryFilter.OfPuzzles(Tiny, Asked.Criteria(criteria)), null, _control);
}
