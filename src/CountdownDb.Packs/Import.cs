using CountdownDb.Tables;

namespace CountdownDb.Packs;

/// <summary>One reading of a file of aired puzzles, or what a game in the studio recorded at one time.</summary>
/// <param name="Source">The file's name, or words that name the game.</param>
/// <param name="Created">Null for what version 1.0 recorded, which kept no note of it.</param>
internal sealed record Import(long Number, string Source, string? Created, long Puzzles)
{
    public static FieldList<Import> Fields { get; } =
        new(
            new("import", CellKind.Integer, import => import.Number),
            new("source", CellKind.Text, import => import.Source),
            new("created", CellKind.Text, import => import.Created),
            new("puzzles", CellKind.Integer, import => import.Puzzles)
        );
}
