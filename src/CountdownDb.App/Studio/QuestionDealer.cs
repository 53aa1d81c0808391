using CountdownDb.App.Puzzles;
using CountdownDb.App.Setup;
using CountdownDb.Files.Printing;
using CountdownDb.Notation;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Contests;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.App.Studio;

/// <summary>What the host chose for one round.</summary>
/// <param name="Large">How many large tiles were called for.</param>
/// <param name="Cards">The tiles of real cards as they were typed, perhaps with a target.</param>
internal sealed record RoundCall(int? Large = null, string? Cards = null);

/// <summary>Gets the puzzle for a contest's round: from its pack as that now stands, by a random deal, or from typed cards.</summary>
internal sealed class QuestionDealer(Workspace workspace, Contest contest, RoundCall call, SearchControl control)
{
    // A target for typed cards is chosen from a range of at most this many.
    private const int TargetsTried = 1_000;

    private Game Game => field ??= workspace.LatestRated(contest.Source.Game);

    /// <summary>
    /// Finds the pack of an episode by its seed and time. The key only breaks a tie, since a game from another store or from version
    /// 1.1 has no valid key.
    /// </summary>
    public static PackSummary? FindSummary(Workspace workspace, PackEpisode episode) =>
        workspace
            .Packs.List()
            .Where(pack => (pack.Seed, pack.Created) == (episode.Seed, episode.Created))
            .OrderBy(pack => (pack.Key != episode.Key, pack.Name != episode.Name))
            .FirstOrDefault();

    public static Pack? FindPack(Workspace workspace, PackEpisode episode) =>
        FindSummary(workspace, episode) is { } found ? workspace.Packs.Get(found.Key) : null;

    public static Pack PackOf(Workspace workspace, PackEpisode episode) =>
        FindPack(workspace, episode)
        ?? throw new InputException("The pack that this game is played from is not here: restore a backup that has it.");

    public Question Next() =>
        contest.Source.Kind switch
        {
            SourceKind.Pack => FromPack(contest.Source.Episode!),
            SourceKind.Deals => WriteUpQuestion(Deal(), dealt: null),
            _ => FromCards(call.Cards ?? throw new InputException("Type the tiles, as in 75 2 5 8 9 10.")),
        };

    private static Question From(PackPuzzle puzzle, IEnumerable<string?> warnings) =>
        new(
            [.. puzzle.Dealt],
            puzzle.Target,
            puzzle.Nearest,
            [.. puzzle.MainSteps()],
            puzzle.Method is not null && Wording.OtherShortest(puzzle.Expression, puzzle.Method) is { } shortest
                ? puzzle.Equation(shortest)
                : null,
            [.. puzzle.Hints],
            puzzle.Facts(),
            [.. warnings.OfType<string>()],
            puzzle.Rules.Definition.ByName()
        )
        {
            Lesson = puzzle.Interest?.Lesson,
            Expected = puzzle.Interest?.Expected(),
        };

    private Question FromPack(PackEpisode episode)
    {
        Pack pack = PackOf(workspace, episode);
        int? pick = episode.HasAllPicks ? call.Large : null;
        if (episode.HasAllPicks && (pick is null or > Recipe.MaxLarge))
            throw new InputException($"Say how many large tiles were called for, from 0 to {Recipe.MaxLarge}.");

        PackPuzzle puzzle = pack.At(new Slot(episode.Episode, contest.Round.Number, pick)).Single();
        string? aired = puzzle.Status switch
        {
            UseStatus.Aired => "This puzzle has aired already.",
            UseStatus.Freed => "This round has aired already, with another pick.",
            _ => null,
        };
        return From(puzzle, [pack.RepeatWarning(puzzle), aired]);
    }

    private Puzzle Deal()
    {
        // A game from a part keeps that part's criteria, so a call can only narrow them.
        Criteria criteria = contest.Source.Criteria;
        if (call.Large is { } large)
        {
            if (criteria.Sets.Large?.Contains(large) == false)
                throw new InputException($"This game deals only sets with {criteria.Sets.Large} large tiles: call for that many.");

            criteria = criteria.WithLarge(NumberRange.Only(large));
        }

        DealPuzzle deal = new(workspace, new QueryRequest(contest.Source.Game, criteria))
        {
            Except = [.. contest.Played.Select(round => round.Question!.Puzzle), .. contest.TakenBack.Select(taken => taken.Puzzle)],
        };
        return deal.Run(control);
    }

    private Question FromCards(string text)
    {
        TypedPuzzle typed = PuzzleText.ParseFor(Game, text);
        Puzzle puzzle = new(typed.Tiles, typed.Target ?? DrawTarget(typed.Tiles));
        return WriteUpQuestion(puzzle, DealtOrder.Typed(puzzle, text));
    }

    /// <summary>Draws a target that can be made and is worth playing, if there is one. It never draws a puzzle that is in a pack.</summary>
    private int DrawTarget(TileSet tiles)
    {
        UsedPuzzles used = workspace.History.Used();
        long first = Game.FirstTarget + Random.Shared.Next(Math.Max(1, Game.TargetCount - TargetsTried + 1));
        NumberRange targets = Game.Targets.Intersect(new NumberRange(first, first + TargetsTried - 1));
        PuzzleRecord[] puzzles = [.. PuzzleBatch.WholeRange(tiles, targets, Game.Rules, withAnalysis: false, control.Token)];
        Random.Shared.Shuffle(puzzles);

        PuzzleRecord[] free = Array.FindAll(puzzles, puzzle => !used.Contains(tiles, puzzle.Target));
        PuzzleRecord? drawn = Array.Find(free, puzzle => puzzle.IsSolvable && puzzle.Operations >= DealPuzzle.WorthwhileSteps(tiles.Count))
            ?? Array.Find(free, puzzle => puzzle.IsSolvable)
            ?? free.FirstOrDefault();
        return drawn?.Target
            ?? throw new InputException("Every target for these tiles is in a pack: deal again, or type a target after them.");
    }

    private Question WriteUpQuestion(Puzzle puzzle, int[]? dealt)
    {
        PackPuzzle written = WriteUp.Of(default, Game, PuzzleRecord.Of(puzzle, Game.Rules, control.Token));
        IEnumerable<Use> uses = workspace
            .History.Find(new HistorySearch(puzzle))
            .Where(use => use.IsWaiting || use.Status == UseStatus.Aired);
        return From(
            written with
            {
                Dealt = dealt ?? written.Dealt,
            },
            [PackWarnings.MisfitWarning([Game], puzzle), .. uses.DistinctBy(use => use.IsWaiting).Select(use => $"It {use.StatusInWords}.")]
        );
    }
}
