using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Web.Finding;

/// <summary>What the Find form sends besides criteria. All its buttons read it alike, so they all mean the same puzzles.</summary>
internal static class FindOptions
{
    /// <summary>The seed of a first draw and of every sample, so that the same criteria always show the same puzzles.</summary>
    public const long Seed = 1;

    /// <summary>The options that say which puzzles a search is about. Other pages carry them on.</summary>
    public static IReadOnlyList<OptionInfo> Search { get; } = [.. GameOptions.All, .. CriterionOptions.All, CriterionOptions.Saved];

    public static OptionInfo<bool?> View { get; } =
        OptionInfo.Either("view", "cards|table", "How the puzzles are shown", unusual: "table", defaultValue: "cards") with
        {
            Label = "Show as",
        };

    public static OptionInfo<long?> Rows { get; } =
        OptionInfo.LongNumber("rows", "How many rows a download has", 1, PuzzleDownload.MaxRows) with
        {
            Label = "Rows",
        };

    /// <summary>
    /// Reads the form's search. Unless the user sorts, it is a random draw, since the first page in order would be twenty targets of
    /// one dull set.
    /// </summary>
    public static RowRequest<PuzzleRecord> Read(OptionValues given)
    {
        given = given.With(OutputOptions.Columns, null);
        if (given.Has(SortOptions.Sort))
            given = given.With(SearchOptions.Random, null).With(SearchOptions.Seed, null);
        else if (!given.Has(SearchOptions.Random))
            given = given
                .With(SearchOptions.Random, WrittenOption.On)
                .With(SearchOptions.Seed, given.TextOf(SearchOptions.Seed) ?? $"{Seed}");
        return SearchOptions.ReadPuzzles(given);
    }
}
