using CountdownDb.Rules;

namespace CountdownDb.Packs;

/// <summary>What a producer must know about a puzzle in a pack before it airs, in sentences.</summary>
internal static class Concerns
{
    /// <summary>That it would air twice.</summary>
    public static string? Repeat(this Pack pack, PackPuzzle puzzle) =>
        pack.Rivals[puzzle.Slot].OrderBy(use => use.IsWaiting).FirstOrDefault() is not { } rival ? null
        : rival.IsWaiting ? $"It is also scheduled{rival.Where}."
        : $"Clash: it {rival.Predicate}.";

    /// <summary>For a target that cannot be made, what the host should say.</summary>
    public static string? Miss(int target, int nearest) =>
        nearest == target ? null : $"{target} is proven impossible. The nearest is {nearest}, {Math.Abs(nearest - target)} away.";

    public static string? Miss(this PackPuzzle puzzle) => Miss(puzzle.Target, puzzle.Nearest);

    public static IEnumerable<string> ConcernsAbout(this Pack pack, PackPuzzle puzzle) =>
        new[] { pack.Repeat(puzzle), puzzle.Miss(), Misfit(pack.Recipe.Games, puzzle.Puzzle) }.OfType<string>();

    /// <summary>Each with its place, for a list.</summary>
    public static IEnumerable<string> Warnings(this Pack pack, IEnumerable<PackPuzzle> puzzles) =>
        puzzles.SelectMany(puzzle => pack.ConcernsAbout(puzzle).Select(concern => pack.Warning(puzzle, concern)));

    public static IEnumerable<string> Repeats(this Pack pack) =>
        pack.Puzzles.Where(puzzle => pack.Rivals.Contains(puzzle.Slot)).Select(puzzle => pack.Warning(puzzle, pack.Repeat(puzzle)!));

    /// <summary>That no game could deal it, which is the mark of a slip in typing.</summary>
    public static string? Misfit(IReadOnlyList<Game> games, Puzzle puzzle) =>
        !games.Any(game => game.Size == puzzle.Set.Count) ? $"It has {puzzle.Set.Count} tiles, and the game deals {games[0].Size}."
        : !games.Any(game => game.Pool.CanDeal(puzzle.Set)) ? "The game does not have all of these tiles."
        : !games.Any(game => game.Targets.Contains(puzzle.Target))
            ? $"The game's targets run from {games[0].FirstTarget} to {games[0].LastTarget}."
        : null;

    private static string Warning(this Pack pack, PackPuzzle puzzle, string concern) =>
        $"The pack {InputException.Quote(pack.Name)} has {puzzle.Puzzle} in {pack.Describe(puzzle.Slot)}. {concern}";
}
