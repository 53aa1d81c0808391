using CountdownDb.EveryTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>A fact of the set, which is the same for all of its puzzles.</summary>
internal abstract class SetField(string name, CellKind kind, FieldCost cost, Func<PuzzleRecord, Cell> read)
    : NumberField(name, kind, cost, read)
{
    public override bool IsOfSet => true;

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen)
    {
        if (!range.Contains(ValueOf(results)))
            chosen.Clear();
    }

    public override bool TryReadColumn(SetResults results, Span<int> numbers)
    {
        numbers.Fill(ValueOf(results));
        return true;
    }

    protected abstract int ValueOf(SetResults results);
}

/// <summary>The tiles themselves.</summary>
internal sealed class TilesField() : PuzzleField("tiles", CellKind.Integers, FieldCost.Free, puzzle => puzzle.Tiles)
{
    public override bool IsOfSet => true;
}

/// <summary>Each different tile of the set in turn, so that it has no one value to show.</summary>
internal sealed class TileField() : PuzzleField("tile", CellKind.Integer, FieldCost.Free, _ => default)
{
    public override bool IsOfSet => true;
}

/// <summary>How many copies of one tile the set has, which a condition writes as has(75).</summary>
internal sealed class CopiesField : SetField
{
    // Tests of one field are joined into one, so each tile has a single field.
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<int, CopiesField> ByTile = [];

    private CopiesField(int tile)
        : base($"has({tile})", CellKind.Integer, FieldCost.Free, puzzle => puzzle.Tiles.Span.Count(tile)) => Tile = tile;

    public int Tile { get; }

    public static CopiesField Of(int tile) => ByTile.GetOrAdd(tile, wanted => new CopiesField(wanted));

    public override double UpperBound(Game game) => game.Size;

    protected override int ValueOf(SetResults results) => results.Set.Span.Count(Tile);
}

/// <summary>How many tiles are above 10.</summary>
internal sealed class LargeField() : SetField("large", CellKind.Integer, FieldCost.Free, puzzle => puzzle.Tiles.Large)
{
    public override double UpperBound(Game game) => game.Size;

    protected override int ValueOf(SetResults results) => results.Set.Large;
}

/// <summary>The smallest tile.</summary>
internal sealed class SmallestField() : SetField("smallest", CellKind.Integer, FieldCost.Free, puzzle => puzzle.Tiles[0])
{
    public override double UpperBound(Game game) => game.Pool.Values[^1];

    protected override int ValueOf(SetResults results) => results.Set[0];
}

/// <summary>The largest tile.</summary>
internal sealed class LargestField() : SetField("largest", CellKind.Integer, FieldCost.Free, puzzle => puzzle.Tiles.Span[^1])
{
    public override double UpperBound(Game game) => game.Pool.Values[^1];

    protected override int ValueOf(SetResults results) => results.Set.Span[^1];
}

/// <summary>Whether every tile is prime.</summary>
internal sealed class PrimesField() : SetField("primes", CellKind.Flag, FieldCost.Free, puzzle => puzzle.Tiles.AreAllPrime)
{
    public override double UpperBound(Game game) => 1;

    protected override int ValueOf(SetResults results) => results.Set.AreAllPrime ? 1 : 0;
}

/// <summary>How many of the game's targets the set reaches.</summary>
internal sealed class SolvableField() : SetField("solvable", CellKind.Integer, FieldCost.Solved, puzzle => (long?)puzzle.Set.Solvable)
{
    public override bool NeedsWholeRange => true;

    public override double UpperBound(Game game) => game.TargetCount;

    protected override int ValueOf(SetResults results) => results.Solvable;
}

/// <summary>Whether the set reaches every target of the game.</summary>
internal sealed class PerfectField() : SetField("perfect", CellKind.Flag, FieldCost.Solved, puzzle => Cell.Flag(puzzle.Set.IsPerfect))
{
    public override bool NeedsWholeRange => true;

    public override double UpperBound(Game game) => 1;

    protected override int ValueOf(SetResults results) => results.Solvable == results.Count ? 1 : 0;
}
