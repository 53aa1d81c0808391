using CountdownDb.Notation;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;

namespace CountdownDb.Packs;

/// <summary>A puzzle that was swapped out.</summary>
/// <param name="Slot">Null if version 1.0 swapped it, which kept no note of the place.</param>
internal sealed record Withdrawal(Puzzle Puzzle, Slot? Slot);

/// <summary>Episode numbers that another pack has too.</summary>
internal sealed record SharedNumbers(string Pack, IReadOnlyList<int> Numbers);

/// <summary>Episodes of puzzles, with all that is printed about each, and all that has been done to them.</summary>
/// <param name="Puzzles">By episode, round and pick.</param>
internal sealed record Pack(PackLabels Labels, long Seed, SavedRecipe Recipe, string Created, IReadOnlyList<PackPuzzle> Puzzles)
{
    public static ILookup<Slot, Use> NoRivals { get; } = Array.Empty<Use>().ToLookup(_ => default(Slot));

    /// <summary>Names it in its store whatever it is called, and never another pack. It has none until it is saved.</summary>
    public string Key { get; init; } = "";

    /// <summary>The other packs that have episodes with the same numbers as its own.</summary>
    public IReadOnlyList<SharedNumbers> NumberRivals { get; init; } = [];

    /// <summary>When its puzzles were given back to be drawn again, if they have been.</summary>
    public string? Released { get; init; }

    public IReadOnlyList<Withdrawal> Withdrawn { get; init; } = [];

    /// <summary>Oldest first. An undo is a change too, so the list only grows.</summary>
    public IReadOnlyList<PackChange> Changes { get; init; } = [];

    /// <summary>For the place of a waiting puzzle, where else that puzzle has aired or is waiting.</summary>
    public ILookup<Slot, Use> Rivals { get; init; } = NoRivals;

    /// <summary>In an extract, how many episodes the whole pack has.</summary>
    private int AllEpisodes { get; init; }

    public string Name => Labels.Name;

    public string Title => Labels.Title;

    public Numbering Numbering => Labels.Numbering;

    public int Episodes => Math.Max(Puzzles[^1].Episode, AllEpisodes);

    public bool HasAllPicks => Puzzles[0].Pick is not null;

    public int Revision => Changes.Count + 1;

    /// <summary>The earliest revision whose printed copies are still right.</summary>
    public int LastReprint => Changes.LastOrDefault(change => change.Back.AltersPrint)?.Revision ?? 1;

    /// <summary>The number of the model that rated it, and that rates any swap.</summary>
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
        if (Rivals[puzzle.Slot].Any(use => use.Status == UseStatus.Aired))
            return UseStatus.Clash;

        return UseStatus.Scheduled;
    }

    /// <summary>The episode that airs under a number, counting from 1, or null if none does.</summary>
    public int? EpisodeNumbered(int number) =>
        Array.IndexOf(Numbering.NumbersOf(Episodes), number) is >= 0 and var index ? index + 1 : null;

    /// <summary>The use that a puzzle's place would be in the history.</summary>
    public Use UseOf(PackPuzzle puzzle) =>
        new(puzzle.Puzzle, puzzle.Status, Numbering.NumberOf(puzzle.Episode), Numbering.DateOf(puzzle.Episode), puzzle.Round);

    public PackPuzzle[] At(Slot place) => [.. Puzzles.Where(puzzle => place.Covers(puzzle.Slot))];

    /// <summary>Such as "episode 8101, round 3, 2 large".</summary>
    public string Describe(Slot place) =>
        $"episode {Numbering.NumberOf(place.Episode)}, round {place.Round}{(place.Pick is { } pick ? $", {Slot.PickInWords(pick)}" : "")}";

    /// <summary>With these puzzles in place of those that have their slots.</summary>
    public Pack With(IEnumerable<PackPuzzle> puzzles)
    {
        Dictionary<Slot, PackPuzzle> bySlot = puzzles.ToDictionary(puzzle => puzzle.Slot);
        return this with { Puzzles = [.. Puzzles.Select(puzzle => bySlot.GetValueOrDefault(puzzle.Slot, puzzle))] };
    }

    /// <summary>An extract, to be printed. Its episodes keep their numbers.</summary>
    public Pack Only(IReadOnlySet<int> episodes) =>
        this with
        {
            Puzzles = [.. Puzzles.Where(puzzle => episodes.Contains(puzzle.Episode))],
            AllEpisodes = Episodes,
        };

    /// <summary>Whether two readings are of one pack, whatever has been done to it between them.</summary>
    public bool IsSameAs(Pack other) => (Seed, Created, Recipe.Json) == (other.Seed, other.Created, other.Recipe.Json);

    /// <summary>A sentence if trivial puzzles were drawn for it and not asked for. The dealer takes one only when it must.</summary>
    public Message? Advice()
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

    /// <summary>A sentence if given puzzles ran out before the last episode was full.</summary>
    public string? Shortfall() =>
        Recipe.WasGivenPuzzles && Puzzles.Count % Recipe.RoundCount is > 0 and var rounds
            ? $"The last episode is short: it has {rounds} of its {Plural.Of(Recipe.RoundCount, "round")}."
            : null;

    private IEnumerable<PackPuzzle> AsFirstSaved() =>
        Changes.SelectMany(change => change.Back.Puzzles).Concat(Puzzles).DistinctBy(puzzle => puzzle.Slot);
}
