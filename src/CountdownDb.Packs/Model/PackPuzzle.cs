using CountdownDb.Notation;
using CountdownDb.Packs.History;
using CountdownDb.Queries.Answers;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Model;

/// <summary>
/// A puzzle in its slot, with its solutions and ratings. Their wording is saved, so that a pack prints the same in every release.
/// </summary>
/// <param name="Game">The name of the game that it was drawn from.</param>
internal sealed record PackPuzzle(Slot Slot, Puzzle Puzzle, string Game, SolveRules Rules)
{
    public int Episode => Slot.Episode;

    public int Round => Slot.Round;

    public int? Pick => Slot.Pick;

    public TileSet Tiles => Puzzle.Set;

    public int Target => Puzzle.Target;

    /// <summary>The tiles in the order that they go on the board.</summary>
    public required IReadOnlyList<int> Dealt { get; init; }

    /// <summary>Scheduled, aired or freed. <see cref="Pack.StatusOf"/> also allows for a release and for other broadcasts.</summary>
    public UseStatus Status { get; init; }

    public required int Nearest { get; init; }

    public required int Operations { get; init; }

    public required UInt128? Peak { get; init; }

    public required string Expression { get; init; }

    public required IReadOnlyList<string> Steps { get; init; }

    public required long? Solutions { get; init; }

    public required int? Difficulty { get; init; }

    public required int? Level { get; init; }

    /// <summary>The chance is not saved, since it follows from the difficulty and the pack's model.</summary>
    public required int? Chance { get; init; }

    public required string? Technique { get; init; }

    public required string? Method { get; init; }

    public required IReadOnlyList<string> MethodSteps { get; init; }

    public required IReadOnlyList<string> Hints { get; init; }

    public required IReadOnlyList<string> Alternatives { get; init; }

    /// <summary>Null if the puzzle is not rated, or was drawn before there were themes.</summary>
    public Interest? Interest
    {
        get => LazyInterest?.Value;
        init => LazyInterest = new(value);
    }

    /// <summary>Lets the store put off parsing the interest until it is read.</summary>
    public Lazy<Interest?>? LazyInterest { private get; init; }

    /// <summary>The steps of the likely method, or of the shortest solution in a game that has no ratings.</summary>
    public IReadOnlyList<string> AnswerSteps => Method is null ? Steps : MethodSteps;

    public int? Strain => Method is null ? null : Analysis.Strain.Of(MethodSteps);

    public string? Shape => Method is null ? null : MethodShape.Outline(Method);
}
