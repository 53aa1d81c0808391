using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Recipes;

/// <summary>The values of a recipe. They have the same names in a file, on the command line and in the API.</summary>
internal static class RecipeOptions
{
    public static OptionInfo<string> Title { get; } =
        OptionInfo.Text("title", "TEXT", "The title on each page") with
        {
            Label = "Title on the pages",
            Example = "Series 1, week 1",
        };

    public static OptionInfo<int?> Episodes { get; } =
        OptionInfo.Number("episodes", "How many episodes (default: 5)", 1, Recipe.MaxEpisodes) with
        {
            Label = "Episodes",
            Example = "5",
        };

    public static OptionInfo<string> ShowFormat { get; } =
        OptionInfo.Text("show", "NAME", $"The format: {string.Join(", ", Show.Names)} (default: {Show.Default})") with
        {
            Label = "Show",
            Suggestions = () => Show.Names,
        };

    public static OptionInfo<int?> Rounds { get; } =
        OptionInfo.Number("rounds", "Numbers rounds in each episode, in place of a show", 1, Recipe.MaxRounds);

    public static OptionInfo<bool?> Picks { get; } =
        OptionInfo.Either(
            "picks",
            "all|one",
            "all gives each round five puzzles, for 0 to 4 large tiles",
            unusual: "all",
            defaultValue: "one"
        ) with
        {
            Label = "Puzzles in a round",
        };

    public static OptionInfo<bool?> Mix { get; } =
        OptionInfo.Either(
            "mix",
            "broadcast|any",
            "broadcast has large tiles in the shares that contestants call them (default: any)",
            unusual: "broadcast",
            defaultValue: "any"
        ) with
        {
            Label = "Large tiles",
        };

    public static OptionInfo<bool?> Order { get; } =
        OptionInfo.Either(
            "order",
            "rising|varied",
            "The order of difficulty in an episode (default: rising)",
            unusual: "varied",
            defaultValue: "rising"
        ) with
        {
            Label = "Order of difficulty",
        };

    public static OptionInfo<bool?> Vary { get; } =
        OptionInfo.Flag(
            SavedRecipe.VaryKey,
            "No shape twice in an episode, no technique in over half of its rounds, and no target again within 20 episodes"
        ) with
        {
            Label = "Methods and targets",
        };

    /// <summary>An option of one round in a recipe's list of rounds.</summary>
    public static OptionInfo<bool?> InTurn { get; } =
        OptionInfo.Flag(SavedRecipe.InTurnKey, "Episodes take the values of the round's lists in turn");

    /// <summary>An option of one round in a recipe's list of rounds.</summary>
    public static OptionInfo<int?> Round { get; } = OptionInfo.Number("round", "The round, as the pack numbers it", 1, Recipe.HighestRound);

    /// <summary>The values that belong to the whole pack.</summary>
    public static IReadOnlyList<OptionInfo> OfPack { get; } =
    [
        Title,
        ShowFormat,
        Episodes,
        Rounds,
        Picks,
        Mix,
        Order,
        NumberingOptions.FirstEpisode,
        NumberingOptions.FirstDate,
        GameOptions.Model,
        NumberingOptions.Days,
        NumberingOptions.Skip,
        Vary,
    ];

    /// <summary>The values that each round may have of its own.</summary>
    public static IReadOnlyList<OptionInfo> OfRound { get; } = [.. GameOptions.All, .. CriterionOptions.All, CriterionOptions.Saved];

    public static RecipeChoice Read(OptionValues given) =>
        new()
        {
            Title = given.Get(Title),
            Episodes = given.Get(Episodes),
            Show = given.Get(ShowFormat),
            RoundCount = given.Get(Rounds),
            AllPicks = given.Get(Picks),
            HasBroadcastMix = given.Get(Mix),
            HasVariedOrder = given.Get(Order),
            Varies = given.Get(Vary),
            Numbering = NumberingOptions.Read(given),
            Query = CriterionOptions.ReadRequest(given),
        };

    /// <summary>Reads the values of a recipe's file, which are keyed by option name.</summary>
    public static RecipeChoice Read(IReadOnlyDictionary<string, string> written) => Read(OptionValues.From(written));

    public static ListedRound ReadRound(IReadOnlyDictionary<string, string> written)
    {
        OptionValues given = OptionValues.From(written);
        return new(given.Get(Round), CriterionOptions.ReadRequest(given), given.IsOn(InTurn))
        {
            Turns = given.IsOn(InTurn) ? Turns.ListedIn(written) : [],
        };
    }
}
