using System.Text.RegularExpressions;
using CountdownDb.Rules;
using CountdownDb.Sampling;

namespace CountdownDb.Queries.Rows;

/// <summary>The order in which tiles go on the board: the large ones, then the small, each as they happen to come.</summary>
internal static partial class DealtOrder
{
    /// <summary>
    /// Returns a shuffled order that follows from the puzzle alone. So every page shows the same board, and no seed can be learnt
    /// from it.
    /// </summary>
    public static int[] Of(Puzzle puzzle)
    {
        long seed = puzzle.Set.Items.Aggregate((long)puzzle.Target, (mixed, tile) => Shuffle.Derive(mixed, tile));
        return LargeFirst(puzzle.Set.Items.Index().OrderBy(tile => Shuffle.Derive(seed, tile.Index)).Select(tile => tile.Item));
    }

    /// <summary>
    /// Returns the tiles in the order they were typed, large first. If they were typed as an id, or the order cannot be told, they
    /// are shuffled.
    /// </summary>
    public static int[] AsTyped(Puzzle puzzle, string text) =>
        Typed(puzzle, text) is { } typed && !typed.SequenceEqual(puzzle.Set.Items) ? LargeFirst(typed) : Of(puzzle);

    /// <summary>
    /// Returns the tiles in the order they have in a text, with or without the target. Returns null if the text has other numbers.
    /// </summary>
    public static int[]? Typed(Puzzle puzzle, string text)
    {
        List<int> numbers = [.. Number().Matches(text).Select(number => int.Parse(number.ValueSpan, provider: null))];
        if (numbers.Count > puzzle.Set.Count && numbers.LastIndexOf(puzzle.Target) is >= 0 and var target)
            numbers.RemoveAt(target);

        return numbers.Order().SequenceEqual(puzzle.Set.Items) ? [.. numbers] : null;
    }

    private static int[] LargeFirst(IEnumerable<int> tiles) => [.. tiles.OrderBy(tile => tile <= TileSet.LargestSmall)];

    [GeneratedRegex("[0-9]{1,9}")]
    private static partial Regex Number();
}
