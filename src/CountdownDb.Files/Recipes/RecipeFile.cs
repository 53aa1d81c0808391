using System.Text.Json;
using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Json;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Model;

namespace CountdownDb.Files.Recipes;

/// <summary>Reads recipes from JSON: those that come with the program, files, and the bodies of requests.</summary>
internal static class RecipeFile
{
    public const string CriteriaKey = "criteria";

    private const string SchemaKey = "$schema";
    private const string ResourcePrefix = "recipe/";

    /// <summary>The fair recipes are offered first. The specials come last, since they deal rounds that nobody could do.</summary>
    public static IEnumerable<string> BuiltInNames =>
        typeof(RecipeFile)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal))
            .Select(name => name[ResourcePrefix.Length..])
            .OrderBy(name => name.EndsWith("-special", StringComparison.Ordinal))
            .ThenBy(name => !name.StartsWith("fair-", StringComparison.Ordinal))
            .ThenBy(name => name, StringComparer.Ordinal);

    /// <summary>A recipe that comes with the program. It never touches the disk, so a request may name one.</summary>
    /// <param name="model">A recipe that has since changed is kept as an earlier model had it, so that its seeds draw the same.</param>
    public static RecipeChoice BuiltIn(string name, int model)
    {
        if (!BuiltInNames.Contains(name))
            throw new InputException(
                $"There is no recipe called {InputException.Quote(name)}: choose from {string.Join(", ", BuiltInNames)}."
            )
            {
                Reason = ProblemReason.UnknownRecipe,
            };

        return Read(() => Resource($"model-{model}/{name}") ?? Resource(ResourcePrefix + name)!, name);
    }

    /// <summary>A built-in recipe, or a file, whose path starts from a folder.</summary>
    public static RecipeChoice Load(string nameOrPath, int model, string folder, Action<Message>? warn = null)
    {
        if (BuiltInNames.Contains(nameOrPath) || (!File.Exists(Path.Combine(folder, nameOrPath)) && !Path.HasExtension(nameOrPath)))
            return BuiltIn(nameOrPath, model);

        return Read(() => UserFile.OpenToRead(Path.Combine(folder, nameOrPath)), nameOrPath, warn);
    }

    public static RecipeChoice Parse(string json, string name)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(json, JsonValues.Lenient);
            return From(document.RootElement).Recipe;
        }
        catch (JsonException error)
        {
            throw new InputException(
                $"The recipe {name} is not valid JSON at line {error.LineNumber + 1}: check its quotes, commas and brackets.",
                error
            );
        }
    }

    /// <param name="others">More options to accept, for a request that is a recipe and more.</param>
    /// <returns>The recipe, and the text in which to find the others.</returns>
    public static (RecipeChoice Recipe, Dictionary<string, string> Texts) From(JsonElement root, params IEnumerable<OptionInfo> others)
    {
        Dictionary<string, string> texts = [];
        List<ListedRound> rounds = [];
        Dictionary<Weekdays, Criteria> byWeekday = [];
        string[] known =
        [
            SchemaKey,
            CriteriaKey,
            SavedRecipe.WeekdaysKey,
            .. NamesOf([.. others, .. RecipeOptions.OfPack, .. RecipeOptions.OfRound]),
        ];
        foreach ((string name, JsonElement value) in JsonValues.Properties(root, known, "A recipe"))
        {
            if (name == RecipeOptions.Rounds.Name && value.ValueKind == JsonValueKind.Array)
                rounds.AddRange(value.EnumerateArray().Select(ReadRound));
            else if (name == CriteriaKey)
                texts = texts.UnionBy(Flat(value, RecipeOptions.OfRound, "The recipe's criteria"), pair => pair.Key).ToDictionary();
            else if (name == SavedRecipe.WeekdaysKey)
                byWeekday = ReadWeekdays(value);
            else if (name != SchemaKey)
                texts[name] = Text(name, value);
        }

        return (RecipeOptions.Read(texts) with { Rounds = rounds, ByWeekday = byWeekday }, texts);
    }

    private static Stream? Resource(string name) => typeof(RecipeFile).Assembly.GetManifestResourceStream(name);

    private static RecipeChoice Read(Func<Stream> open, string name, Action<Message>? warn = null) =>
        Parse(TextDecoder.Decode(TextDecoder.ReadAll(open, name, maxMegabytes: 1), name, warn), name);

    private static ListedRound ReadRound(JsonElement round, int index) =>
        RecipeOptions.ReadRound(
            Flat(round, [RecipeOptions.Round, RecipeOptions.InTurn, .. RecipeOptions.OfRound], $"Round {index + 1} of the recipe")
        );

    private static Dictionary<Weekdays, Criteria> ReadWeekdays(JsonElement weekdays) =>
        JsonValues
            .Properties(weekdays, [.. Weekdays.Each.Select(day => $"{day}")], "The recipe's weekdays")
            .ToDictionary(
                day => Weekdays.Parse(day.Key, NumberingOptions.Days),
                day => CriterionOptions.Read(Flat(day.Value, CriterionOptions.All, $"The recipe's {day.Key}"))
            );

    private static string[] NamesOf(IEnumerable<OptionInfo> options) => [.. options.Select(option => option.Name)];

    private static Dictionary<string, string> Flat(JsonElement element, IEnumerable<OptionInfo> known, string what) =>
        JsonValues
            .Properties(element, NamesOf(known), what)
            .ToDictionary(property => property.Key, property => Text(property.Key, property.Value));

    private static string Text(string name, JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Object)
            throw new InputException($"In a recipe, {name} cannot be an object: give text, a number or true.");

        return JsonValues.Text(value, RecipeOptions.OfRound.FirstOrDefault(option => option.Name == name));
    }
}
