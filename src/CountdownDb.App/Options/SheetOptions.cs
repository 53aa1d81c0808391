using CountdownDb.App.Packs;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Packs.Sheets;
using CountdownDb.Queries.Fields;
using CountdownDb.Rules;

namespace CountdownDb.App.Options;

/// <summary>The options that make worksheets.</summary>
internal static class SheetOptions
{
    public static OptionInfo<AgeGroup> Age { get; } =
        new(
            "age",
            "YEARS",
            $"{string.Join(", ", AgeNames)}: sets the tiles, targets and operations (default: {AgeGroup.Default.Name})",
            (text, option) => AgeGroup.Named(text) ?? throw option.Refusal(text.Trim(), $"choose from {string.Join(", ", AgeNames)}")
        )
        {
            Suggestions = () => AgeNames,
        };

    public static OptionInfo<int?> LargestTile { get; } =
        OptionInfo.Number("largest-tile", "Up to 20, every number is a tile; above that, 1 to 10 and a few large ones", 1, Limits.Tile) with
        {
            Label = "Largest tile",
        };

    public static OptionInfo<int?> Sheets { get; } =
        OptionInfo.Number("sheets", $"How many different sheets, up to {SheetPlan.MaxSheets} (default: 1)", 1, SheetPlan.MaxSheets) with
        {
            Label = "Different sheets",
            Example = "1",
        };

    public static OptionInfo<int?> Questions { get; } =
        OptionInfo.Number(
            "questions",
            $"Questions on each, up to {SheetPlan.MaxQuestions} (default: a page of them)",
            1,
            SheetPlan.MaxQuestions
        ) with
        {
            Label = "Questions on each",
            Example = "a page",
        };

    public static OptionInfo<int?> Groups { get; } =
        OptionInfo.Number("groups", $"Ability groups, up to {SheetGroups.Max}, marked with stars (default: 1)", 1, SheetGroups.Max) with
        {
            Label = "Ability groups",
        };

    public static OptionInfo<bool?> NoRepeats { get; } =
        OptionInfo.Flag("no-repeats", "Save them as a pack, so that no later sheet or pack has these questions") with
        {
            Label = "Never use these questions again",
        };

    public static IEnumerable<OptionInfo> All =>
        [
            Age,
            LargestTile,
            .. GameOptions.All,
            PuzzleFields.Operations.Criterion with
            {
                Help = "The fewest operations (default: 2..)",
            },
            Sheets,
            Questions,
            Groups,
            NoRepeats,
            RecipeOptions.Title,
            SearchOptions.Seed,
        ];

    private static IEnumerable<string> AgeNames => AgeGroup.All.Select(age => age.Name);

    public static SheetRequest Read(OptionValues given) =>
        new(
            new SheetChoice(
                given.Get(Age),
                GameOptions.Read(given),
                given.Get(LargestTile),
                given.Get(PuzzleFields.Operations.Criterion),
                given.Get(Sheets),
                given.Get(Questions),
                given.Get(Groups)
            ),
            given.Get(RecipeOptions.Title),
            SearchOptions.SeedOrNew(given),
            given.IsOn(NoRepeats)
        );
}
