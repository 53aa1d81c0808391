using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Statistics;

/// <summary>Counts sets by how many targets they miss: none, and then in classes of equal width.</summary>
internal static class MissedTargets
{
    public const string Title = "Targets missed per set";

    private const int MaxClasses = 18;

    public static Summary Summary { get; } = new(Grouping.Of(PuzzleFields.Solvable), ResultTables.Sets) { DescribesSample = true };

    /// <param name="groups">The groups of <see cref="Summary"/>.</param>
    public static IEnumerable<(string Missed, long Sets)> Classes(List<Group> groups, Game game)
    {
        int width = (game.TargetCount + MaxClasses - 1) / MaxClasses;
        int ClassOf(long missed) => (int)((missed + width - 1) / width);

        long[] sets = new long[1 + ClassOf(game.TargetCount)];
        foreach (Group group in groups)
            sets[ClassOf(game.TargetCount - group.Key.First)] += group[ResultTables.Sets].Cell.Number;

        yield return ("0", sets[0]);
        for (int index = 1; index < sets.Length; index++)
            yield return ($"{new NumberRange(((index - 1) * width) + 1, Math.Min(game.TargetCount, index * width))}", sets[index]);
    }
}
