using CountdownDb.App.Packs;
using CountdownDb.App.Setup;
using CountdownDb.Files.Printing;
using CountdownDb.Notation;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.WebUtilities;

namespace CountdownDb.Web.Version1;

/// <summary>The round that an address names: one of a pack's, or a single puzzle. The whole state of a game is in the address.</summary>
/// <param name="Puzzle">Null while the contestant has still to call the number of large tiles.</param>
/// <param name="Next">The address of the next round without the scores, or null after the last round.</param>
internal sealed record StudioRound(string Heading, Puzzle? Puzzle, SolveRules Rules, PackPuzzle? Saved, string? Next, bool EndsEpisode)
{
    /// <summary>The values that say which round this is.</summary>
    public static IReadOnlyList<string> Names { get; } = ["pack", "at", "pick", "puzzle", "large", "level", .. GameOptions.All.Names()];

    /// <summary>The values that hold the contestants' scores before this round.</summary>
    public static IReadOnlyList<string> ScoreNames { get; } = ["score1", "score2"];

    public static int[] Scores(RequestInput input) => [.. ScoreNames.Select(name => input.Number(name, 0, 1_000_000) ?? 0)];

    public static StudioRound Read(RequestInput input, Workspace workspace)
    {
        if (input["pack"] is not { } name)
        {
            Puzzle puzzle = PuzzleText.ParseWhole(
                input["puzzle"] ?? throw new InputException("The studio needs a pack or a puzzle: start from its first page.")
            );
            return new StudioRound(
                "Numbers round",
                puzzle,
                workspace.GameOf(input).Rules,
                null,
                Links.To("/studio/deal", input.Values(["large", "level", .. GameOptions.All.Names()])),
                false
            );
        }

        Pack pack = new BrowsePacks(workspace).Open(name);
        List<IGrouping<(int Episode, int Round), PackPuzzle>> rounds = [.. pack.Puzzles.GroupBy(puzzle => (puzzle.Episode, puzzle.Round))];
        int index = input.Number("at", 1, rounds.Count)
            ?? 1 + Math.Max(0, rounds.FindIndex(round => round.Key.Episode == input.Number("episode", 1, rounds[^1].Key.Episode)));
        int? pick = input.Number("pick", 0, Recipe.MaxLarge);
        PackPuzzle? saved = rounds[index - 1].FirstOrDefault(puzzle => puzzle.Pick is null || puzzle.Pick == pick);
        (int episode, int number) = rounds[index - 1].Key;
        return new StudioRound(
            $"Episode {pack.Numbering.NumberOf(episode)} · {saved?.Heading() ?? $"Round {number}"}",
            saved?.Puzzle,
            pack.Recipe.RulesOf(number),
            saved,
            index == rounds.Count ? null : Links.To("/studio/play", ("pack", name), ("at", $"{index + 1}")),
            index == rounds.Count || rounds[index].Key.Episode != episode
        );
    }

    /// <summary>Returns the address of the next round with these scores, or null after the last round. A new episode starts from zero.</summary>
    public string? NextWith(IEnumerable<int> scores) =>
        Next is null || EndsEpisode
            ? Next
            : QueryHelpers.AddQueryString(Next, ScoreNames.Zip(scores, (name, score) => KeyValuePair.Create(name, (string?)$"{score}")));
}
