using System.Collections.Immutable;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Checking;

/// <summary>A number that is there to be used: a tile, or the result of a step.</summary>
/// <param name="Positions">A bit for each of the set's tiles that has gone into it.</param>
internal sealed record Piece(Expression Working, int Positions)
{
    public Exact Value => Working.Number;
}

/// <summary>The numbers available part of the way through an answer. It never changes, so that a reading can be taken back.</summary>
internal sealed record Board(ImmutableList<Piece> Pieces, Piece? Last, int Steps, ImmutableList<Exact> Spent)
{
    public static Board Of(TileSet tiles) =>
        new([.. tiles.Items.Select((tile, position) => new Piece(Expression.Tile((uint)tile), 1 << position))], null, 0, []);

    public Board Take(Piece piece) => this with { Pieces = Pieces.Remove(piece), Spent = Spent.Add(piece.Value) };

    public Board Put(Piece piece) => this with { Pieces = Pieces.Add(piece), Last = piece };
}
