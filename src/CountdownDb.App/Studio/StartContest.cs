using System.Security.Cryptography;
using CountdownDb.App.Setup;
using CountdownDb.Files.Printing;
using CountdownDb.Packs.Contests;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.App.Studio;

/// <summary>What a host asks for at the start of a game.</summary>
/// <param name="Seconds">The time on the clock.</param>
/// <param name="First">Whatever has already been chosen for the first round.</param>
internal sealed record ContestRequest(SourceKind Source, IReadOnlyList<string> Teams, int Seconds, RoundCall First)
{
    public bool ScoresAnyDistance { get; init; }

    /// <summary>The name or key of the pack to play from.</summary>
    public string? Pack { get; init; }

    /// <summary>The episode to play, or null for the pack's next episode to air.</summary>
    public int? Episode { get; init; }

    /// <summary>The game, if the puzzles are dealt or typed from cards.</summary>
    public GameChoice Game { get; init; } = GameChoice.Standard;

    /// <summary>The levels to deal, if the puzzles are dealt.</summary>
    public NumberList? Level { get; init; }
}

/// <summary>Sets up a game in the studio, and saves it.</summary>
internal sealed class StartContest(Workspace workspace, ContestRequest request)
{
    private const int MaxTeamNameLength = 30;

    /// <summary>Saves the new game, and returns its id.</summary>
    public long Run(SearchControl control)
    {
        (Source source, string title) = request.Source == SourceKind.Pack ? FromPack() : (FromGame(), PackLabels.DefaultTitle);
        string boardKey = RandomNumberGenerator.GetHexString(32, lowercase: true);
        Contest contest = new Contest(boardKey, title, Teams(), request.Seconds, request.ScoresAnyDistance, source, []).NextRound();

        // A trial deal shows now whether the criteria can be met at all, so that this is not found out in front of the room.
        if (source.Kind == SourceKind.Deals)
            new QuestionDealer(workspace, contest, new RoundCall(), control).Next();

        bool hasPuzzle = source.Episode is { HasAllPicks: false } || (source.Kind == SourceKind.Cards && request.First.Cards is not null);
        return workspace.Contests.Add(
            hasPuzzle ? contest.Ask(new QuestionDealer(workspace, contest, request.First, control).Next()) : contest
        );
    }

    private (Source, string) FromPack()
    {
        Pack pack = workspace.Packs.Get(
            request.Pack ?? throw new InputException("There is no pack to play: make one first, or deal at random.")
        );
        int episode = new SlotFinder(pack).Episode(request.Episode)
            ?? pack.Puzzles.FirstOrDefault(puzzle => puzzle.Status == UseStatus.Scheduled)?.Episode
            ?? 1;

        // A half-played episode goes on from where it stopped. One that has completely aired is played again.
        PackPuzzle[] all = [.. pack.Puzzles.Where(puzzle => puzzle.Episode == episode)];
        PackPuzzle[] waiting = Array.FindAll(all, puzzle => puzzle.Status == UseStatus.Scheduled);
        int[] rounds = [.. (waiting.Length > 0 ? waiting : all).Select(puzzle => puzzle.Round).Distinct()];
        return (
            new Source(
                SourceKind.Pack,
                [],
                new PackEpisode(pack.Name, pack.Seed, pack.Created, episode, rounds, pack.HasAllPicks, pack.Key)
            ),
            $"{pack.Title} · {pack.Heading(episode)}"
        );
    }

    // Returns the source for deals or cards. The game is spelt out, so that later changes to the settings cannot alter it.
    private Source FromGame()
    {
        GamePart scope = workspace.ResolveScope(request.Game with { Model = null });
        Game game = scope.Game;
        game.Rules.Check(game.Size);
        Criteria criteria = Criteria.None;
        if (request.Source == SourceKind.Deals)
            criteria = new Criteria { Sets = scope.Sets }.With(PuzzleFields.Level, request.Level);

        return new Source(request.Source, new WrittenOptions([.. game.Definition, .. criteria.Written]).ByName());
    }

    private string[] Teams()
    {
        string[] teams = [.. request.Teams];
        if (teams.Length is 0 or > Contest.MaxTeams)
            throw new InputException($"Name 1 to {Contest.MaxTeams} teams, one on each line.");

        if (Array.Find(teams, team => team.Length > MaxTeamNameLength || team.Any(char.IsControl)) is { } unfit)
            throw new InputException(
                $"A team's name has at most {MaxTeamNameLength} characters, and no tabs: change {InputException.Quote(unfit)}."
            );

        if (teams.GroupBy(team => team, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new InputException($"Two teams are called {InputException.Quote(twice.Key)}: rename one.");

        return teams;
    }
}
