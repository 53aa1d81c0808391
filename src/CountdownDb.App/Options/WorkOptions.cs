using CountdownDb.App.Games;
using CountdownDb.JobUnits;
using CountdownDb.Notation;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Store.Health;

namespace CountdownDb.App.Options;

/// <summary>The options of builds, censuses and the upkeep of the store.</summary>
internal static class WorkOptions
{
    private const int MaxNameLength = 80;

    public static OptionInfo<bool?> ResultsOnly => JobOptions.ResultsOnly;

    public static OptionInfo<string> PartName { get; } =
        new("name", "NAME", "The name of the part that set criteria choose (default: part-1 and so on)", (text, _) =>
            OneLine.Read(text, "A part's name", MaxNameLength)
        )
        {
            Label = "Name of the part",
            Example = "above-25",
        };

    public static IReadOnlyList<OptionInfo> Build { get; } = [.. GameOptions.All, ResultsOnly, .. SetCriterionOptions.All, PartName];

    public static OptionInfo<bool?> Rebuild { get; } = OptionInfo.Flag("force", "Solve it all again; packs are not touched");

    public static OptionInfo<bool?> OnlySpare => Repair.OnlySpare;

    public static OptionInfo<int?> VerifiedSample { get; } =
        OptionInfo.Number("sample", $"Sets of each game to solve again (default: {Verifier.DefaultSample})", 0, int.MaxValue);

    public static OptionInfo<bool?> PerTarget { get; } =
        OptionInfo.Flag("per-target", "Give a row for each target: how many sets reach it");

    public static OptionInfo<bool?> Recount { get; } = OptionInfo.Flag("recount", "Count again, even if the totals are stored");

    public static IEnumerable<OptionInfo> Census => [JobOptions.NearestInRange, JobOptions.Sample, JobOptions.Seed, PerTarget, Recount];

    /// <summary>Reads a build's options. A rebuild is not among them, since only the command line may ask for one.</summary>
    public static BuildRequest ReadBuild(OptionValues given) =>
        new(GameOptions.Read(given), given.IsOn(ResultsOnly)) { Sets = SetCriterionOptions.Read(given), Name = given.Get(PartName) };

    public static CensusRequest ReadCensus(OptionValues given) =>
        new(GameOptions.Read(given), SetCriterionOptions.Read(given))
        {
            NearestInRange = given.IsOn(JobOptions.NearestInRange),
            Sample = given.Get(JobOptions.Sample),
            Seed = given.Get(JobOptions.Seed),
            Recounts = given.IsOn(Recount),
        };
}
