using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;

namespace CountdownDb.Packs.Choosing;

/// <summary>The episodes that a user's file puts its puzzles in, with their numbers and dates.</summary>
/// <param name="Slots">The slot of each puzzle, in the order of the file.</param>
internal sealed record GivenEpisodes(IReadOnlyList<Slot> Slots, Numbering Numbering)
{
    public int Count => Slots.Max(slot => slot.Episode);

    /// <summary>The number of every round that some episode has.</summary>
    public int[] Rounds => [.. Slots.Select(slot => slot.Round).Distinct().Order()];

    /// <summary>Groups puzzles by episode, or by date if they have no episodes. Each must have whichever of those any has.</summary>
    /// <returns>The episodes, or else words that say why the puzzles make none.</returns>
    public static (GivenEpisodes? Episodes, string? Fault) Of(IReadOnlyList<Use> rows)
    {
        List<Use>[] episodes = [.. rows.GroupBy(KeyOf).Select(episode => episode.ToList())];
        if (FaultIn(episodes) is { } fault)
            return (null, fault);

        int[] usualRounds = RoundsFor(episodes.Max(episode => episode.Count));
        bool hasOwnRounds = Array.TrueForAll(episodes, HasOwnRounds) && rows.DistinctBy(row => row.Round).Count() <= Recipe.MaxRounds;
        Dictionary<Use, Slot> slots = new(ReferenceEqualityComparer.Instance);
        foreach ((int episode, List<Use> rounds) in episodes.Index())
        {
            foreach ((int position, Use row) in rounds.Index())
                slots[row] = new Slot(episode + 1, hasOwnRounds ? row.Round!.Value : usualRounds[position], Pick: null);
        }

        Use[] firsts = Array.ConvertAll(episodes, episode => episode[0]);
        Numbering numbering = new(RunsOf(firsts), Calendar.Through(Array.ConvertAll(firsts, first => first.Date)));
        return (new GivenEpisodes([.. rows.Select(row => slots[row])], numbering), null);
    }

    private static (int? Number, DateOnly? Date) KeyOf(Use row) => row.Number is null ? (null, row.Date) : (row.Number, null);

    private static string? FaultIn(List<Use>[] episodes)
    {
        if (episodes.Length > Recipe.MaxEpisodes)
            return $"a pack has at most {Recipe.MaxEpisodes:N0} episodes";

        foreach (List<Use> episode in episodes)
        {
            if (episode.Count > Recipe.MaxRounds)
                return $"an episode has at most {Recipe.MaxRounds} rounds";

            if (episode[0].Number is < 1 or > Numbering.HighestNumber)
                return $"an episode cannot have the number {episode[0].Number}";

            if (episode.Exists(row => row.Date != episode[0].Date))
                return $"episode {episode[0].Number} has more than one date";
        }

        return null;
    }

    private static bool HasOwnRounds(List<Use> episode) =>
        episode.TrueForAll(row => row.Round is >= 1 and <= Recipe.HighestRound)
        && episode.DistinctBy(row => row.Round).Count() == episode.Count;

    /// <summary>Returns the show's own round numbers if an episode has as many rounds as the show, and otherwise 1, 2 and so on.</summary>
    private static int[] RoundsFor(int count)
    {
        int[] ofShow = Show.NumbersRounds(Show.Default);
        return ofShow.Length == count ? ofShow : [.. Enumerable.Range(1, count)];
    }

    private static FixedList<NumberRun> RunsOf(Use[] episodes)
    {
        List<NumberRun> runs = [new(1, episodes[0].Number ?? 1)];
        for (int index = 1; index < episodes.Length; index++)
        {
            if (episodes[index].Number is { } number && number != episodes[index - 1].Number + 1)
                runs.Add(new NumberRun(index + 1, number));
        }

        return [.. runs];
    }
}
