using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;

namespace CountdownDb.Packs.Model;

/// <summary>A puzzle that was swapped out.</summary>
/// <param name="Slot">Where the puzzle was. Null if version 1.0 swapped it out, since that version did not record the place.</param>
internal sealed record Withdrawal(Puzzle Puzzle, Slot? Slot);

/// <summary>Episode numbers that another pack has too.</summary>
internal sealed record SharedNumbers(string Pack, IReadOnlyList<int> Numbers);

/// <summary>Episodes of puzzles, with everything that is printed about each puzzle and the log of changes.</summary>
/// <param name="Puzzles">The puzzles, sorted by episode, round and pick.</param>
internal sealed record Pack(PackLabels Labels, long Seed, SavedRecipe Recipe, string Created, IReadOnlyList<PackPuzzle> Puzzles)
{
    public static ILookup<Slot, Use> NoOtherUses { get; } = Array.Empty<Use>().ToLookup(_ => default(Slot));

    /// <summary>Identifies the pack in its store, even after it is renamed. It is empty until the pack is saved.</summary>
    public string Key { get; init; } = "";

    /// <summary>The checksum that the store had for the pack when it was read.</summary>
    public long? Checksum { get; init; }

    /// <summary>The other packs that use some of the same episode numbers.</summary>
    public IReadOnlyList<SharedNumbers> PacksSharingNumbers { get; init; } = [];

    /// <summary>When the pack's puzzles were released to be drawn again, or null if they have not been.</summary>
    public string? Released { get; init; }

    public IReadOnlyList<Withdrawal> Withdrawn { get; init; } = [];

    /// <summary>The log of changes, oldest first. An undo is a change too, so the list only grows.</summary>
    public IReadOnlyList<PackChange> Changes { get; init; } = [];

    /// <summary>For the slot of each waiting puzzle, the other places where that puzzle has aired or is waiting.</summary>
    public ILookup<Slot, Use> OtherUses { get; init; } = NoOtherUses;

    /// <summary>If this is an extract of a pack, how many episodes the whole pack has. Otherwise 0.</summary>
    private int AllEpisodes { get; init; }

    public string Name => Labels.Name;

    public string Title => Labels.Title;

    public Numbering Numbering => Labels.Numbering;

    public int Episodes => Math.Max(Puzzles[^1].Episode, AllEpisodes);

    public bool HasAllPicks => Puzzles[0].Pick is not null;

    public int Revision => Changes.Count + 1;

    /// <summary>The earliest revision whose printed copies are still right.</summary>
    public int LastReprint => Changes.LastOrDefault(change => change.Replaced.AltersPrint)?.Revision ?? 1;

    /// <summary>The number of the rating model that rated the pack, which also rates any puzzle that is swapped in.</summary>
    public int Model => Recipe.Model;

    public PackSummary Summary =>
        new(
            Labels,
            Episodes,
            Puzzles.Count,
            Seed,
            Created,
            Released,
            Revision,
            Puzzles.Count(puzzle => StatusOf(puzzle) == UseStatus.Clash),
            Key
        )
        {
            IsWorksheets = Recipe.Groups > 0,
        };

    public UseStatus StatusOf(PackPuzzle puzzle)
    {
        if (puzzle.Status != UseStatus.Scheduled)
            return puzzle.Status;
        if (Released is not null)
            return UseStatus.Freed;
        if (OtherUses[puzzle.Slot].Any(use => use.Status == UseStatus.Aired))
            return UseStatus.Clash;

        return UseStatus.Scheduled;
    }

    /// <summary>Returns the position of the episode that airs under a number, counting from 1, or null if none does.</summary>
    public int? EpisodeNumbered(int number)
    {
        int index = Array.IndexOf(Numbering.NumbersOf(Episodes), number);
        return index < 0 ? null : index + 1;
    }

    /// <summary>Returns the line that the history has for a puzzle of this pack.</summary>
    public Use UseOf(PackPuzzle puzzle) =>
        new(puzzle.Puzzle, puzzle.Status, Numbering.NumberOf(puzzle.Episode), Numbering.DateOf(puzzle.Episode), puzzle.Round);

    public PackPuzzle[] At(Slot place) => [.. Puzzles.Where(puzzle => place.Covers(puzzle.Slot))];

    /// <summary>Describes a slot in words, such as "episode 8101, round 3, 2 large".</summary>
    public string Describe(Slot place) =>
        $"episode {Numbering.NumberOf(place.Episode)}, round {place.Round}{(place.Pick is { } pick ? $", {Slot.PickInWords(pick)}" : "")}";

    /// <summary>Returns the pack with these puzzles in place of the ones in their slots.</summary>
    public Pack With(IEnumerable<PackPuzzle> puzzles)
    {
        Dictionary<Slot, PackPuzzle> bySlot = puzzles.ToDictionary(puzzle => puzzle.Slot);
        return this with { Puzzles = [.. Puzzles.Select(puzzle => bySlot.GetValueOrDefault(puzzle.Slot, puzzle))] };
    }

    /// <summary>Returns an extract with only these episodes, for printing. They keep their numbers.</summary>
    public Pack Extract(IReadOnlySet<int> episodes) =>
        this with
        {
            Puzzles = [.. Puzzles.Where(puzzle => episodes.Contains(puzzle.Episode))],
            AllEpisodes = Episodes,
        };

    /// <summary>Whether the other is the same pack, at this revision or any other.</summary>
    public bool IsSameAs(Pack other) => (Seed, Created, Recipe.Json) == (other.Seed, other.Created, other.Recipe.Json);

    public bool IsSameRevisionAs(Pack other) => IsSameAs(other) && Revision == other.Revision;

    public void RefuseIfReleased()
    {
        if (Released is not null)
            throw new InputException(
                $"The pack {InputException.Quote(Name)} has been released, and can no longer change: create a new one."
            );
    }

    /// <summary>Returns a warning if trivial puzzles were drawn that the recipe did not ask for. The dealer takes one only when it must.</summary>
    public Message? TrivialPuzzlesWarning()
    {
        HashSet<int> meant = Recipe.RoundsWithSteps();
        HashSet<Puzzle> drawn = Recipe.WasGivenPuzzles ? [] : [.. AsFirstSaved().Select(puzzle => puzzle.Puzzle)];
        int trivial = Puzzles.Count(puzzle =>
            puzzle.Nearest == puzzle.Target
            && puzzle.Operations < PuzzleRecord.MinWorthwhileSteps
            && !meant.Contains(puzzle.Round)
            && drawn.Contains(puzzle.Puzzle)
        );
        return trivial == 0 ? null : TrivialPuzzles.Advice(trivial, $"the pack's {Plural.Of(Puzzles.Count, "puzzle")}");
    }

    /// <summary>Returns a warning if the user's own puzzles ran out before the last episode was full.</summary>
    public string? ShortEpisodeWarning()
    {
        if (!Recipe.WasGivenPuzzles)
            return null;

        int rounds = Puzzles.Count(puzzle => puzzle.Episode == Episodes);
        return rounds == Recipe.RoundCount
            ? null
            : $"The last episode is short: it has {rounds} of its {Plural.Of(Recipe.RoundCount, "round")}.";
    }

    private IEnumerable<PackPuzzle> AsFirstSaved() =>
        Changes.SelectMany(change => change.Replaced.Puzzles).Concat(Puzzles).DistinctBy(puzzle => puzzle.Slot);
}
