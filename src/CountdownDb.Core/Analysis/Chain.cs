using System.Runtime.CompilerServices;

namespace CountdownDb.Analysis;

/// <summary>How a term is built, as far as a player would notice.</summary>
internal enum Form : byte
{
    Tile,

    /// <summary>25, 50, 75, 100 and so on.</summary>
    RoundTile,

    /// <summary>75 + 3</summary>
    SumOnRoundTile,

    /// <summary>9 + 8</summary>
    SumOfTiles,

    /// <summary>9 × 8 + 1</summary>
    SumWithProduct,

    /// <summary>75 × 8</summary>
    ProductOfTiles,

    /// <summary>(75 + 3) × 8</summary>
    ProductWithSum,

    /// <summary>50 ÷ 25</summary>
    Quotient,
}

/// <summary>One term of a chain. An inverted one is subtracted or divided.</summary>
internal readonly record struct ChainPiece(long Value, float Effort, Form Form, bool Inverted)
{
    public bool IsTile => Form <= Form.RoundTile;
}

/// <summary>A sum or a product as a model sees it. A bare tile is a chain with no pieces.</summary>
internal readonly ref struct Chain(TermKind kind, long value, ReadOnlySpan<ChainPiece> pieces, int lead)
{
    public TermKind Kind { get; } = kind;

    public long Value { get; } = value;

    public ReadOnlySpan<ChainPiece> Pieces { get; } = pieces;

    /// <summary>The largest piece that is not inverted, where a person starts.</summary>
    public ref readonly ChainPiece Lead => ref Pieces[lead];

    public int OtherCount => Pieces.Length - 1;

    public static bool IsRound(long value) => (ulong)value % 25 == 0;

    /// <summary>
    /// Returns one of the pieces that are not the lead. It has no branch, since this is called for every piece of every solution.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly ChainPiece Other(int index) => ref Pieces[index + (index >= lead ? 1 : 0)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Form FindForm()
    {
        bool hasMade = false;
        bool inverts = false;
        foreach (ChainPiece piece in Pieces)
        {
            hasMade |= !piece.IsTile;
            inverts |= piece.Inverted;
        }
        return Kind switch
        {
            TermKind.Tile => IsRound(Value) ? Form.RoundTile : Form.Tile,
            TermKind.Sum when Lead.Form == Form.RoundTile => Form.SumOnRoundTile,
            TermKind.Sum => hasMade ? Form.SumWithProduct : Form.SumOfTiles,
            _ when inverts => Form.Quotient,
            _ => hasMade ? Form.ProductWithSum : Form.ProductOfTiles,
        };
    }
}
