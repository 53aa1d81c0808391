using CountdownDb.Files.Recipes;
using CountdownDb.Packs;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Store.Packs;

namespace CountdownDb.Worker;

/// <summary>
/// Creates packs and swaps their rounds. It draws with no lock held. If another process takes one of the same
/// puzzles meanwhile, saving fails and it draws again, exactly as if it had started later.
/// </summary>
internal sealed class PackMaker(PackStore store, GameCatalog catalog, Func<Game, IStoredGame> open, SearchControl search)
{
    public Pack Create(string? name, Recipe recipe, long seed)
    {
        name = name is null ? null : PackLabels.Name(name);
        string title = recipe.Title is null ? name ?? PackLabels.UsualTitle : PackLabels.Title(recipe.Title);
        PackStore.WarmUp();
        while (true)
        {
            if (name is not null && store.IsTaken(name))
                throw new InputException(
                    $"There is already a pack called {InputException.Quote(name)}: export it, or choose another name."
                );
            List<PackPuzzle> puzzles = Draw(draw => draw.Deal(recipe, seed));
            string chosen = name ?? PackLabels.NextName(store.List().Select(pack => pack.Name));
            Pack pack = new(chosen, title, seed, recipe.ToJson(), PackStore.Now, puzzles);
            if (store.TryAdd(pack))
                return pack;
        }
    }

    public (Pack Pack, List<PackPuzzle> Swapped) Swap(string name, SwapRequest request)
    {
        while (true)
        {
            Pack pack = store.Get(name);
            if (pack.Released is not null)
                throw new InputException(
                    $"The pack {InputException.Quote(name)} has been released, and can no longer change: create a new one."
                );
            Recipe recipe = Recipe.Resolve(RecipeFile.Parse(pack.Recipe, pack.Name), _ => null, catalog);
            List<PackPuzzle> swapped = Draw(draw => draw.Replace(pack, recipe, request));
            if (store.TryReplace(pack, swapped))
                return (store.Get(name), swapped);
        }
    }

    private List<PackPuzzle> Draw(Func<PackDraw, List<PackPuzzle>> choose)
    {
        using PackDraw draw = new(catalog, open, store.UsedPuzzles(), search);
        return choose(draw);
    }
}
