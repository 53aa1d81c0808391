using CountdownDb.Tables;

namespace CountdownDb.Packs.History;

/// <summary>One import of a file of aired puzzles, or the rounds that a studio game recorded at one time.</summary>
/// <param name="Source">The file's name, or words that name the game.</param>
/// <param name="Created">When it was imported. Null for imports made by version 1.0, which did not record the time.</param>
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
