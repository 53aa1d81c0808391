using CountdownDb.App.Setup;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Contests;
using CountdownDb.Packs.Editing;
using CountdownDb.Searching;

namespace CountdownDb.App.Studio;

/// <summary>Carries out one thing that a host does, and saves the game.</summary>
internal sealed class HostContest(Workspace workspace, long id, HostAction action)
{
    private long Now => workspace.Clock.Milliseconds();

    /// <summary>
    /// Returns a text that says how far a game has got. A form sends it back, so that a key pressed twice or a stale window cannot
    /// skip a step.
    /// </summary>
    public static string MomentOf(Contest contest, long now) =>
        $"{contest.Rounds.Count}-{contest.Round.StageAt(now)}-{contest.Round.StepsShown}";

    /// <summary>Refuses to act on a game that is not as the host saw it, since that could overrule what another window did.</summary>
    public static void RefuseIfChanged(Contest contest, int? seen)
    {
        if (seen is not null && seen != contest.Version)
            throw new EditConflictException(
                "The game has changed in another window since this one showed it, so nothing was done. This is how it stands now.",
                contest.Version
            );
    }

    public void Run(SearchControl control)
    {
        if (action is HostAction.MarkAired or HostAction.UnmarkAired)
        {
            ChangeRecord();

            // The game itself has not changed, but saving it tells its other windows to reload.
            Save(contest => contest with { }, control);
            return;
        }

        Contest saved = Save(contest => Apply(RequireUnchanged(contest), control), control);

        // The round's other picks are freed when anyone marks it as aired, which may happen outside this game. So the puzzle is recorded
        // now.
        if (action is RoundAction.Redeal && saved.Source.Episode is { HasAllPicks: true })
            new ContestRecord(workspace, saved).RecordTakenBack();
    }

    private static int RequireIndex(int place, int count, string what)
    {
        if (place >= count)
            throw new InputException(ProblemCode.BadValue, $"The game has no such {what}: look at it again.");

        return place;
    }

    private static int Team(int team, Contest contest) => RequireIndex(team, contest.Teams.Length, "team");

    private Contest RequireUnchanged(Contest contest)
    {
        RefuseIfChanged(contest, action.Seen);
        return contest;
    }

    /// <param name="change">Returns the changed game, or the same game to save nothing. It is run again if another request saves first.</param>
    private Contest Save(Func<Contest, Contest> change, SearchControl control)
    {
        while (true)
        {
            Contest contest = workspace.Contests.Get(id);
            Contest changed = change(contest);
            if (ReferenceEquals(changed, contest) || workspace.Contests.TrySave(id, changed))
                return changed;

            control.Token.ThrowIfCancellationRequested();
        }
    }

    private void ChangeRecord()
    {
        ContestRecord record = new(workspace, RequireUnchanged(workspace.Contests.Get(id)));
        if (action is HostAction.MarkAired mark)
            record.Mark(mark);
        else
            record.Unmark();
    }

    private Contest Apply(Contest contest, SearchControl control) =>
        action switch
        {
            HostAction.Correct(int round, int team, var points) => contest.Correct(
                RequireIndex(round, contest.Rounds.Count, "round"),
                Team(team, contest),
                points
            ),
            HostAction.Mute(bool isMuted) => contest with { IsMuted = isMuted },
            HostAction.Finish(IsOver: true) => contest.Finish(Now),
            HostAction.Finish => contest with { IsOver = false },
            RoundAction late when contest.IsOver || late.Moment != MomentOf(contest, Now) => contest,
            RoundAction.Deal(RoundCall call) when contest.Round.Stage <= Stage.FaceDown => Ask(contest, call, control),
            RoundAction.Redeal when contest.Round.Stage < Stage.Clock => DealIfNoChoice(contest.TakeBack(), control),
            RoundAction.Advance => DealIfNoChoice(contest.Advance(Now), control),
            RoundAction.RunClock(bool runs) => contest.RunClock(runs, Now),
            RoundAction.Declare(var byTeam) => contest.Declare([.. byTeam], Now),
            RoundAction.Check(int team, var working) => contest.Check(
                Team(team, contest),
                working ?? throw new InputException("Type the working, or mark it right or wrong."),
                Now
            ),
            RoundAction.Mark(int team, var isRight) => contest.Mark(Team(team, contest), isRight, Now),
            _ => throw new InputException("That cannot be done now."),
        };

    private Contest Ask(Contest contest, RoundCall call, SearchControl control) =>
        contest.Ask(new QuestionDealer(workspace, contest, call, control).Next());

    /// <summary>Deals the round's puzzle at once if the pack has one puzzle to a round, since there is then nothing to choose.</summary>
    private Contest DealIfNoChoice(Contest contest, SearchControl control) =>
        contest is { Round.Stage: Stage.Choosing, Source.Episode.HasAllPicks: false } ? Ask(contest, new RoundCall(), control) : contest;
}
