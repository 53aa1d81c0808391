using CountdownDb.App.Setup;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Contests;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;

namespace CountdownDb.App.Studio;

/// <summary>
/// Which of a game's rounds are recorded as aired: in its pack if it has one, and otherwise in its own imports. The game
/// keeps no note of this itself, so it cannot disagree with the history.
/// </summary>
internal sealed class ContestRecord(Workspace workspace, Contest contest)
{
    private readonly StudioImports _imports = new(workspace, contest);

    /// <summary>Returns a warning if the game's pack has been released, which may have happened since the round was dealt.</summary>
    public string? Warning()
    {
        if (contest.Source.Episode is { } episode && QuestionDealer.FindSummary(workspace, episode) is { Released: not null })
            return "This game's pack has been released, so its puzzles may have been drawn for another.";

        return null;
    }

    /// <summary>
    /// Returns the numbers of the rounds that the room has seen and that are not marked as aired. Returns null if it has seen none,
    /// or their pack is missing.
    /// </summary>
    public int[]? UnmarkedRounds()
    {
        if (!contest.Shown.Any())
            return null;

        if (contest.Source.Episode is not { } episode)
        {
            IEnumerable<int?> marked = _imports.All().Where(use => use.Status == UseStatus.Aired).Select(use => use.Round);
            return [.. contest.Shown.Select(round => round.Number).Except(marked.OfType<int>())];
        }

        return QuestionDealer.FindPack(workspace, episode) is { } pack
            ? [.. contest.Shown.Where(round => PuzzleOf(pack, episode, round)?.Status != UseStatus.Aired).Select(round => round.Number)]
            : null;
    }

    /// <summary>Returns a warning for each place where a puzzle that has aired in this game is still waiting in a pack.</summary>
    public IEnumerable<string> Clashes()
    {
        HashSet<Puzzle> shown = [.. contest.Shown.Select(round => round.Question!.Puzzle)];
        return workspace
            .History.Waiting(shown.Contains)
            .Where(use => use.Status == UseStatus.Clash)
            .Select(use => $"Clash: {use.Puzzle} has aired, and {use.StatusInWords}. Swap it there.");
    }

    public void Mark(HostAction.MarkAired mark)
    {
        ContestRound[] rounds = [.. contest.Shown.Where(round => mark.Rounds?.Contains(round.Number) != false)];
        if (contest.Source.Episode is { } episode)
        {
            MarkInPack(episode, rounds, mark.Accepted);
            RecordTakenBack();
            return;
        }

        IEnumerable<Use> aired = rounds.Select(round => new Use(
            round.Question!.Puzzle,
            UseStatus.Aired,
            mark.Episode,
            mark.Date,
            round.Number
        ));
        _imports.Add([.. aired, .. TakenBack(mark.Episode, mark.Date)]);
    }

    /// <summary>Takes back the marks of a game with no pack. A pack's marks are changes to that pack, and are undone there.</summary>
    public void Unmark()
    {
        if (contest.Source.Episode is not null)
            throw new InputException("This game was played from a pack: undo its marks on that pack's page.");

        _imports.ForgetAll();
    }

    /// <summary>
    /// Records the pack's puzzles that the room saw and that were taken back, so that they are not drawn again when they are freed.
    /// </summary>
    public void RecordTakenBack()
    {
        if (contest.Source.Episode is not { } episode || !contest.TakenBack.Any())
            return;

        Numbering? numbering = QuestionDealer.FindSummary(workspace, episode)?.Labels.Numbering;
        _imports.Add(TakenBack(numbering?.NumberOf(episode.Episode), numbering?.DateOf(episode.Episode)));
    }

    private static PackPuzzle? PuzzleOf(Pack pack, PackEpisode episode, ContestRound round) =>
        Array.Find(pack.At(new Slot(episode.Episode, round.Number, null)), puzzle => puzzle.Puzzle == round.Question!.Puzzle);

    private static Slot PlaceOf(Pack pack, PackEpisode episode, ContestRound round) =>
        PuzzleOf(pack, episode, round)?.Slot
        ?? throw new EditRefusedException(
            $"Round {round.Number} has been changed in the pack since it was played, so nothing was marked. Undo that change first."
        );

    private IEnumerable<Use> TakenBack(int? number, DateOnly? date) =>
        contest.TakenBack.Select(taken => new Use(taken.Puzzle, UseStatus.Withdrawn, number, date, taken.Round));

    private void MarkInPack(PackEpisode episode, ContestRound[] rounds, string? accepted) =>
        workspace.Packs.Edit(QuestionDealer.PackOf(workspace, episode).Key, (pack, usesOf) =>
        {
            PackEdit edit = pack.Air([.. rounds.Select(round => PlaceOf(pack, episode, round))], unaired: []);
            Pack logged = edit.AppendToLog(pack, seen: null, workspace.Clock, usesOf);
            edit.RequireAccepted(pack, accepted);
            return logged;
        });
}
