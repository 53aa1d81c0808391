using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Choosing;

/// <summary>One draw of puzzles that have not been used, written up and proved. It saves nothing.</summary>
internal sealed class PackDraw(GameCatalog catalog, Func<Game, IStoredGame> open, IReadOnlySet<string> used, SearchControl search)
    : IDisposable
{
    private const int WriteUpsPerTask = 4;

    private readonly Dictionary<string, IStoredGame> _opened = [];

    /// <summary>A whole pack's puzzles, in order.</summary>
    public List<PackPuzzle> Deal(Recipe recipe, long seed) => WriteUpAll(NewDealer().Deal(recipe, seed));

    /// <summary>Others for one round of a pack, of like difficulty and by the same criteria.</summary>
    public List<PackPuzzle> Replace(Pack pack, Recipe recipe, SwapRequest request)
    {
        PackPuzzle[] old = [.. pack.Puzzles.Where(puzzle => request.Covers(puzzle.Slot))];
        if (old.Length == 0)
            throw NoSuchPuzzle(recipe);
        Dealer dealer = NewDealer();
        foreach (PackPuzzle puzzle in pack.Puzzles)
            dealer.Occupy(puzzle.Episode, puzzle.Puzzle);
        RoundPlan round = recipe.Rounds.First(plan => plan.Number == request.Round);

        // The old puzzle goes into the seed, so that swapping again draws afresh.
        long SeedFor(PackPuzzle puzzle) =>
            puzzle.Puzzle.Id.Aggregate(request.Seed ?? pack.Seed, (mixed, letter) => Shuffle.Derive(mixed, letter));
        return WriteUpAll([
            .. old.Select(puzzle => dealer.Replace(puzzle.Slot, round, puzzle.Difficulty ?? puzzle.Operations, SeedFor(puzzle))),
        ]);
    }

    public void Dispose()
    {
        foreach (IStoredGame game in _opened.Values)
            game.Dispose();
    }

    private static InputException NoSuchPuzzle(Recipe recipe)
    {
        string rounds = string.Join(", ", recipe.Rounds.Select(plan => plan.Number));
        string picks = recipe.AllPicks ? $"a pick from 0 to {Recipe.MostLarge} or none" : "no pick";
        return new(
            $"The pack has no such puzzle: give an episode from 1 to {recipe.Episodes} and one of the rounds {rounds}, and {picks}."
        );
    }

    private Dealer NewDealer() => new(catalog, OpenOnce, used, search);

    private IStoredGame OpenOnce(Game game) =>
        _opened.TryGetValue(game.Key, out IStoredGame? known) ? known : _opened[game.Key] = open(game);

    private List<PackPuzzle> WriteUpAll(List<Placed> placed)
    {
        IEnumerable<Placed[]> batches = placed.OrderBy(one => (one.Slot.Episode, one.Slot.Round, one.Slot.Pick)).Chunk(WriteUpsPerTask);
        List<PackPuzzle> puzzles = [];
        search.Found();
        foreach (PackPuzzle[] written in search.Map(batches, (batch, _) => Array.ConvertAll(batch, WriteUp.Of)))
        {
            puzzles.AddRange(written);
            search.Found();
        }

        return puzzles;
    }
}
