using CountdownDb.App.Packs;
using CountdownDb.Files.Recipes;
using CountdownDb.Packs.Recipes;
using CountdownDb.Rules;

namespace CountdownDb.App.Options;

/// <summary>The options that a new pack has, besides those of a recipe.</summary>
internal static class PackOptions
{
    public static OptionInfo<string> Name { get; } =
        OptionInfo.Text("name", "NAME", "What to call it (default: pack-1, pack-2 and so on)") with
        {
            Label = "Name",
            Example = "week-1",
        };

    public static OptionInfo<string> Recipe { get; } =
        OptionInfo.Text("recipe", "NAME|FILE", $"A recipe file, or one of {string.Join(", ", RecipeFile.BuiltInNames)}") with
        {
            ApiHelp = $"One of {string.Join(", ", RecipeFile.BuiltInNames)}",
            Label = "Recipe",
            Suggestions = () => RecipeFile.BuiltInNames,
        };

    public static OptionInfo<long?> Seed { get; } =
        OptionInfo.LongNumber("seed", "Makes the draw repeatable (default: unpredictable, and recorded)", 0, long.MaxValue);

    /// <summary>Reads a request for a pack. An option replaces the recipe's value of the same name.</summary>
    /// <param name="load">Loads a recipe by its name, for a rating model. The service's function knows only the built-in recipes, and never opens a file.</param>
    public static PackRequest Read(OptionValues given, Func<string, int, RecipeChoice> load)
    {
        RecipeChoice overrides = RecipeOptions.Read(given);
        RecipeChoice written = given.Get(Recipe) is { } name
            ? load(name, overrides.Query.Game.Model ?? ModelNumber.Latest)
            : RecipeChoice.Empty;
        return new PackRequest(given.Get(Name), given.Get(Seed), written, overrides);
    }
}
