using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>
/// Where the target stands in a file's bare lists of numbers. A line shows that only if its target is above every tile,
/// so the layout of those lines is applied to the others.
/// </summary>
/// <param name="Length">The layout applies to lists of this many numbers, or to all if this is null.</param>
/// <param name="HasLeadingNumber">Whether each list begins with the puzzle's own number, which is no tile.</param>
internal sealed record BareListLayout(int? Length, bool IsTargetFirst, bool HasLeadingNumber = false)
{
    /// <summary>The layout that a user asks for with target=last.</summary>
    public static BareListLayout AlwaysLast { get; } = new(Length: null, IsTargetFirst: false);

    public string InWords
    {
        get
        {
            if (HasLeadingNumber)
                return "each after its own number and ending in its target";

            return IsTargetFirst ? "each beginning with its target" : "each ending in its target";
        }
    }

    /// <summary>Returns the layout of a file's first lines, or null if they have none.</summary>
    public static BareListLayout? For(IEnumerable<string> sample, ReadOptions options)
    {
        if (options.Map.HasLastAsTarget)
            return AlwaysLast;

        if (options.Target is not null)
            return null;

        IEnumerable<List<long>> lists = sample.Select(PuzzleText.BareList).OfType<List<long>>().Where(numbers => numbers.Count > 1);
        if (lists.GroupBy(numbers => numbers.Count).MaxBy(alike => alike.Count())?.ToList() is not { } commonest)
            return null;

        int length = commonest[0].Count;
        if (length == options.Game.Size + 2 && 2 * commonest.Count(numbers => IsNumbered(numbers, options.Game)) > commonest.Count)
            return new BareListLayout(length, IsTargetFirst: false, HasLeadingNumber: true);

        int beginning = commonest.Count(numbers => PuzzleText.EvidentTarget(numbers) == numbers[0]);
        int ending = commonest.Count(numbers => PuzzleText.EvidentTarget(numbers) == numbers[^1]);
        bool agree = (beginning > 0) != (ending > 0);
        bool areEnough = length == options.Game.Size + 1 || 2 * (beginning + ending) > commonest.Count;
        return agree && areEnough ? new BareListLayout(length, IsTargetFirst: beginning > 0) : null;
    }

    /// <summary>Returns the puzzle, or null if the text is no list that this layout applies to.</summary>
    public Puzzle? Read(string text)
    {
        if (PuzzleText.BareList(text) is not { Count: > 1 } numbers || (Length is not null && numbers.Count != Length))
            return null;

        if (HasLeadingNumber)
            return PuzzleText.WithTargetAt(numbers[1..], ^1);

        // A number that is known for the target by its size stays the target, unless the user has said otherwise.
        if (Length is not null && PuzzleText.EvidentTarget(numbers) is not null)
            return null;

        return PuzzleText.WithTargetAt(numbers, IsTargetFirst ? 0 : ^1);
    }

    /// <summary>Whether a list is a whole puzzle of the game after a first number that cannot be one of its tiles.</summary>
    private static bool IsNumbered(List<long> numbers, Game game)
    {
        int largestTile = game.Pool.Values.Max();
        return numbers[0] > largestTile && numbers[^1] > largestTile && numbers[1..^1].TrueForAll(tile => tile <= largestTile);
    }
}
