using CountdownDb.Analysis;

namespace CountdownDb.Formats;

/// <summary>A mean or a share on a scorecard.</summary>
/// <param name="Name">Its field in output.</param>
/// <param name="Label">Its heading in a report.</param>
internal sealed record Score(string Name, string Label)
{
    public static Score Solvable { get; } = new("solvable_percent", "Solvable");

    public static Score WithinFive { get; } = new("within_5_percent", "Within 5");

    public static Score Hardest { get; } = new("hardest_percent", "Hardest target");

    public static Score Kept { get; } = new("kept_percent", "Kept");

    public static Score Operations { get; } = new("operations", "Steps");

    public static Score Difficulty { get; } = new("difficulty", "Difficulty");

    public static Score Chance { get; } = new("chance", "Chance");

    public static IReadOnlyList<Score> Levels { get; } =
    [.. Enumerable.Range(1, DifficultyModel.Levels).Select(level => new Score($"level_{level}_percent", $"Level {level}"))];

    public static Score OneWay { get; } = new("one_way_percent", "One way");

    public static Score SoNear { get; } = new("so_near_percent", "So near");

    public static IReadOnlyList<Score> All { get; } =
    [Solvable, WithinFive, Hardest, Kept, Operations, Difficulty, Chance, .. Levels, OneWay, SoNear];

    public bool IsPercent => this != Operations && this != Difficulty;
}
