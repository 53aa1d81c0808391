using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Store.Model;
using CountdownDb.Store.Packs;

namespace CountdownDb.Packs;

/// <summary>
/// Creates packs and swaps their rounds. It draws with no lock held. If another process takes one of the same
/// puzzles meanwhile, saving fails and it draws again, exactly as if it had started later.
/// </summary>
internal sealed class PackMaker(PackStore store, GameCatalog catalog, Func<Game, IStoredGame> open, SearchControl search)
{
    public const int LongestName = 80;
    public const int LongestTitle = 120;

    public PackRow Create(string? name, Recipe recipe, long seed)
    {
        name = name is null ? null : Label(name, "name", LongestName);
        if (name is "." or "..")
            throw new InputException($"A pack cannot be called '{name}', which no link could name: choose another name.");
        string? title = recipe.Title is null ? null : Label(recipe.Title, "title", LongestTitle);
        PackStore.WarmUp();
        while (true)
        {
            if (name is not null && store.IsTaken(name))
                throw new InputException(
                    $"There is already a pack called {InputException.Quote(name)}: export it, or choose another name."
                );
            List<PackPuzzleRow> puzzles = Draw(dealer => dealer.Deal(recipe, seed));
            string chosen = name ?? NewName();
            PackRow pack = new()
            {
                Name = chosen,
                Title = title ?? name ?? "Numbers rounds",
                Seed = seed,
                Recipe = recipe.ToJson(),
                Created = PackStore.Now,
            };
            pack.Puzzles.AddRange(puzzles);
            if (store.TryAdd(pack))
                return pack;
        }
    }

    /// <summary>Replaces a round (or one pick of it) with another of like difficulty that meets the same criteria.</summary>
    public (PackRow Pack, List<PackPuzzleRow> Swapped) Swap(string name, SwapRequest request)
    {
        (int episode, int round, int? pick, long? seed) = request;
        while (true)
        {
            PackRow pack = store.Get(name);
            if (pack.Released is not null)
                throw new InputException(
                    $"The pack {InputException.Quote(name)} has been released, and can no longer change: create a new one."
                );
            PackPuzzleRow[] old =
            [
                .. pack.InOrder()
                    .Where(puzzle => puzzle.Episode == episode && puzzle.Round == round && (pick is null || puzzle.Pick == pick)),
            ];
            Recipe recipe = Recipe.Resolve(RecipeFile.Parse(pack.Recipe, pack.Name), _ => null, catalog);
            if (old.Length == 0)
            {
                throw new InputException(
                    $"The pack has no such puzzle: give an episode from 1 to {recipe.Episodes} and one of the rounds {string.Join(", ", recipe.Rounds.Select(plan => plan.Number))}"
                        + (recipe.AllPicks ? $", and a pick from 0 to {Recipe.MostLarge} or none." : ", and no pick.")
                );
            }

            List<PackPuzzleRow> swapped = Draw(dealer =>
            {
                foreach (PackPuzzleRow puzzle in pack.Puzzles)
                    dealer.Occupy(puzzle.Episode, puzzle.ToPuzzle());
                RoundPlan plan = recipe.Rounds.First(plan => plan.Number == round);
                return
                [
                    .. old.Select(puzzle =>
                        dealer.Replace(
                            new Slot(episode, round, puzzle.Pick),
                            plan,
                            puzzle.Difficulty ?? puzzle.Operations,
                            puzzle.ToPuzzle().Id.Aggregate(seed ?? pack.Seed, (mixed, letter) => Shuffle.Derive(mixed, letter))
                        )
                    ),
                ];
            });
            if (store.TryReplace(pack, swapped))
                return (store.Get(name), swapped);
        }
    }

    private static string Label(string text, string what, int longest) =>
        text.Trim() is { Length: > 0 } label
        && label.Length <= longest
        && !label.Any(char.IsControl)
        && !label.EnumerateRunes().Contains(System.Text.Rune.ReplacementChar)
            ? label
            : throw new InputException(
                $"A pack's {what} must be 1 to {longest} characters on one line: change {InputException.Quote(text)}."
            );

    private string NewName()
    {
        HashSet<string> names = new(store.List().Select(pack => pack.Name), StringComparer.OrdinalIgnoreCase);
        return Enumerable.Range(1, int.MaxValue - 1).Select(number => $"pack-{number}").First(name => !names.Contains(name));
    }

    private List<PackPuzzleRow> Draw(Func<Dealer, List<Placed>> deal)
    {
        Dictionary<string, IStoredGame> opened = [];
        try
        {
            List<Placed> placed = deal(
                new Dealer(
                    catalog,
                    game => opened.TryGetValue(game.Key, out IStoredGame? known) ? known : opened[game.Key] = open(game),
                    store.UsedPuzzles(),
                    search
                )
            );
            List<PackPuzzleRow> rows = [];
            search.Found();
            foreach (
                PackPuzzleRow[] batch in search.Map(
                    placed.OrderBy(one => (one.Slot.Episode, one.Slot.Round, one.Slot.Pick)).Chunk(4),
                    (batch, _) => Array.ConvertAll(batch, WriteUp.Of)
                )
            )
            {
                rows.AddRange(batch);
                search.Found();
            }

            return rows;
        }
        finally
        {
            foreach (IStoredGame game in opened.Values)
                game.Dispose();
        }
    }
}
