using CountdownDb.App.Setup;
using CountdownDb.Files.Recipes;
using CountdownDb.Packs;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.App.Packs;

/// <summary>Replaces a round, or one pick of it, with another of like difficulty. If the pack changes meanwhile, it draws again.</summary>
internal sealed class SwapRound(Workspace workspace, string name, Func<string, string?> valueOf)
{
    public SwapRequest Request { get; } = SwapRequest.Read(valueOf);

    public (Pack Pack, List<PackPuzzle> Swapped) Run(SearchControl search)
    {
        while (true)
        {
            Pack pack = workspace.Packs.Get(name);
            if (pack.Released is not null)
                throw new InputException(
                    $"The pack {InputException.Quote(name)} has been released, and can no longer change: create a new one."
                );
            string? OwnModel(string option) => option == ModelNumber.Option ? $"{pack.Model}" : null;
            Recipe recipe = Recipe.Resolve(RecipeFile.Parse(pack.Recipe, pack.Name), OwnModel, workspace.Catalog);
            List<PackPuzzle> swapped;
            using (PackDraw draw = workspace.NewDraw(search))
                swapped = draw.Replace(pack, recipe, Request);
            if (workspace.Packs.TryReplace(pack, swapped))
                return (workspace.Packs.Get(name), swapped);
        }
    }
}
