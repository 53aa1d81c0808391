using CountdownDb.Queries;

namespace CountdownDb.App.Options;

/// <summary>What a search asks for, and which of its matches it gives.</summary>
internal static class SearchOptions
{
    public const int LongestPage = 1_000;

    public static IEnumerable<OptionInfo> PuzzleCriteria => Criterion.All.Select(Describe);

    public static IEnumerable<OptionInfo> SetCriteria => Criterion.All.Where(criterion => criterion.OfSet).Select(Describe);

    public static OptionInfo Count => OptionInfo.Flag("count", "Print only how many there are");

    public static OptionInfo Estimate =>
        OptionInfo.Flag("estimate", "Print about how many there are, and the standard error, from a sample");

    public static OptionInfo Limit =>
        new("limit", "N|all", "How many rows to show (default: 20)") { ApiHelp = $"Rows in a page: 0 to {LongestPage} (default: 20)" };

    public static OptionInfo Cursor => new("cursor", "TEXT", "The cursor of the page before");

    public static OptionInfo Sort =>
        new("sort", "FIELD[:desc]", "Sort by a field") { ApiHelp = "A field, or a field and :desc", Label = "Order" };

    public static OptionInfo Random => OptionInfo.Flag("random", "Draw uniformly, without repeats");

    public static OptionInfo Seed => new("seed", "N", "Makes a draw repeatable, on any machine") { ApiHelp = "Makes a draw repeatable" };

    public static OptionInfo TimeLimit =>
        new("time-limit", "SECONDS", "Give up a live search that finds nothing for this long (default: 60)");

    public static IEnumerable<OptionInfo> Listing => [Count, Limit, Sort, Random, Seed, TimeLimit];

    public static IEnumerable<OptionInfo> Paging => [Limit, Cursor, Sort, Random, Seed];

    public static IEnumerable<OptionInfo> Split =>
        [
            new("split", "train|test", "Keep one side of a division of the sets into two; no set is on both"),
            new("test-percent", "N", "The share of sets on the test side (default: 10)"),
        ];

    public static OptionInfo OfCriterion(string name) => Describe(Criterion.All.First(criterion => criterion.Name == name));

    private static OptionInfo Describe(Criterion criterion)
    {
        OptionInfo flag = new(criterion.Name, null, criterion.Description) { Label = criterion.Label, Example = criterion.Example };
        return criterion.Kind switch
        {
            CriterionKind.Flag => flag,
            CriterionKind.Tiles => flag with { Value = "TILES", Repeats = true },
            CriterionKind.Name => flag with { Value = "NAME", Suggestions = () => criterion.Names },
            _ => flag with { Value = "RANGE", ApiHelp = $"{criterion.Description}. A range: 4, 2..5, 3.. or ..7" },
        };
    }
}
