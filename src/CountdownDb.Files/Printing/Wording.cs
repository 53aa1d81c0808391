using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.Packs;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.Files.Printing;

/// <summary>What the printed copies and the pages say about a puzzle, in the same words.</summary>
internal static class Wording
{
    /// <summary>As they stand on the board: large tiles first.</summary>
    public static IEnumerable<int> BoardOrder(TileSet tiles) => tiles.Items.Reverse();

    public static IEnumerable<int> BoardOrder(this PackPuzzle puzzle) => BoardOrder(puzzle.Tiles);

    public static string Heading(this PackPuzzle puzzle) =>
        $"Round {puzzle.Round}{(puzzle.Pick is { } pick ? $" · {(pick == 0 ? "no" : pick)} large" : "")}";

    /// <summary>The chance in words, if it is known and the target can be made.</summary>
    public static string[] Chance(int? percent) =>
        percent switch
        {
            null or 0 => [],
            < 5 => ["solved in fewer than 1 televised round of 20"],
            >= 95 => ["solved in nearly every televised round"],
            _ => [$"solved in about {Plural.Of((percent.Value + 5) / 10, "televised round")} of 10"],
        };

    public static string Facts(this PackPuzzle puzzle) => string.Join(" · ", [puzzle.BriefFacts(), .. Chance(puzzle.Chance)]);

    /// <summary>Without the chance, for where that has a line of its own.</summary>
    public static string BriefFacts(this PackPuzzle puzzle) =>
        Facts(puzzle.Level, puzzle.Solutions is null ? puzzle.Operations : null, puzzle.Technique, puzzle.Solutions);

    public static string Facts(this PuzzleRecord puzzle) =>
        (puzzle.Distance > 0 ? $"Impossible: {puzzle.Distance} away · " : "")
        + string.Join(
            " · ",
            [Facts(puzzle.Level, puzzle.Operations, puzzle.Technique?.Name(), puzzle.Solutions), .. Chance(puzzle.Chance)]
        );

    /// <summary>For a target that cannot be made, what the host should say.</summary>
    public static string? Miss(int target, int nearest) =>
        nearest == target ? null : $"{target} is proven impossible. The nearest is {nearest}, {Math.Abs(nearest - target)} away.";

    public static string? Miss(this PackPuzzle puzzle) => Miss(puzzle.Target, puzzle.Nearest);

    public static IEnumerable<string> MainSteps(this PuzzleRecord puzzle) =>
        Printed(ExpressionWriter.Steps(puzzle.Analysis?.Method.Expression ?? puzzle.Simplest), puzzle.Nearest);

    /// <summary>The likely method, or the shortest in a game that has no ratings.</summary>
    public static IEnumerable<string> MainSteps(this PackPuzzle puzzle) =>
        Printed(puzzle.Method is null ? puzzle.Steps : puzzle.MethodSteps, puzzle.Nearest);

    public static string Equation(this PackPuzzle puzzle, string expression) =>
        $"{ExpressionWriter.ForPrint(expression)} = {puzzle.Nearest}";

    public static string Rules(Pack pack) =>
        $"Get as close to the target as you can with + − × ÷{(pack.Puzzles.Any(puzzle => puzzle.Squares > 0) ? " and, where marked, squares" : "")}. "
        + "Use each tile at most once. Every step must give a positive whole number.";

    public static string? SquaresRule(this PackPuzzle puzzle) =>
        puzzle.Squares > 0 ? $"Numbers up to {puzzle.Squares:N0} may be squared" : null;

    private static IEnumerable<string> Printed(IEnumerable<string> steps, int nearest) =>
        steps.DefaultIfEmpty($"{nearest} is a tile").Select(ExpressionWriter.ForPrint);

    private static string Facts(int? level, int? steps, string? technique, long? solutions)
    {
        string?[] facts =
        [
            level is null ? null : $"Level {level}",
            steps is null ? null : Plural.Of(steps.Value, "step"),
            technique,
            solutions is null ? null : Plural.Of(solutions.Value, "solution"),
        ];
        return string.Join(" · ", facts.OfType<string>());
    }
}
