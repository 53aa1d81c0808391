using CountdownDb.Queries;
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
    public Criteria Criteria { get; init; } = Criteria.None;

    /// <summary>A census that finds a part's sets. Its bits mark every set that it admits, where another's mark the perfect ones.</summary>
    public bool ListsSets { get; init; }

    /// <summary>The name of a part. It is no part of the <see cref="Key"/>.</summary>
    public string? PartName { get; init; }

    /// <summary>Whether it is a stage of a build, and not a census for its own sake.</summary>
    public bool IsOfBuild => Stage != Stage.Census || ListsSets;

    /// <summary>What it is stored under.</summary>
    public GamePart Part => IsOfBuild && Criteria.Written.Any() ? new(Game, Criteria) { Name = PartName } : new(Game);

    /// <summary>Whether its sets come from a census's list, and not from arithmetic.</summary>
    public bool TakesList => Stage != Stage.Census && Criteria.NeedsWholeRange;

    public bool NearestInRange { get; init; }

    /// <summary>Count only this many sets, drawn at random. 0 counts all.</summary>
    public int Sample { get; init; }

    public long Seed { get; init; }

    /// <summary>An analysis that was stored before there were themes. It is never run, but is replaced by one that has them.</summary>
    public bool LacksThemes { get; init; }

    /// <summary>The same work as this version does it.</summary>
    public JobSpec Renewed => this with { Game = Game.RatedBy(ModelNumber.Latest), LacksThemes = false };

    public string StageName => Stage.ToString().ToLowerInvariant();

    /// <summary>Which sets a census counts, and how.</summary>
    public WrittenOptions Selection =>
        new([
            .. Criteria.Written,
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
            Stage == Stage.Analysis && !LacksThemes ? JobOptions.Themes.Is(true) : null,
            ListsSets ? JobOptions.Lists.Is(true) : null,
        ]).Key;

    /// <summary>One stage of the build of a game or a part.</summary>
    public static JobSpec Of(Stage stage, GamePart part) =>
        new(stage, part.Game)
        {
            Criteria = part.Criteria,
            PartName = part.Name,
            ListsSets = stage == Stage.Census,
        };
}
