using System.Collections.Immutable;

namespace CountdownDb.Packs.Contests;

/// <summary>The actions that a host can take. Each returns the changed contest, and saves nothing.</summary>
internal static class HostMoves
{
    public static Contest NextRound(this Contest contest)
    {
        int number = contest.Source.Episode?.Rounds[contest.Rounds.Count] ?? contest.Rounds.Count + 1;
        ImmutableList<Entry> entries = [.. contest.Teams.Select(_ => new Entry())];
        return contest with { Rounds = contest.Rounds.Add(new ContestRound(number, entries) { Left = 1000L * contest.Seconds }) };
    }

    public static Contest Ask(this Contest contest, Question question) =>
        contest.With(contest.Round with { Question = question, Stage = Stage.FaceDown });

    /// <summary>Clears the round's puzzle, so that another can be dealt. The game remembers it if the room has seen all of it.</summary>
    public static Contest TakeBack(this Contest contest)
    {
        ContestRound round = contest.Round;
        if (round.Stage >= Stage.Target)
            round = round with { TakenBack = [.. (round.TakenBack ?? []).Union([round.Question!.Puzzle.Id])] };

        return contest.With(round with { Stage = Stage.Choosing, Question = null });
    }

    /// <summary>Ends the game. A round whose answers are in may decide the winner, so it is scored first.</summary>
    /// <exception cref="InputException">Some working that would score has not been checked.</exception>
    public static Contest Finish(this Contest contest, long now)
    {
        bool hasAnswers = contest.Round is { Stage: Stage.Declaring, HasDeclarations: true };
        Contest stopped = hasAnswers ? contest.Advance(now) : contest.RunClock(runs: false, now);
        return stopped with { IsOver = true };
    }

    /// <summary>Moves on to the next thing that the room sees.</summary>
    public static Contest Advance(this Contest contest, long now)
    {
        ContestRound round = contest.Round;
        return round.StageAt(now) switch
        {
            Stage.Choosing => throw new InputException("This round has no puzzle yet: deal one first."),
            Stage.FaceDown or Stage.Tiles => contest.With(round with { Stage = round.Stage + 1 }),
            Stage.Target => contest.With(round with { Stage = Stage.Clock, RunningSince = now }),
            Stage.Clock => contest.With(round with { Stage = Stage.Declaring, Left = 0, RunningSince = null }),
            Stage.Declaring when round.TeamsToCheck(contest.ScoresAnyDistance) is [var team, ..] => throw new InputException(
                $"Check the working of {contest.Teams[team]} first."
            ),
            Stage.Declaring => contest.With(round with { Stage = Stage.Revealing, StepsShown = 1 }),
            _ when round.StepsShown < round.Question!.Steps.Length => contest.With(round with { StepsShown = round.StepsShown + 1 }),
            _ => contest.IsLastRound ? contest with { IsOver = true } : contest.NextRound(),
        };
    }

    public static Contest RunClock(this Contest contest, bool runs, long now) =>
        contest.Round.StageAt(now) == Stage.Clock
            ? contest.With(contest.Round with { Left = contest.Round.LeftAt(now), RunningSince = runs ? now : null })
            : contest;

    /// <param name="declared">Each team's number, or null if it declared none. A team whose number changes must be checked again.</param>
    public static Contest Declare(this Contest contest, IEnumerable<int?> declared, long now)
    {
        ContestRound round = RequireDeclaring(contest, now);
        return contest.With(
            round with
            {
                HasDeclarations = true,
                Entries = [.. round.Entries.Zip(declared, (entry, number) => entry.Declared == number ? entry : new Entry(number))],
            }
        );
    }

    /// <param name="isRight">The verdict, or null to take a verdict back.</param>
    public static Contest Mark(this Contest contest, int team, bool? isRight, long now) =>
        contest.With(RequireDeclaring(contest, now).With(team, new Entry(DeclaredBy(contest, team), isRight)));

    /// <exception cref="InputException">The text cannot be read as working. That costs the team nothing.</exception>
    public static Contest Check(this Contest contest, int team, string working, long now)
    {
        ContestRound round = RequireDeclaring(contest, now);
        Question question = round.Question!;
        int declared = DeclaredBy(contest, team);

        // If the text has several readings, the checker keeps the one nearest its target. So the declared number is passed as the target.
        Verdict verdict = AnswerChecker.Check(new Puzzle(question.Dealt, declared), working, question.RulesInForce);
        if (verdict.IsUnreadable || (!verdict.IsValid && Numbers.TryParse(working, out _)))
            throw new InputException(
                $"{(verdict.IsUnreadable ? verdict.Reason : "That is a number, and not its working.")} Type it again, or mark it right or wrong."
            );

        string? fault = verdict.Reason ?? (verdict.Distance == 0 ? null : $"It makes {verdict.Value}, not {declared}.");
        return contest.With(round.With(team, new Entry(declared, fault is null, working.Trim(), fault)));
    }

    /// <param name="round">The index of the round, counting from 0.</param>
    /// <param name="points">The new points, or null to restore those that the team earned.</param>
    public static Contest Correct(this Contest contest, int round, int team, int? points)
    {
        if (contest.Rounds.ElementAtOrDefault(round) is not { Stage: Stage.Revealing } played)
            throw new InputException("Only a round that has been scored can be corrected.");

        return contest with
        {
            Rounds = contest.Rounds.SetItem(round, played.With(team, played.Entries[team] with { Corrected = points })),
        };
    }

    private static ContestRound RequireDeclaring(Contest contest, long now)
    {
        if (contest.Round.StageAt(now) != Stage.Declaring)
            throw new InputException("Answers are taken between the clock and the reveal. To change a score now, correct it.");

        return contest.Round with
        {
            Stage = Stage.Declaring,
            Left = 0,
            RunningSince = null,
        };
    }

    private static int DeclaredBy(Contest contest, int team) =>
        contest.Round.Entries[team].Declared ?? throw new InputException($"{contest.Teams[team]} has declared nothing.");
}
