using System.Reflection;
using System.Text;
using CountdownDb.Analysis;
using CountdownDb.Ratings.Model2;

namespace CountdownDb.Benchmarks.Fitting;

/// <summary>What each weight is called, and the source file that lists them.</summary>
internal static class WeightTable
{
    private static readonly string[] Sizes = [.. Bands.SizeLimits.ToArray().Select(limit => $"up to {limit}"), "larger"];
    private static readonly string[] Awkward = ["13 to 19", "21 to 49", "51 to 99", "101 to 199", "larger"];

    private static readonly (string Name, int First)[] Groups =
    [
        .. typeof(Price)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => (field.Name, First: (int)field.GetRawConstantValue()!))
            .OrderBy(group => group.First),
    ];

    /// <summary>The weights that stand in a run of sizes, after its first.</summary>
    public static IReadOnlyList<int> InRuns { get; } =
    [.. Groups.Where(group => Labels(group.Name) == Sizes).SelectMany(group => Enumerable.Range(group.First + 1, Sizes.Length - 1))];

    /// <summary>Those that should cost more than the one before: a higher climb, or a more awkward factor.</summary>
    public static IReadOnlyList<int> Rising { get; } =
    [
        .. Enumerable.Range(Price.Overshoot + 1, Bands.Overshoots - 1),
        .. Enumerable.Range(Price.MultiplierValue + Bands.Factors - Awkward.Length, Awkward.Length),
    ];

    public static string Source(float[] weights)
    {
        StringBuilder lines = new();
        foreach (((string name, int first), (_, int end)) in Groups.Zip(Groups.Skip(1)))
        {
            for (int price = first; price < end; price++)
                lines.Append(
                    FormattableString.Invariant(
                        $"            {weights[price]:0.00}f, // {name}{(end - first > 1 ? $": {Labels(name)[price - first]}" : "")}\n"
                    )
                );
        }

        return $$"""
            namespace CountdownDb.Ratings.Model2;

            /// <summary>Written by the benchmarks' command fit, which docs/difficulty.md describes. A weight of 0 belongs to no solution.</summary>
            internal static class FittedWeights
            {
                public static float[] All =>
                    [
            {{lines}}        ];
            }

            """;
    }

    private static string[] Labels(string group) =>
        group switch
        {
            nameof(Price.TileUsed) => ["1", "2", "10", "25", "50", "75", "100", "other"],
            nameof(Price.TileCount) => ["5", "more"],
            nameof(Price.Twins) => ["2 ways", "up to 4", "more"],
            nameof(Price.Length) =>
            [
                .. from chain in (string[])["last sum", "inner sum", "product"]
                from length in (string[])["2", "3", "4", "more"]
                select $"{chain} of {length}",
            ],
            nameof(Price.Subtraction) => ["last sum", "inner sum"],
            nameof(Price.SmallInverse) => ["subtracted", "divided"],
            nameof(Price.Gap) => Sizes,
            nameof(Price.Overshoot) =>
            [
                .. Bands.OvershootLimits.ToArray().Select(limit => FormattableString.Invariant($"up to {limit} times")),
                "more",
            ],
            nameof(Price.OddsByLarge) => ["0", "1", "2", "3", "4"],
            _ when group.EndsWith("Size", StringComparison.Ordinal) => Sizes,
            _ when group.EndsWith("Roundness", StringComparison.Ordinal) => ["hundreds", "25s", "tens", "none"],
            _ when group.EndsWith("Value", StringComparison.Ordinal) =>
            [
                .. Enumerable.Range(1, Bands.TimesTables).Select(value => $"{value}"),
                "25",
                "50",
                "75",
                "100",
                "other 25s",
                "other tens",
                .. Awkward,
            ],
            _ => Enum.GetNames<Form>(),
        };
}
