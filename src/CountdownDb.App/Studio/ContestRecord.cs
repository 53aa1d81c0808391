using CountdownDb.App.Setup;
using CountdownDb.Packs;
using CountdownDb.Packs.Contests;
using CountdownDb.Packs.Editing;

namespace CountdownDb.App.Studio;

/// <summary>Which of a game's rounds its pack records as aired. Only the pack is asked, so the two cannot disagree.</summary>
internal sealed class ContestRecord(Workspace workspace, Contest contest)
{
    private PackEpisode Episode => contest.Source.Episode ?? throw new InputException("This game was not played from a pack.");

    /// <summary>A sentence if the game's pack has been released, which may be since the round was dealt.</summary>
    public string? Warning() =>
        contest.Source.Episode is { } episode && Questions.FindSummary(workspace, episode) is { Released: not null }
            ? "This game's pack has been released, so its puzzles may have been drawn for another."
            : null;

    /// <summary>How many of the rounds that the room has seen are not marked. Null if it has seen none of a pack that is here.</summary>
    public int? Unmarked() =>
        contest.Source.Episode is { } episode && contest.Shown.Any() && Questions.FindPack(workspace, episode) is { } pack
            ? contest.Shown.Count(round => PuzzleOf(pack, round)?.Status != UseStatus.Aired)
            : null;

    /// <param name="accepted">The warning that the host has seen, if this would take back another pick's broadcast.</param>
    public void Mark(string? accepted) => workspace.Packs.Edit(Questions.PackOf(workspace, Episode).Key, (pack, usesOf) =>
        {
            PackEdit edit = pack.Air([.. contest.Shown.Select(round => PlaceOf(pack, round))], unaired: []);
            Pack logged = edit.Logged(pack, seen: null, workspace.Clock, usesOf);
            edit.AskFirst(pack, accepted);
            return logged;
        });

    private PackPuzzle? PuzzleOf(Pack pack, ContestRound round) =>
        Array.Find(pack.At(new Slot(Episode.Episode, round.Number, null)), puzzle => puzzle.Puzzle == round.Question!.Puzzle);

    private Slot PlaceOf(Pack pack, ContestRound round) =>
        PuzzleOf(pack, round)?.Slot
        ?? throw new EditRefusedException(
            $"Round {round.Number} has been changed in the pack since it was played, so nothing was marked. Undo that change first."
        );
}
