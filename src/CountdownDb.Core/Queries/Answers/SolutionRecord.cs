using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Answers;

/// <summary>One of a puzzle's distinct solutions, and the output fields of one. Its operations and peak are its own.</summary>
internal sealed record SolutionRecord(PuzzleRecord Puzzle, int Rank, RatedSolution Solution)
{
    public const string DefaultFields = "id,tiles,target,nearest,distance,rank,operations,expression,steps,technique";

    public static FieldList<SolutionRecord> Fields { get; } =
        new([
            .. PuzzleFields
                .List.Pick("id,tiles,target,nearest,distance,solutions,difficulty,level")
                .Select(field => field.Inside<SolutionRecord>(row => row.Puzzle)),
            new("rank", CellKind.Integer, row => row.Rank),
            new("operations", CellKind.Integer, row => row.Solution.Expression.Operations),
            new("peak", CellKind.Integer, row => Cell.Big(row.Solution.Expression.Peak)),
            new("expression", CellKind.Text, row => row.Solution.Expression.ToString()),
            new("steps", CellKind.Texts, row => Cell.List(ExpressionWriter.Steps(row.Solution.Expression))),
            new("postfix", CellKind.Text, row => ExpressionWriter.Postfix(row.Solution.Expression)),
            new("technique", CellKind.Text, row => row.Solution.Technique.Name()),
            PuzzleFields.List["chance"].Inside<SolutionRecord>(row => row.Puzzle),
        ]);

    /// <summary>Returns a puzzle's solutions, the easiest first.</summary>
    public static IEnumerable<SolutionRecord> Of(PuzzleRecord puzzle) =>
        puzzle.Analysis?.Solutions.Select((solution, index) => new SolutionRecord(puzzle, index + 1, solution))
        ?? throw new InputException(
            ProblemCode.NotInGame,
            $"All solutions are listed {Analyser.Scope}{Remedy.SimplestInstead.Joined(": ")}."
        );
}
