using CountdownDb.Queries;

namespace CountdownDb.Packs;

/// <summary>A line of the list of packs.</summary>
internal sealed record PackSummary(string Name, string Title, long Episodes, long Puzzles, long Seed, string Created, string? Released)
{
    public static FieldList<PackSummary> Fields { get; } =
        new(
            new("name", CellKind.Text, pack => pack.Name),
            new("title", CellKind.Text, pack => pack.Title),
            new("episodes", CellKind.Integer, pack => pack.Episodes),
            new("puzzles", CellKind.Integer, pack => pack.Puzzles),
            new("seed", CellKind.Integer, pack => pack.Seed),
            new("created", CellKind.Text, pack => pack.Created),
            new("released", CellKind.Text, pack => pack.Released)
        );
}
