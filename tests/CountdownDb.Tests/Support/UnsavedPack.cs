using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Tests.Support;

/// <summary>Deals a pack of five-tile puzzles in memory, with no store.</summary>
internal static class UnsavedPack
{
    public static Pack Deal(string options, UsedPuzzles used = null)
    {
        const long Seed = 1;
        GameCatalog catalog = new();
        var recipe = Recipe.Resolve(
            RecipeChoice.Empty,
            RecipeOptions.Read(Asked.Values($"size=5 range=101..400 {options}")),
            Asked.WholeGame
        );
        using var control = Asked.Control();
        using PackDraw draw = new(
            catalog,
            _ => new GameSources(new NothingStored(), () => [], _ => throw new NotSupportedException()),
            used ?? new([]),
            control
        );
        return new(new("week", "Title", recipe.Numbering), Seed, recipe.ToSaved(), new ManualClock().Timestamp(), draw.Deal(recipe, Seed));
    }

    private sealed class NothingStored : IStoredGame
    {
        public bool HasResults => false;

        public bool HasAnalysis => false;

        public IEnumerable<EveryTarget.SetResults> Scan(Sets.SetFilter filter, TileSet from, Fetch fetch) =>
            throw new NotSupportedException();

        public EveryTarget.SetResults Find(TileSet tiles) => throw new NotSupportedException();

        public bool IsInMemory => false;

        public long? ListedSets => null;

        public IEnumerable<EveryTarget.SetResults>[] Partition(Sets.SetFilter filter, Fetch fetch, int threads) =>
            throw new NotSupportedException();

        public PerfectSets FindPerfectSets(Sets.SetFilter filter) => null;

        public void Dispose() { }
    }
}
