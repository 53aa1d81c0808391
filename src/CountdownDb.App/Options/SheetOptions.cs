using CountdownDb.Packs;
using CountdownDb.Packs.Sheets;

namespace CountdownDb.App.Options;

/// <summary>How worksheets are made.</summary>
internal static class SheetOptions
{
    public static OptionInfo Age =>
        new(
            "age",
            "YEARS",
            $"{string.Join(", ", SheetPlan.Ages.Keys)}: sets the tiles, targets and operations (default: {SheetPlan.UsualAge})"
        )
        {
            Suggestions = () => SheetPlan.Ages.Keys,
        };

    public static OptionInfo LargestTile =>
        new("largest-tile", "N", "Up to 20, every number is a tile; above that, 1 to 10 and a few large ones") { Label = "Largest tile" };

    public static OptionInfo Sheets =>
        new("sheets", "N", $"How many different sheets, up to {SheetPlan.MostSheets} (default: 1)")
        {
            Label = "Different sheets",
            Example = "1",
        };

    public static OptionInfo Questions =>
        new("questions", "N", $"Questions on each, up to {SheetPlan.MostQuestions} (default: a page of them)")
        {
            Label = "Questions on each",
            Example = "a page",
        };

    public static OptionInfo Groups =>
        new("groups", "N", $"Ability groups, up to {SheetGroups.Most}, marked with stars (default: 1)") { Label = "Ability groups" };

    public static OptionInfo NoRepeats =>
        OptionInfo.Flag("no-repeats", "Save them as a pack, so that no later sheet or pack has these questions") with
        {
            Label = "Never use these questions again",
        };

    public static IEnumerable<OptionInfo> All =>
        [
            Age,
            LargestTile,
            .. GameOptions.All,
            SearchOptions.OfCriterion("ops") with
            {
                Help = "The fewest operations (default: 2..)",
            },
            Sheets,
            Questions,
            Groups,
            NoRepeats,
            PackOptions.Title,
            SearchOptions.Seed,
            PackOptions.Language,
            PackOptions.Paper,
        ];
}
