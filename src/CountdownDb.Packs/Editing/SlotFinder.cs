using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Editing;

/// <summary>Finds the places of a pack that a user names, and refuses those that it does not have.</summary>
internal sealed class SlotFinder(Pack pack)
{
    private string RoundNumbers => string.Join(", ", pack.Puzzles.Select(puzzle => puzzle.Round).Distinct().Order());

    /// <summary>Finds one round, or one pick of it.</summary>
    /// <param name="defaultEpisode">The episode that is meant if none is given. A pack of one episode needs none.</param>
    public Slot Round(PlaceChoice choice, int? defaultEpisode = null) => Round(choice, defaultEpisode, PlaceOptions.Round);

    /// <summary>Finds the second round of an exchange. It is in the same episode as the first unless the choice names another.</summary>
    public Slot OtherRound(PlaceChoice choice, Slot first) => Round(choice, first.Episode, PlaceOptions.ToRound);

    /// <summary>Finds the round that is named, or else every round of the episode that is named, or else every round of the pack.</summary>
    public IEnumerable<Slot> MatchingRounds(PlaceChoice choice)
    {
        if ((choice.Round ?? choice.Pick) is not null)
            return [Round(choice)];

        int? episode = Episode(choice.Episode);
        return pack
            .Puzzles.Where(puzzle => episode is null || puzzle.Episode == episode)
            .Select(puzzle => puzzle.Slot.WholeRound)
            .Distinct();
    }

    /// <summary>
    /// Returns an episode's position, counting from 1. A number past the last position is taken for the number that it airs under.
    /// </summary>
    public int? Episode(int? given) => given is null ? null : PositionOf(given.Value) ?? throw NoSuchPuzzle();

    /// <summary>Does the same as <see cref="Episode"/>, with an error that speaks of episodes alone.</summary>
    public int WholeEpisode(int given) =>
        PositionOf(given)
        ?? throw new InputException($"The pack has no such episode: give one from 1 to {pack.Episodes}, or its number.")
        {
            Reason = ProblemReason.UnknownRound,
        };

    /// <summary>
    /// Returns the positions of the episodes in a list. A range that begins past the last position is taken for the numbers that they
    /// air under.
    /// </summary>
    public HashSet<int> Episodes(NumberList given)
    {
        int[] numbers = pack.Numbering.NumbersOf(pack.Episodes);
        IEnumerable<int> In(NumberRange range) =>
            Enumerable
                .Range(1, pack.Episodes)
                .Where(episode => range.Contains(range.Min <= pack.Episodes ? episode : numbers[episode - 1]));
        NumberRange[] ranges = given.AsThousands is { } whole && whole.Min > pack.Episodes && In(whole).Any() ? [whole] : given.Ranges;
        if (ranges.Any(range => !In(range).Any()))
            throw new InputException(
                ProblemCode.BadValue,
                $"The pack has no such episode: give some from 1 to {pack.Episodes}, or their numbers."
            );

        return [.. ranges.SelectMany(In)];
    }

    /// <summary>Returns the positions of the episodes on some dates.</summary>
    /// <param name="among">The episodes to choose from, or null for all.</param>
    public HashSet<int> EpisodesOn(DateRange dates, IEnumerable<int>? among)
    {
        int[] episodes = [.. among ?? Enumerable.Range(1, pack.Episodes)];
        HashSet<int> found = [.. episodes.Where(episode => pack.Numbering.DateOf(episode) is { } date && dates.Contains(date))];
        if (found.Count > 0)
            return found;

        DateOnly[] own = [.. episodes.Select(pack.Numbering.DateOf).OfType<DateOnly>()];
        string advice = own is [] ? "the episodes have no dates" : $"they run from {own.Min().Iso()} to {own.Max().Iso()}";
        throw new InputException(ProblemCode.BadValue, $"No episode falls on those dates: {advice}.");
    }

    private int? PositionOf(int given) => given >= 1 && given <= pack.Episodes ? given : pack.EpisodeNumbered(given);

    private Slot Round(PlaceChoice choice, int? defaultEpisode, OptionInfo roundOption)
    {
        int? onlyEpisode = pack.Episodes == 1 ? 1 : null;
        int episode = Episode(choice.Episode)
            ?? defaultEpisode
            ?? onlyEpisode
            ?? throw new InputException($"Say which episode: give {PlaceOptions.Episode}, from 1 to {pack.Episodes}.");
        int round = choice.Round ?? throw new InputException($"Say which round: give {roundOption}, as one of {RoundNumbers}.");
        Slot place = new(episode, round, choice.Pick);
        if (pack.At(place).Length == 0)
            throw NoSuchPuzzle();

        return place;
    }

    private InputException NoSuchPuzzle()
    {
        string picks = pack.HasAllPicks ? $"a pick from 0 to {Recipe.MaxLarge} or none" : "no pick";
        return new(
            $"The pack has no such puzzle: give an episode from 1 to {pack.Episodes} and one of the rounds {RoundNumbers}, and {picks}."
        )
        {
            Reason = ProblemReason.UnknownRound,
        };
    }
}
