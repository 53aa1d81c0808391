using System.Collections.Immutable;
using System.Text.Json.Serialization;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Contests;

/// <summary>How far a round has got. Each stage shows the room a little more.</summary>
internal enum Stage
{
    /// <summary>There is no puzzle yet: a pick must be called, or cards typed in.</summary>
    Choosing,
    FaceDown,
    Tiles,
    Target,
    Clock,
    Declaring,
    Revealing,
}

/// <summary>A round's puzzle with everything that the host is told, saved as it was when it was dealt.</summary>
/// <param name="Rules">The rules that differ from the show's, keyed by option name.</param>
internal sealed record Question(
    int[] Dealt,
    int Target,
    int Nearest,
    string[] Steps,
    string? Shortest,
    string[] Hints,
    string Facts,
    string[] Warnings,
    Dictionary<string, string> Rules
)
{
    /// <summary>The sentence that teaches the puzzle's trick, if it has one.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Lesson { get; init; }

    /// <summary>The near miss that most players will reach, with its working.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Expected { get; init; }

    [JsonIgnore]
    public Puzzle Puzzle => new(Dealt, Target);

    [JsonIgnore]
    public SolveRules RulesInForce => GameOptions.Read(Rules).ApplyTo(SolveRules.Standard);
}

/// <summary>What one team did in a round.</summary>
/// <param name="IsRight">Null until the team's working has been checked.</param>
/// <param name="Reason">Why the typed working was wrong.</param>
/// <param name="Corrected">Points that the host has given in place of those that the team earned.</param>
internal sealed record Entry(
    int? Declared = null,
    bool? IsRight = null,
    string? Working = null,
    string? Reason = null,
    int? Corrected = null
);

/// <param name="Number">The round's number in its pack, or else its position in the game, counting from 1.</param>
/// <param name="Entries">One entry for each team.</param>
internal sealed record ContestRound(int Number, ImmutableList<Entry> Entries)
{
    public Stage Stage { get; init; }

    public Question? Question { get; init; }

    /// <summary>The ids of any puzzles whose tiles and target the room saw before the round was dealt again.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string[]? TakenBack { get; init; }

    /// <summary>The milliseconds left on the clock when it was last started or paused.</summary>
    public long Left { get; init; }

    /// <summary>When the clock was started, in Unix milliseconds, or null if it is stopped. Saving this lets it run on through a restart.</summary>
    public long? RunningSince { get; init; }

    public bool HasDeclarations { get; init; }

    public int StepsShown { get; init; }

    public long LeftAt(long now) => Math.Clamp(Left - (now - (RunningSince ?? now)), 0, Left);

    /// <summary>Returns the stage at a moment. When the clock runs out, the round moves on although nothing is saved.</summary>
    public Stage StageAt(long now) => Stage == Stage.Clock && LeftAt(now) == 0 ? Stage.Declaring : Stage;

    public int? Distance(int team) => Entries[team].Declared is { } declared ? Math.Abs(declared - Question!.Target) : null;

    /// <summary>Returns the teams that score if their working is right: the closest of those whose working has not been found wrong.</summary>
    public int[] ClosestTeams(bool anyDistance)
    {
        int[] standing =
        [
            .. Enumerable
                .Range(0, Entries.Count)
                .Where(team => Entries[team].IsRight != false && Distance(team) <= (anyDistance ? int.MaxValue : Scoring.FarthestScoring)),
        ];
        return Array.FindAll(standing, team => Distance(team) == standing.Min(Distance));
    }

    public int[] TeamsToCheck(bool anyDistance) => Array.FindAll(ClosestTeams(anyDistance), team => Entries[team].IsRight is null);

    public int Points(int team, bool anyDistance) =>
        Entries[team].Corrected
        ?? (
            Entries[team].IsRight == true && ClosestTeams(anyDistance).Contains(team)
                ? Scoring.Points(Math.Min(Distance(team)!.Value, Scoring.FarthestScoring))
                : 0
        );

    /// <summary>Whether this is the same round as the other copy's, with the same answers and every correction that the other has.</summary>
    public bool HasScoresOf(ContestRound other) =>
        Question!.Puzzle == other.Question!.Puzzle
        && Entries
            .Zip(other.Entries)
            .All(pair =>
                pair.First with { Corrected = pair.Second.Corrected } == pair.Second
                && (pair.First.Corrected, pair.Second.Corrected) is not (null, not null)
            );

    public ContestRound With(int team, Entry entry) => this with { Entries = Entries.SetItem(team, entry) };
}
