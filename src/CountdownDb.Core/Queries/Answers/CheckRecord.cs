using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Answers;

/// <summary>An answer with its verdict, and the output fields of one.</summary>
/// <param name="Awarded">The points that the answer gets in its round, where only the closest score.</param>
internal sealed record CheckRecord(PuzzleRecord Puzzle, string Answer, Verdict Verdict, int Awarded)
{
    public const string DefaultFields = "id,answer,valid,value,distance,points,reason,best_distance,is_best";

    public static FieldList<CheckRecord> Fields { get; } =
        new([
            .. PuzzleFields.List.Pick("id,tiles,target").Select(field => field.Inside<CheckRecord>(check => check.Puzzle)),
            new("answer", CellKind.Text, check => check.Answer),
            new("valid", CellKind.Flag, check => check.Verdict.IsValid),
            new("value", CellKind.Integer, check => Cell.Big(check.Verdict.Value)),
            new("distance", CellKind.Integer, check => Cell.Big(check.Verdict.Distance)),
            new("points", CellKind.Integer, check => check.Verdict.Points),
            new("reason", CellKind.Text, check => check.Verdict.Reason),
            new("awarded", CellKind.Integer, check => check.Awarded),
            new("best_distance", CellKind.Integer, check => check.BestDistance),
            new("is_best", CellKind.Flag, check => check.IsBest),
            new("nearest", CellKind.Integer, check => check.Puzzle.Nearest),
            new("expression", CellKind.Text, check => check.Puzzle.Simplest.ToString()),
            new("reading", CellKind.Text, check => check.Verdict.Reading?.ToString()),
            new("attempt", CellKind.Integer, check => check.Attempt),
        ]);

    /// <summary>The answer's position in a row's list of replies, counting from 1.</summary>
    public int Attempt { get; init; } = 1;

    /// <summary>The best possible distance. An exact answer proves that this is 0, with no solving.</summary>
    public int BestDistance => Verdict.Distance == 0 ? 0 : Puzzle.Distance;

    public bool IsBest => Verdict.Distance == (uint)BestDistance;

    /// <summary>Judges each contestant's answer to one puzzle.</summary>
    public static CheckRecord[] Round(PuzzleRecord puzzle, IReadOnlyList<string> answers)
    {
        Verdict Judge(string answer)
        {
            puzzle.Set.Cancellation.ThrowIfCancellationRequested();
            return AnswerChecker.Check(puzzle.Puzzle, answer, puzzle.Set.Rules);
        }

        Verdict[] verdicts = [.. answers.Select(Judge)];
        int[] awarded = AnswerChecker.Award(verdicts);
        return [.. answers.Select((answer, index) => new CheckRecord(puzzle, answer, verdicts[index], awarded[index]))];
    }

    /// <summary>The verdict in a sentence or two.</summary>
    public string Describe()
    {
        if (!Verdict.IsValid)
            return $"Not valid. {Verdict.Reason}";

        return $"Valid: {Verdict.Value}, {(Verdict.Distance == 0 ? "exactly the target" : $"{Verdict.Distance} away")}, worth {Verdict.Points} points."
            + (Verdict.IsAsWritten ? "" : $" It was read as {Verdict.Reading}.")
            + (
                Verdict.Distance == 0 ? ""
                : IsBest ? " Nothing closer is possible."
                : BestDistance == 0 ? " The target can be made exactly."
                : $" The best possible is {BestDistance} away."
            );
    }
}
