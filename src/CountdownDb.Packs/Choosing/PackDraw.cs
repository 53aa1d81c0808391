using CountdownDb.Notation;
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
    public List<PackPuzzle> Deal(Recipe recipe, long seed) => WriteUpAll(NewDealer(recipe.ToSaved()).Deal(recipe, seed));

    /// <summary>Draws the episodes that bring a pack up to a length, and returns their puzzles in order.</summary>
    public List<PackPuzzle> Continue(Pack pack, int length)
    {
        Recipe recipe = Recipe.Of(pack, catalog);
        List<PlacedCandidate> DealUpTo(int last) =>
            DealerFor(pack, pack.Episodes + 1).Deal(recipe with { Episodes = last }, pack.Seed, pack.Episodes + 1);

        try
        {
            return WriteUpAll(DealUpTo(length));
        }
        catch (CannotFillException error)
        {
            int possible = LongestThatFills(pack.Episodes, length, DealUpTo) - pack.Episodes;
            throw new CannotFillException(
                $"The criteria have run dry: there were puzzles for {possible:N0} of the {Plural.Of(length - pack.Episodes, "episode")} asked for. {error.Said}"
            );
        }
    }

    /// <summary>Draws replacements for one round or one pick, by the round's criteria and of similar difficulty.</summary>
    public List<PackPuzzle> Replace(Pack pack, RoundPlan round, Slot place, long seed)
    {
        Dealer dealer = DealerFor(pack, place.Episode);
        return WriteUpAll([
            .. pack.At(place)
                .SelectMany(old => dealer.Replace(old, round.ForEpisode(old.Episode, pack.Numbering, pack.Seed), seed, count: 1)),
        ]);
    }

    /// <summary>Draws a few replacements for the user to choose from. It may return fewer than were asked for, but at least one.</summary>
    public List<PackPuzzle> Offer(Pack pack, RoundPlan round, PackPuzzle old, long seed, int count) =>
        WriteUpAll(DealerFor(pack, old.Episode).Replace(old, round.ForEpisode(old.Episode, pack.Numbering, pack.Seed), seed, count));

    public void Dispose()
    {
        foreach (GameSources game in _opened.Values)
            game.Dispose();
    }

    // Rounds compete for the same puzzles, so only a deal shows whether a length can be filled. This halves the range until it knows.
    private static int LongestThatFills(int fills, int fails, Func<int, List<PlacedCandidate>> dealUpTo)
    {
        while (fails - fills > 1)
        {
            int middle = (fills + fails) / 2;
            try
            {
                dealUpTo(middle);
                fills = middle;
            }
            catch (CannotFillException)
            {
                fails = middle;
            }
        }

        return fills;
    }

    /// <param name="episode">The first episode that will be drawn for.</param>
    private Dealer DealerFor(Pack pack, int episode)
    {
        Dealer dealer = NewDealer(pack.Recipe);
        foreach (PackPuzzle puzzle in pack.Puzzles)
            dealer.MarkTaken(puzzle, isNearby: Math.Abs(puzzle.Episode - episode) <= Variety.TargetGap);

        return dealer;
    }

    private Dealer NewDealer(SavedRecipe recipe) => new(catalog, OpenOnce, used, recipe.Varies ? new Variety(recipe) : null, control);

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
