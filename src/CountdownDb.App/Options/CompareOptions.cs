using CountdownDb.Formats;

namespace CountdownDb.App.Options;

/// <summary>The options of a comparison.</summary>
internal static class CompareOptions
{
    private const long DefaultSeed = 1;

    public static OptionInfo<bool?> ByPick { get; } =
        new("by", "large", "Give a record for each pick of each format", (text, option) =>
            text.Trim() == "large" ? true : throw option.Refusal(text, "give large")
        )
        {
            Label = "Rows",
            Suggestions = () => ["large"],
        };

    public static OptionInfo<long?> Seed { get; } =
        OptionInfo.LongNumber("seed", $"The seed of the samples and of the typical rounds (default: {DefaultSeed})", 0, long.MaxValue);

    public static OptionInfo<bool?> Exact { get; } = OptionInfo.Flag("exact", "Sample nothing, however many sets there are");

    public static ScoringChoice Read(OptionValues given) =>
        new(given.Get(Seed) ?? DefaultSeed) { IsByPick = given.IsOn(ByPick), IsExact = given.IsOn(Exact) };
}
