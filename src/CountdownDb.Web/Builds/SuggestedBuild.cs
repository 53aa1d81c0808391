namespace CountdownDb.Web.Builds;

/// <summary>A build that the Worker page offers, with the options that start it.</summary>
/// <param name="ExpectedSets">About how many sets a census will find, if that is known. Only the forecast uses it.</param>
internal sealed record SuggestedBuild(string Title, string About, Dictionary<string, string> Options, long? ExpectedSets = null)
{
    public static SuggestedBuild[] All { get; } =
    [
        new("Prime tiles", "Every set of six primes below 100.", new() { ["game"] = "primes" }),
        new(
            "Every tile above 25",
            "The sets of tiles from 26 to 100 that reach every target. They are found among 300 million.",
            new()
            {
                ["game"] = "extended",
                ["each-tile"] = "26..",
                ["perfect"] = WrittenOption.On,
                ["name"] = "above-25",
            },
            ExpectedSets: 20_000
        ),
    ];
}
