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

/// <summary>
/// A piece of long work. Its <see cref="Key"/> describes it completely, so it can be resumed from a checkpoint or sent to another
/// machine.
/// </summary>
internal sealed record JobSpec(Stage Stage, Game Game)
{
    /// <summary>Raise this with any change to how work is cut into units, or to what a unit gives.</summary>
    public const int EngineVersion = 1;

    /// <summary>The sets of a census, or of a part.</summary>
    public SetCriteria Sets { get; init; } = SetCriteria.None;

    /// <summary>
    /// Whether this is a census that finds a part's sets. Its bits then mark every set that matches, where another census marks the
    /// perfect ones.
    /// </summary>
    public bool ListsSets { get; init; }

    /// <summary>Whether this is a census that ranks choices of large tiles. Its units then keep totals by large tiles, and no bits.</summary>
    public bool RanksTiles { get; init; }

    /// <summary>The name of the part. It is not in the <see cref="Key"/>.</summary>
    public string? PartName { get; init; }

    /// <summary>Whether the job is a stage of a build, and not a census for its own sake.</summary>
    public bool IsOfBuild => Stage != Stage.Census || ListsSets;

    /// <summary>The game or part that the job is stored under.</summary>
    public GamePart Part => IsOfBuild && !Sets.IsEmpty ? new(Game, Sets) { Name = PartName } : new(Game);

    /// <summary>Whether the job's sets come from a census's list, and not from a filter on their tiles.</summary>
    public bool TakesList => Stage != Stage.Census && Sets.NeedsWholeRange;

    public bool NearestInRange { get; init; }

    /// <summary>How many sets to count, drawn at random, or 0 to count all.</summary>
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
            RanksTiles ? JobOptions.Ranks.Is(true) : null,
        ]).Key;

    /// <summary>Returns one stage of the build of a game or a part.</summary>
    public static JobSpec Of(Stage stage, GamePart part) =>
        new(stage, part.Game)
        {
            Sets = part.Sets,
            PartName = part.Name,
            ListsSets = stage == Stage.Census,
        };
}
