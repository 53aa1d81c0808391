using System.Collections.Immutable;
using System.Text.Json.Serialization;
using CountdownDb.Notation;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Contests;

internal enum SourceKind
{
    Pack,
    Deals,
    Cards,
}

/// <summary>Where a contest's puzzles come from.</summary>
/// <param name="Options">For deals and cards, the game and the criteria, keyed by option name.</param>
internal sealed record Source(SourceKind Kind, Dictionary<string, string> Options, PackEpisode? Episode = null)
{
    [JsonIgnore]
    public GameChoice Game => GameOptions.Read(Options);

    [JsonIgnore]
    public Criteria Criteria => CriterionOptions.Read(Options);
}

/// <summary>An episode of a pack. The pack is identified by its seed and its time of creation, since its name may change.</summary>
internal sealed record PackEpisode(string Name, long Seed, string Created, int Episode, int[] Rounds, bool HasAllPicks, string? Key = null);

/// <summary>A game played in front of a room. It is saved whole after every change, and the names here are part of the store's format.</summary>
/// <param name="BoardKey">The secret in the board's address.</param>
/// <param name="ScoresAnyDistance">Whether the closest team scores however far it is from the target.</param>
internal sealed record Contest(
    string BoardKey,
    string Title,
    string[] Teams,
    int Seconds,
    bool ScoresAnyDistance,
    Source Source,
    ImmutableList<ContestRound> Rounds
)
{
    public const int MaxTeams = 30;
    public const int MaxRounds = 100;

    private const int MaxNamed = 4;

    /// <summary>Goes up with every change, so that a page can tell that it is out of date.</summary>
    public int Version { get; init; }

    public bool IsOver { get; init; }

    public bool IsMuted { get; init; }

    [JsonIgnore]
    public ContestRound Round => Rounds[^1];

    [JsonIgnore]
    public bool IsLastRound => Rounds.Count >= (Source.Episode?.Rounds.Length ?? MaxRounds);

    /// <summary>The rounds whose scores are public.</summary>
    [JsonIgnore]
    public IEnumerable<ContestRound> Played => Rounds.Where(round => round.Stage == Stage.Revealing);

    /// <summary>The rounds whose tiles and target the room has seen, whether or not they were played to the end.</summary>
    [JsonIgnore]
    public IEnumerable<ContestRound> Shown => Rounds.Where(round => round.Stage >= Stage.Target);

    /// <summary>The puzzles that the room saw whole, and that were then dealt again and not shown since.</summary>
    [JsonIgnore]
    public IEnumerable<(int Round, Puzzle Puzzle)> TakenBack =>
        Rounds
            .SelectMany(round => (round.TakenBack ?? []).Select(id => (round.Number, Puzzle: Puzzle.FromId(id))))
            .Where(taken => !Shown.Any(round => round.Question!.Puzzle == taken.Puzzle));

    public int Total(int team) => Played.Sum(round => round.Points(team, ScoresAnyDistance));

    /// <summary>Returns the teams with the highest total first. Teams with equal totals share a place.</summary>
    public IEnumerable<(int Place, string Team, int Total)> Standings()
    {
        int[] totals = [.. Teams.Select((_, team) => Total(team))];
        return Teams
            .Select((name, team) => (Place: 1 + totals.Count(other => other > totals[team]), name, totals[team]))
            .OrderBy(row => row.Place);
    }

    /// <summary>Returns a sentence that says who won.</summary>
    public string Result()
    {
        string[] first = [.. Standings().Where(row => row.Place == 1).Select(row => row.Team)];
        return first is [var winner] ? $"Winner: {winner}" : $"A tie between {Plural.List(first, MaxNamed)}";
    }

    /// <summary>Whether this copy of the game has every round that the other has scored, with the same answers and corrections.</summary>
    public bool HasScoresOf(Contest other) =>
        other.Played.Count() <= Played.Count() && Played.Zip(other.Played).All(pair => pair.First.HasScoresOf(pair.Second));

    public Contest With(ContestRound round) => this with { Rounds = Rounds.SetItem(Rounds.Count - 1, round) };
}
