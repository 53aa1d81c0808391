using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Rows;

/// <summary>A set, and how many of the game's targets it reaches.</summary>
internal sealed record SetRecord(TileSet Tiles, int Solvable, bool IsPerfect)
{
    public static FieldList<SetRecord> Fields { get; } =
        new(
            new("tiles", CellKind.Integers, set => set.Tiles),
            new("large", CellKind.Integer, set => set.Tiles.Large),
            new("solvable", CellKind.Integer, set => set.Solvable),
            new("perfect", CellKind.Flag, set => set.IsPerfect)
        );
}
