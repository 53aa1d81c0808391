using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Notation;
using CountdownDb.Queries.Answers;
using CountdownDb.Rules;

namespace CountdownDb.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    public CheckCommand()
        : base("check", "Judge an answer, score a round, or mark a file of answers.")
    {
        Arguments.Add(PuzzleInput.Argument());
        Takes([InputOptions.Answer, .. PuzzleInput.Options, .. GameOptions.All, .. OutputOptions.Rows]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "check 2 3 7 8 10 50 --target 556 --answer \"50 x 10 = 500, 8 x 7 = 56, 500 + 56 = 556\"",
            "check 2-3-7-8-10-50:556 --answer \"(8 + 3) * 50 + 7\" --answer \"50(8 + 3)\"",
        ];

    public override int Run(Session session)
    {
        SolvePuzzle solve = SolvePuzzle.From(session.Workspace, GameOptions.ReadRules(session.Given));
        string[] answers = session.Values(InputOptions.Answer);
        TypedPuzzle? typed = session.Typed(solve, needsTarget: true);
        if (typed is null == answers.Length > 0)
            throw new InputException("Give a puzzle with --answer TEXT, or --input FILE with the columns tiles, target and answer.");
        using Destination destination = new(session);

        // Scripts may take CSV's columns by position, so its default ones are fixed.
        string more = (answers.Length > 1 ? ",awarded" : "") + (destination.Format.IsCsv() ? "" : ",reading");
        var fields = CheckRecord.Fields.Pick(session.Columns ?? CheckRecord.DefaultFields + more);
        if (typed is null)
        {
            AnswerFile file = session.InputFile(needsAnswer: true);
            if (file.HasReplies && !session.Has(OutputOptions.Columns))
                fields = [.. fields, CheckRecord.Fields["attempt"]];

            destination.WriteCells(file.Headings(fields), file.Mark(fields));
            return PuzzleInput.Outcome(file.BadRows);
        }

        int target = typed.Target ?? throw new InputException("The puzzle has no target: add --target N.");
        CheckRecord[] round = solve.Judge(new Puzzle(typed.Tiles, target), answers, session.Cancellation);
        if (destination.WantsProse)
            destination.WriteText(text => Describe(text, round));
        else
            destination.WriteRows(fields, round);

        // In a round, an invalid answer is part of the score.
        return round is [{ Verdict.IsValid: false }] ? ExitCode.No : ExitCode.Done;
    }

    private static void Describe(TextWriter text, CheckRecord[] round)
    {
        for (int index = 0; index < round.Length; index++)
            text.WriteLine(
                round.Length == 1
                    ? round[index].Describe()
                    : $"Contestant {index + 1} scores {round[index].Awarded}. {round[index].Describe()}"
            );
        if (!round.Any(check => check.IsBest))
            text.WriteLine($"Best: {round[0].Puzzle.Simplest} = {round[0].Puzzle.Nearest}");
    }
}
