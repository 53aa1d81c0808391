using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Packs.Choosing;

/// <summary>Draws unused puzzles for a pack, then solves and proves them. It saves nothing.</summary>
internal sealed class PackDraw(GameCatalog catalog, Func<Game, GameSources> open, UsedPuzzles used, SearchControl control) : IDisposable
{
    private const int WriteUpsPerTask = 8;

    private readonly Dictionary<string, GameSources> _opened = [];

    /// <summary>Draws a whole pack's puzzles, and returns them in order.</summary>
    public List<PackPuzzle> Deal(Recipe recipe, long seed) => WriteUpAll(NewDealer(recipe.Varies, recipe.Rounds.Count).Deal(recipe, seed));

    /// <summary>Draws replacements for one round or one pick, by the round's criteria and of similar difficulty.</summary>
    public List<PackPuzzle> Replace(Pack pack, RoundPlan round, Slot place, long seed)
    {
        Dealer dealer = DealerFor(pack);
        return WriteUpAll([
            .. pack.At(place).SelectMany(old => dealer.Replace(old, round.ForEpisode(old.Episode, pack.Seed), seed, count: 1)),
        ]);
    }

    /// <summary>Draws a few replacements for the user to choose from. It may return fewer than were asked for, but at least one.</summary>
    public List<PackPuzzle> Offer(Pack pack, RoundPlan round, PackPuzzle old, long seed, int count) =>
        WriteUpAll(DealerFor(pack).Replace(old, round.ForEpisode(old.Episode, pack.Seed), seed, count));

    public void Dispose()
    {
        foreach (GameSources game in _opened.Values)
            game.Dispose();
    }

    private Dealer DealerFor(Pack pack)
    {
        Dealer dealer = NewDealer(pack.Recipe.Varies, pack.Recipe.RoundCount);
        foreach (PackPuzzle puzzle in pack.Puzzles)
            dealer.MarkTaken(puzzle);

        return dealer;
    }

    private Dealer NewDealer(bool varies, int rounds) => new(catalog, OpenOnce, used, varies ? new Variety(rounds) : null, control);

    private GameSources OpenOnce(Game game)
    {
        if (!_opened.ContainsKey(game.Key))
            _opened[game.Key] = open(game);

        return _opened[game.Key];
    }

    private List<PackPuzzle> WriteUpAll(List<PlacedCandidate> placed)
    {
        IEnumerable<PlacedCandidate[]> batches = placed
            .OrderBy(one => (one.Slot.Episode, one.Slot.Round, one.Slot.Pick))
            .Chunk(WriteUpsPerTask);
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
