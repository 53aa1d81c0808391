using CountdownDb.Notation;

namespace CountdownDb.Files.Reading;

/// <summary>When the last number of a file's bare lists is their target, though it is too small to be known for one by its size.</summary>
/// <param name="IsAlways">The user has said so.</param>
/// <param name="InListsOf">It is so in lists of this many numbers, since the file's others of that length end in theirs.</param>
internal readonly record struct LastNumber(bool IsAlways, int? InListsOf)
{
    public static LastNumber For(IEnumerable<string> sample, ReadOptions options)
    {
        if (options.Map.HasLastAsTarget || options.Target is not null)
            return new LastNumber(options.Map.HasLastAsTarget, null);

        var lists = sample
            .Select(text => (Numbers: PuzzleText.BareList(text), CellText.TryParse(text)?.Target))
            .Where(list => list.Numbers is [_, _, ..]);
        var commonest = lists.GroupBy(list => list.Numbers!.Count).MaxBy(alike => alike.Count());
        if (commonest is null)
            return default;

        // One that begins with its target shows that the file has no such habit.
        int ending = commonest.Count(list => list.Target == list.Numbers![^1]);
        bool isHabit =
            ending > 0
            && ending == commonest.Count(list => list.Target is not null)
            && (commonest.Key == options.Game.Size + 1 || 2 * ending > commonest.Count());
        return new LastNumber(false, isHabit ? commonest.Key : null);
    }

    /// <summary>The puzzle, if the text is a list that this applies to.</summary>
    public Puzzle? Read(string text)
    {
        if (this == default || PuzzleText.BareList(text) is not [_, _, ..] numbers)
            return null;

        // A number that is known for the target by its size stays the target, unless the user has said otherwise.
        return IsAlways || (numbers.Count == InListsOf && CellText.TryParse(text)?.Target is null)
            ? PuzzleText.EndingInTarget(numbers)
            : null;
    }
}
