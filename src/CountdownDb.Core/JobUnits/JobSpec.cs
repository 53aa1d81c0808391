using CountdownDb.Analysis;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.JobUnits;

internal enum Stage
{
    Results,
    Analysis,
    Census,
}

/// <summary>A piece of long work. Its <see cref="Key"/> says all of it, so a checkpoint or another machine can take it up.</summary>
internal sealed record JobSpec(Stage Stage, Game Game)
{
    /// <summary>Raise it with any change to how work is cut into units, or to what a unit gives.</summary>
    public const int EngineVersion = 1;

    /// <summary>The sets of a census, or of a part.</summary>
    public SetCriteria Sets { get; init; } = SetCriteria.None;

    /// <summary>A census that finds a part's sets. Its bits mark every set that it admits, where another's mark the perfect ones.</summary>
    public bool ListsSets { get; init; }

    /// <summary>The name of a part. It is no part of the <see cref="Key"/>.</summary>
    public string? PartName { get; init; }

    /// <summary>Whether it is a stage of a build, and not a census for its own sake.</summary>
    public bool IsOfBuild => Stage != Stage.Census || ListsSets;

    /// <summary>What it is stored under.</summary>
    public GamePart Part => IsOfBuild && !Sets.IsEmpty ? new(Game, Sets) { Name = PartName } : new(Game);

    /// <summary>Whether its sets come from a census's list, and not from arithmetic.</summary>
    public bool TakesList => Stage != Stage.Census && Sets.NeedsWholeRange;

    public bool NearestInRange { get; init; }

    /// <summary>Count only this many sets, drawn at random. 0 counts all.</summary>
    public int Sample { get; init; }

    public long Seed { get; init; }

    /// <summary>How many columns an analysis has. One that was stored with fewer than today's is never run, and is replaced.</summary>
    public int AnalysisColumns { get; init; } = AnalysisColumn.All.Length;

    public string StageName => Stage.ToString().ToLowerInvariant();

    /// <summary>Which sets a census counts, and how.</summary>
    public WrittenOptions Selection =>
        new([
            .. Sets.Written,
            NearestInRange ? JobOptions.NearestInRange.Is(true) : null,
            Sample > 0 ? JobOptions.Sample.Is(Sample) : null,
            Sample > 0 ? JobOptions.Seed.Is(Seed) : null,
        ]);

    public string Key =>
        new WrittenOptions([
            JobOptions.Stage.Is(StageName),
            .. Game.Definition,
            .. Selection,
            Stage == Stage.Analysis ? GameOptions.Model.Is(Game.Model) : null,
            Stage == Stage.Analysis ? JobOptions.WriteAnalysisColumns(AnalysisColumns) : null,
            ListsSets ? JobOptions.Lists.Is(true) : null,
        ]).Key;

    /// <summary>One stage of the build of a game or a part.</summary>
    public static JobSpec Of(Stage stage, GamePart part) =>
        new(stage, part.Game)
        {
            Sets = part.Sets,
            PartName = part.Name,
            ListsSets = stage == Stage.Census,
        };
}
