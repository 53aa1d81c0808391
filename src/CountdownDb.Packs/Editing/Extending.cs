using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Editing;

/// <summary>How far to extend a pack: by a number of episodes, or up to a date.</summary>
internal sealed record Extent(int? Episodes, DateOnly? Until);

/// <summary>Works out how long a pack is to become, and adds the episodes that were drawn for it.</summary>
internal static class Extending
{
    public static OptionInfo<int?> Episodes { get; } =
        RecipeOptions.Episodes with
        {
            Help = "How many episodes to add",
            Label = "Episodes to add",
            Example = "",
        };

    public static OptionInfo<DateOnly?> Until { get; } =
        new("until", "YYYY-MM-DD", "Add every episode up to this date", (text, option) => Dates.Parse(text, option))
        {
            Label = "Or up to the date",
        };

    /// <summary>Returns how many episodes the pack will have. That is its present number if nothing is lacking.</summary>
    public static int LengthAfter(this Pack pack, Extent extent) =>
        extent switch
        {
            (int more, null) => pack.Episodes + more,
            (null, DateOnly until) => LengthUntil(pack, until),
            (null, null) => throw new InputException($"Say how far to extend it: give {Episodes} or {Until}."),
            _ => throw new InputException($"Give {Episodes} or {Until}, and not both."),
        };

    /// <summary>Refuses a pack that has no recipe to go on with, or that would become too long.</summary>
    public static void RequireExtensible(this Pack pack, int length)
    {
        pack.RefuseIfReleased();
        if (pack.WhyNotExtensible() is { } reason)
            throw new EditRefusedException(reason);

        int most = Math.Min(Recipe.MaxEpisodes, Recipe.MaxPuzzles / (pack.Puzzles.Count / pack.Episodes));
        if (length > most)
            throw new InputException(
                $"This pack can hold at most {most:N0} episodes, and it has {pack.Episodes:N0}: add fewer, or create another pack."
            );
    }

    public static string? WhyNotExtensible(this Pack pack)
    {
        string name = InputException.Quote(pack.Name);
        if (pack.Recipe.WasGivenPuzzles)
            return $"The pack {name} was made from a file or a list of puzzles, so it has no recipe to continue: create another pack.";

        return pack.Recipe.Groups > 0 ? $"The pack {name} holds worksheets, so it has no recipe to continue: make more sheets." : null;
    }

    public static PackEdit Extend(this Pack pack, IReadOnlyList<PackPuzzle> added)
    {
        Pack after = pack with { Puzzles = [.. pack.Puzzles, .. added] };
        string lastDay = after.Numbering.DateOf(after.Episodes) is { } date ? $" on {date.Brief()}" : "";
        string summary =
            $"Added {Plural.Of(after.Episodes - pack.Episodes, "episode")}, up to episode {after.Numbering.NumberOf(after.Episodes)}{lastDay}.";
        return new PackEdit(after, summary) { Warnings = [.. RepeatedTiles(pack, added)] };
    }

    private static IEnumerable<string> RepeatedTiles(Pack pack, IReadOnlyList<PackPuzzle> added)
    {
        HashSet<TileSet> seen = [.. pack.Puzzles.Select(puzzle => puzzle.Tiles)];
        int repeats = added.Count(puzzle => !seen.Add(puzzle.Tiles));
        if (repeats > 0)
            yield return $"The criteria are short of sets, so tiles that the pack has had come again in {Plural.Of(repeats, "new puzzle")}.";
    }

    private static int LengthUntil(Pack pack, DateOnly until)
    {
        if (pack.Numbering.DateOf(pack.Episodes) is null)
            throw new InputException($"The pack's last episode has no date to go on from: give it one, or give {Episodes}.");

        int length = pack.Episodes;
        while (length <= Recipe.MaxEpisodes && pack.Numbering.DateOf(length + 1) <= until)
            length++;

        return length;
    }
}
