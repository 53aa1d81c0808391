using System.Text.Json;
using CountdownDb.Files.Reading;
using CountdownDb.Packs.Recipes;

namespace CountdownDb.Files.Recipes;

/// <summary>Reads recipes from JSON: those that come with the program, files, and the bodies of requests.</summary>
internal static class RecipeFile
{
    private const string ResourcePrefix = "recipe/";

    public static IEnumerable<string> BuiltInNames =>
        typeof(RecipeFile)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal))
            .Select(name => name[ResourcePrefix.Length..])
            .Order(StringComparer.Ordinal);

    /// <summary>A recipe that comes with the program. It never touches the disk, so a request may name one.</summary>
    /// <param name="model">A recipe that has since changed is kept as an earlier model had it, so that its seeds draw the same.</param>
    public static WrittenRecipe BuiltIn(string name, int model) =>
        BuiltInNames.Contains(name)
            ? Read(() => Resource($"model-{model}/{name}") ?? Resource(ResourcePrefix + name)!, name)
            : throw new InputException(
                $"There is no recipe called {InputException.Quote(name)}: choose from {string.Join(", ", BuiltInNames)}."
            );

    /// <summary>A built-in recipe, or a file, whose path starts from a folder.</summary>
    public static WrittenRecipe Load(string nameOrPath, int model, string folder, Action<string>? warn = null) =>
        BuiltInNames.Contains(nameOrPath) || (!File.Exists(Path.Combine(folder, nameOrPath)) && !Path.HasExtension(nameOrPath))
            ? BuiltIn(nameOrPath, model)
            : Read(() => UserFile.OpenToRead(Path.Combine(folder, nameOrPath)), nameOrPath, warn);

    public static WrittenRecipe Parse(string json, string name, params string[] otherNames)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(json, JsonInput.Lenient);
            return From(document.RootElement, otherNames);
        }
        catch (JsonException error)
        {
            throw new InputException(
                $"The recipe {name} is not valid JSON at line {error.LineNumber + 1}: check its quotes, commas and brackets.",
                error
            );
        }
    }

    /// <param name="otherNames">More names to accept and keep, for a request that is a recipe and more.</param>
    public static WrittenRecipe From(JsonElement root, params string[] otherNames)
    {
        Dictionary<string, string> values = [];
        List<IReadOnlyDictionary<string, string>> rounds = [];
        foreach (
            (string name, JsonElement value) in JsonInput.Properties(
                root,
                ["$schema", "criteria", .. otherNames, .. WrittenRecipe.SettingNames, .. WrittenRecipe.CriteriaNames],
                "A recipe"
            )
        )
        {
            if (name == "rounds" && value.ValueKind == JsonValueKind.Array)
                rounds.AddRange(
                    value
                        .EnumerateArray()
                        .Select((round, at) => Flat(round, ["round", .. WrittenRecipe.CriteriaNames], $"Round {at + 1} of the recipe"))
                );
            else if (name == "criteria")
                values = values
                    .Concat(Flat(value, WrittenRecipe.CriteriaNames, "The recipe's criteria"))
                    .DistinctBy(pair => pair.Key)
                    .ToDictionary();
            else if (name != "$schema")
                values[name] = Text(name, value);
        }

        return new WrittenRecipe(values, rounds);
    }

    private static Stream? Resource(string name) => typeof(RecipeFile).Assembly.GetManifestResourceStream(name);

    private static WrittenRecipe Read(Func<Stream> open, string name, Action<string>? warn = null) =>
        Parse(TextDecoder.Decode(TextDecoder.ReadAll(open, name, mostMegabytes: 1), name, warn), name);

    private static Dictionary<string, string> Flat(JsonElement element, IReadOnlyList<string> known, string what) =>
        JsonInput.Properties(element, known, what).ToDictionary(property => property.Key, property => Text(property.Key, property.Value));

    // A range written as [2, 5] would read as two values, which the range's own error then explains.
    private static string Text(string name, JsonElement value) =>
        value.ValueKind == JsonValueKind.Object
            ? throw new InputException($"In a recipe, {name} cannot be an object: give text, a number or true.")
            : JsonInput.Text(value);
}
