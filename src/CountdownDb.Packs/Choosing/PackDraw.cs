using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Packs.Choosing;

/// <summary>One draw of puzzles that have not been used, written up and proved. It saves nothing.</summary>
internal sealed class PackDraw(GameCatalog catalog, Func<Game, GameSources> open, UsedPuzzles used, SearchControl control) : IDisposable
{
    private const int WriteUpsPerTask = 8;

    private readonly Dictionary<string, GameSources> _opened = [];

    /// <summary>A whole pack's puzzles, in order.</summary>
    public List<PackPuzzle> Deal(Recipe recipe, long seed) => WriteUpAll(NewDealer(recipe.Varies, recipe.Rounds.Count).Deal(recipe, seed));

    /// <summary>Others for one round of a pack, or one pick of it, of like difficulty and by the same criteria.</summary>
    public List<PackPuzzle> Replace(Pack pack, RoundPlan round, Slot place, long seed)
    {
        Dealer dealer = DealerFor(pack);
        return WriteUpAll([.. pack.At(place).SelectMany(old => dealer.Replace(old, round.In(old.Episode, pack.Seed), seed, count: 1))]);
    }

    /// <summary>A few to choose among, for the place of one puzzle. There may be fewer than were asked for, but not none.</summary>
    public List<PackPuzzle> Offer(Pack pack, RoundPlan round, PackPuzzle old, long seed, int count) =>
        WriteUpAll(DealerFor(pack).Replace(old, round.In(old.Episode, pack.Seed), seed, count));

    public void Dispose()
    {
        foreach (GameSources game in _opened.Values)
            game.Dispose();
    }

    private Dealer DealerFor(Pack pack)
    {
        Dealer dealer = NewDealer(pack.Recipe.Varies, pack.Recipe.RoundCount);
        foreach (PackPuzzle puzzle in pack.Puzzles)
            dealer.Occupy(puzzle);

        return dealer;
    }

    private Dealer NewDealer(bool varies, int rounds) => new(catalog, OpenOnce, used, varies ? new Variety(rounds) : null, control);

    private GameSources OpenOnce(Game game) =>
        _opened.TryGetValue(game.Key, out GameSources? known) ? known : _opened[game.Key] = open(game);

    private List<PackPuzzle> WriteUpAll(List<Placed> placed)
    {
        IEnumerable<Placed[]> batches = placed.OrderBy(one => (one.Slot.Episode, one.Slot.Round, one.Slot.Pick)).Chunk(WriteUpsPerTask);
        List<PackPuzzle> puzzles = [];
        control.Deadline.Renew();
        foreach (
            PackPuzzle[] written in control.Map(batches, (batch, _) =>
                Array.ConvertAll(batch, one => WriteUp.Of(one.Slot, one.Game, one.Candidate.Puzzle.ForAnotherThread()))
            )
        )
        {
            puzzles.AddRange(written);
            control.Deadline.Renew();
        }

        return puzzles;
    }
}
