using CountdownDb.Notation;
using CountdownDb.Rules;
using CountdownDb.Store.Model;

namespace CountdownDb.Packs.Printing;

/// <summary>What the printed copies and the pages say about a puzzle, in the same words.</summary>
internal static class Wording
{
    /// <summary>As they stand on the board: large tiles first.</summary>
    public static IEnumerable<int> BoardOrder(TileSet tiles) => tiles.Items.Reverse();

    public static IEnumerable<int> BoardOrder(this PackPuzzleRow puzzle) => BoardOrder(TileSet.FromText(puzzle.Tiles));

    public static string Heading(this PackPuzzleRow puzzle) => $"Round {puzzle.Round}{(puzzle.Pick is { } pick ? $" · {(pick == 0 ? "no" : pick)} large" : "")}";

    public static string Facts(this PackPuzzleRow puzzle) => string.Join(" · ", ((string?[])
    [
        puzzle.Level is { } level ? $"Level {level}" : null,
        puzzle.Technique,
        puzzle.Solutions is { } solutions ? Count(solutions, "solution") : Count(puzzle.Operations, "step"),
    ]).OfType<string>());

    /// <summary>For a target that cannot be made, what the host should say.</summary>
    public static string? Miss(this PackPuzzleRow puzzle) => puzzle.Nearest == puzzle.Target
        ? null
        : $"{puzzle.Target} is proven impossible. The nearest is {puzzle.Nearest}, {Math.Abs(puzzle.Nearest - puzzle.Target)} away.";

    /// <summary>The likely method, or the shortest in a game that has no ratings.</summary>
    public static IEnumerable<string> MainSteps(this PackPuzzleRow puzzle) =>
        (puzzle.Method is null ? puzzle.Steps : puzzle.MethodSteps).DefaultIfEmpty($"{puzzle.Nearest} is a tile").Select(ExpressionWriter.ForPrint);

    public static string Equation(this PackPuzzleRow puzzle, string expression) => $"{ExpressionWriter.ForPrint(expression)} = {puzzle.Nearest}";

    public static string Rules(PackRow pack) =>
        $"Get as close to the target as you can with + − × ÷{(pack.Puzzles.Any(puzzle => puzzle.Squares > 0) ? " and, where marked, squares" : "")}. "
        + "Use each tile at most once. Every step must give a positive whole number.";

    public static string? SquaresRule(this PackPuzzleRow puzzle) => puzzle.Squares > 0 ? $"Numbers up to {puzzle.Squares:N0} may be squared" : null;

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
