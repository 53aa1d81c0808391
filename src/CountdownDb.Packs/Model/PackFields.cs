using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Packs.Model;

/// <summary>The output fields of a pack's puzzles. docs/schemas/pack.schema.json describes them.</summary>
internal static class PackFields
{
    public static FieldList<(Pack Pack, PackPuzzle Puzzle)> Puzzles { get; } =
        new(
            new("episode", CellKind.Integer, row => row.Puzzle.Episode),
            new("round", CellKind.Integer, row => row.Puzzle.Round),
            new("id", CellKind.Text, row => row.Puzzle.Puzzle.Id),
            new("tiles", CellKind.Integers, row => row.Puzzle.Tiles),
            new("target", CellKind.Integer, row => row.Puzzle.Target),
            new("large", CellKind.Integer, row => row.Puzzle.Tiles.Large),
            new("nearest", CellKind.Integer, row => row.Puzzle.Nearest),
            new("distance", CellKind.Integer, row => Math.Abs(row.Puzzle.Nearest - row.Puzzle.Target)),
            new("operations", CellKind.Integer, row => row.Puzzle.Operations),
            new("peak", CellKind.Integer, row => Cell.Big(row.Puzzle.Peak)),
            new("expression", CellKind.Text, row => row.Puzzle.Expression),
            new("steps", CellKind.Texts, row => Cell.List(row.Puzzle.Steps)),
            new("solutions", CellKind.Integer, row => row.Puzzle.Solutions),
            new("difficulty", CellKind.Integer, row => (long?)row.Puzzle.Difficulty),
            new("level", CellKind.Integer, row => (long?)row.Puzzle.Level),
            new("technique", CellKind.Text, row => row.Puzzle.Technique),
            new("method", CellKind.Text, row => row.Puzzle.Method),
            new("hints", CellKind.Texts, row => Cell.List(row.Puzzle.Hints)),
            new("alternatives", CellKind.Texts, row => Cell.List(row.Puzzle.Alternatives)),
            new("game", CellKind.Text, row => row.Puzzle.Game),
            new("pack", CellKind.Text, row => row.Pack.Name),
            new("title", CellKind.Text, row => row.Pack.Title),
            new("seed", CellKind.Integer, row => row.Pack.Seed),
            new("chance", CellKind.Integer, row => (long?)row.Puzzle.Chance),
            new("model", CellKind.Integer, row => row.Pack.Model),
            new("number", CellKind.Integer, row => row.Pack.Numbering.NumberOf(row.Puzzle.Episode)),
            new("date", CellKind.Text, row => row.Pack.Numbering.DateOf(row.Puzzle.Episode)?.Iso()) { IsDate = true },
            new("dealt", CellKind.Integers, row => Cell.List([.. row.Puzzle.Dealt.Select(tile => (long)tile)])),
            new("status", CellKind.Text, row => row.Pack.StatusOf(row.Puzzle).Name()),
            new("revision", CellKind.Integer, row => row.Pack.Revision),
            new("operators", CellKind.Text, row => row.Puzzle.Rules.Operators.Signs()),
            new("min_used", CellKind.Integer, row => row.Puzzle.Rules.MinUsed),
            new("fractions", CellKind.Flag, row => row.Puzzle.Rules.Fractions),
            new("tease", CellKind.Integer, row => (long?)row.Puzzle.Interest?.Tease),
            new("themes", CellKind.Words, row => Cell.Words(row.Puzzle.Interest?.Themes)),
            new("shape", CellKind.Text, row => row.Puzzle.Shape),
            new("method_steps", CellKind.Texts, row => Cell.List(row.Puzzle.Method is null ? null : row.Puzzle.MethodSteps)),
            new("strain", CellKind.Integer, row => (long?)row.Puzzle.Strain)
        );
}
