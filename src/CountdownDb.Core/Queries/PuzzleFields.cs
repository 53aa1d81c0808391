using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.Ratings;
using CountdownDb.Rules;

namespace CountdownDb.Queries;

/// <summary>The output fields of puzzles and of sets.</summary>
internal static class PuzzleFields
{
    /// <summary>The fields that cost nothing once a set is solved.</summary>
    public const string Basic = "id,tiles,target,nearest,distance,operations";

    private static readonly string[] Analysed = ["peak", "solutions", "difficulty", "level", "technique", "chance"];

    public static FieldList<PuzzleRecord> Puzzles { get; } =
        new(
            new("id", CellKind.Text, puzzle => puzzle.Puzzle.Id),
            new("tiles", CellKind.Integers, puzzle => puzzle.Tiles),
            new("target", CellKind.Integer, puzzle => puzzle.Target),
            new("large", CellKind.Integer, puzzle => puzzle.Tiles.Large),
            new("nearest", CellKind.Integer, puzzle => puzzle.Nearest),
            new("distance", CellKind.Integer, puzzle => puzzle.Distance),
            new("operations", CellKind.Integer, puzzle => puzzle.Operations),
            new("peak", CellKind.Integer, puzzle => Cell.Big(puzzle.Peak)),
            new("expression", CellKind.Text, puzzle => puzzle.Simplest.ToString()),
            new("steps", CellKind.Texts, puzzle => Cell.List(ExpressionWriter.Steps(puzzle.Simplest))),
            new("postfix", CellKind.Text, puzzle => ExpressionWriter.Postfix(puzzle.Simplest)),
            new("solutions", CellKind.Integer, puzzle => puzzle.Solutions),
            new("difficulty", CellKind.Integer, puzzle => (long?)puzzle.Difficulty),
            new("level", CellKind.Integer, puzzle => (long?)puzzle.Level),
            new("technique", CellKind.Text, puzzle => puzzle.Technique?.Name()),
            new("method", CellKind.Text, puzzle => puzzle.Analysis?.Method.Expression.ToString()),
            new("hints", CellKind.Texts, puzzle => Cell.List(puzzle.Hints)),
            new("chance", CellKind.Integer, puzzle => (long?)puzzle.Chance)
        );

    public static FieldList<SetRecord> Sets { get; } =
        new(
            new("tiles", CellKind.Integers, set => set.Tiles),
            new("large", CellKind.Integer, set => set.Tiles.Large),
            new("solvable", CellKind.Integer, set => set.Solvable),
            new("perfect", CellKind.Flag, set => set.IsPerfect)
        );

    public static bool IsAnalysed(string field) => Analysed.Contains(field);

    /// <summary>Whether reading the field takes a search of its own, however much is stored.</summary>
    public static bool IsSearched(string field) => field is "expression" or "steps" or "postfix" or "method" or "hints";

    /// <summary>The basic fields, and those of the analysis that a search chooses or sorts by.</summary>
    public static string Default(Game game, Criteria criteria, string? sortField)
    {
        bool IsUsed(string field) => criteria.Given.ContainsKey(field) || field == sortField;
        bool IsShown(string field) =>
            IsUsed(field)
            || (field == "difficulty" && criteria.Tier is not null)
            || (field == "chance" && IsUsed("level") && game.Model != ModelNumber.First && TelevisedRound.Covers(game));
        return string.Join(',', [Basic, .. Analysed.Where(IsShown)]);
    }
}
