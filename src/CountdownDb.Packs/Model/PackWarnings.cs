using CountdownDb.Notation;
using CountdownDb.Packs.History;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Model;

/// <summary>Warnings about a pack's puzzles that a producer must see before they air. Each method returns null if it has nothing to say.</summary>
internal static class PackWarnings
{
    private const int MaxListed = 5;

    /// <summary>Warns that the puzzle would air twice.</summary>
    public static string? RepeatWarning(this Pack pack, PackPuzzle puzzle)
    {
        if (pack.OtherUses[puzzle.Slot].OrderBy(use => use.IsWaiting).FirstOrDefault() is not { } otherUse)
            return null;
        if (otherUse.IsWaiting)
            return $"It is also scheduled{otherUse.PlaceInWords}.";
        if (pack.IsLoggedAsAired(puzzle))
            return "An imported log shows that it has aired in this very episode: mark it as aired.";

        return $"Clash: it {otherUse.StatusInWords}.";
    }

    /// <summary>Whether an imported log shows that this waiting puzzle has aired in its own episode.</summary>
    public static bool IsLoggedAsAired(this Pack pack, PackPuzzle puzzle) =>
        pack.OtherUses[puzzle.Slot].Any(use => use is { Status: UseStatus.Aired, Pack: null } && use.IsSameBroadcast(pack.UseOf(puzzle)));

    /// <summary>
    /// Returns the waiting puzzles that a log shows as aired. A round with several such picks is left out, since only one can have
    /// aired.
    /// </summary>
    public static PackPuzzle[] LoggedPuzzles(this Pack pack) =>
        [
            .. pack
                .Puzzles.Where(pack.IsLoggedAsAired)
                .GroupBy(puzzle => puzzle.Slot.WholeRound)
                .Where(round => round.Count() == 1)
                .Select(round => round.Single()),
        ];

    /// <summary>Warns that another round of the episode has the same target.</summary>
    public static string? SharedTargetWarning(this Pack pack, PackPuzzle puzzle)
    {
        PackPuzzle? same = pack.OthersThan(puzzle)
            .FirstOrDefault(other => other.Episode == puzzle.Episode && other.Round != puzzle.Round && other.Target == puzzle.Target);
        return same is null ? null : $"The target {puzzle.Target} is in {pack.Describe(same.Slot)} too.";
    }

    /// <summary>Warns that another puzzle of the pack has the same tiles.</summary>
    public static string? SharedTilesWarning(this Pack pack, PackPuzzle puzzle) =>
        pack.OthersThan(puzzle).FirstOrDefault(other => other.Tiles.Equals(puzzle.Tiles)) is { } same
            ? $"The tiles {string.Join(' ', puzzle.Dealt)} are in {pack.Describe(same.Slot)} too."
            : null;

    /// <summary>Warns, in one sentence, of the other packs that use some of the same episode numbers.</summary>
    public static IEnumerable<string> SharedNumberWarnings(this Pack pack)
    {
        IReadOnlyList<SharedNumbers> others = pack.PacksSharingNumbers;
        if (others.Count == 0)
            return [];

        string[] numbers = [.. others.SelectMany(other => other.Numbers).Distinct().Order().Select(number => $"{number}")];
        string names = Plural.List(others.Select(other => InputException.Quote(other.Pack)), MaxListed);
        string episodes = numbers is [var only] ? $"an episode {only}" : $"episodes {Plural.List(numbers, MaxListed)}";
        return others.Count == 1
            ? [$"The pack {names} has {episodes} too: give one of the packs other numbers, unless they are for different shows."]
            : [$"The packs {names} have {episodes} too: give this pack other numbers, unless they are for different shows."];
    }

    /// <summary>Returns what the host should say about a target that cannot be made.</summary>
    public static string? ImpossibleWarning(int target, int nearest) =>
        nearest == target ? null : $"{target} is proven impossible. The nearest is {nearest}, {Math.Abs(nearest - target)} away.";

    public static string? ImpossibleWarning(this PackPuzzle puzzle) => ImpossibleWarning(puzzle.Target, puzzle.Nearest);

    public static IEnumerable<string> WarningsAbout(this Pack pack, PackPuzzle puzzle) =>
        new[] { pack.RepeatWarning(puzzle), puzzle.ImpossibleWarning(), MisfitWarning(pack.Recipe.Games, puzzle.Puzzle) }.OfType<string>();

    /// <summary>Returns every warning about these puzzles, each with the puzzle's place in the pack.</summary>
    public static IEnumerable<string> Warnings(this Pack pack, IEnumerable<PackPuzzle> puzzles) =>
        puzzles.SelectMany(puzzle => pack.WarningsAbout(puzzle).Select(concern => pack.WithPlace(puzzle, concern)));

    public static IEnumerable<string> RepeatWarnings(this Pack pack) =>
        pack
            .Puzzles.Where(puzzle => pack.OtherUses.Contains(puzzle.Slot))
            .Select(puzzle => pack.WithPlace(puzzle, pack.RepeatWarning(puzzle)!));

    /// <summary>Warns that none of the games could deal the puzzle, which usually means a typing mistake.</summary>
    public static string? MisfitWarning(IReadOnlyList<Game> games, Puzzle puzzle)
    {
        if (!games.Any(game => game.Size == puzzle.Set.Count))
            return $"It has {puzzle.Set.Count} tiles, and the game deals {games[0].Size}.";
        if (!games.Any(game => game.Pool.CanDeal(puzzle.Set)))
            return "The game does not have all of these tiles.";
        if (!games.Any(game => game.Targets.Contains(puzzle.Target)))
            return $"The game's targets run from {games[0].FirstTarget} to {games[0].LastTarget}.";

        return null;
    }

    // Returns the pack's other puzzles. Picks that were not called are left out, since they will never be seen.
    private static IEnumerable<PackPuzzle> OthersThan(this Pack pack, PackPuzzle puzzle) =>
        pack.Puzzles.Where(other => other.Slot != puzzle.Slot && other.Status != UseStatus.Freed);

    private static string WithPlace(this Pack pack, PackPuzzle puzzle, string concern) =>
        $"The pack {InputException.Quote(pack.Name)} has {puzzle.Puzzle} in {pack.Describe(puzzle.Slot)}. {concern}";
}
