using CountdownDb.Notation;

namespace CountdownDb.Packs.Calendars;

/// <summary>An episode, counting from 1, and the number that it airs under. Later episodes count up from that number.</summary>
internal readonly record struct NumberRun(int Episode, int Number);

/// <summary>The numbers and dates of a pack's episodes.</summary>
internal sealed record Numbering(FixedList<NumberRun> Runs, Calendar Calendar)
{
    public const int HighestNumber = 999_999_999;

    public static Numbering Default { get; } = Weekly(1, null);

    public int FirstEpisode => NumberOf(1);

    public DateOnly? FirstDate => DateOf(1);

    /// <summary>Returns a numbering that counts up from the first episode, with an episode on each weekday.</summary>
    public static Numbering Weekly(int firstEpisode, DateOnly? firstDate) =>
        new([new NumberRun(1, firstEpisode)], Calendar.Weekly(firstDate));

    public int NumberOf(int episode)
    {
        NumberRun run = Runs.Last(run => run.Episode <= episode);
        return run.Number + episode - run.Episode;
    }

    public DateOnly? DateOf(int episode) => Calendar.DateOf(episode);

    /// <summary>Returns the number of each episode of a pack, in order.</summary>
    public int[] NumbersOf(int episodes) => [.. Enumerable.Range(1, episodes).Select(NumberOf)];

    /// <summary>Applies a change from one episode on. Earlier episodes stay as they are.</summary>
    public Numbering With(NumberingChange change, int fromEpisode = 1) =>
        new(change.FirstEpisode is { } number ? Renumbered(fromEpisode, number) : Runs, Calendar.With(change.Calendar, fromEpisode));

    private FixedList<NumberRun> Renumbered(int episode, int number)
    {
        IEnumerable<NumberRun> earlier = Runs.Where(run => run.Episode < episode);
        return episode > 1 && NumberOf(episode - 1) + 1 == number ? [.. earlier] : [.. earlier, new NumberRun(episode, number)];
    }
}
