namespace CountdownDb.Analysis;

internal enum TermKind : byte
{
    Tile,
    Sum,
    Product,
}

/// <summary>A tile, or a chain of smaller terms: those added and subtracted, or those multiplied and divided.</summary>
internal struct Term<T>
    where T : unmanaged
{
    /// <summary>Means that the tricks have not been found yet. Only a whole solution can be a decoy, so no term needs that value.</summary>
    public const Tricks TricksUnknown = Tricks.Decoy;

    public T Value;

    /// <summary>The largest number that is met, in the order of working that keeps it lowest.</summary>
    public T Peak;

    /// <summary>A filter of this value and of every value inside it.</summary>
    public ValueFilter Values;

    /// <summary>What it costs inside another chain. Set only for a term that will stand in one.</summary>
    public float Effort;

    public Form Form;

    public int FirstLink;

    public byte LinkCount;

    public byte TileCount;

    /// <summary>A mask with a bit for each distinct tile whose value a chain in here also has.</summary>
    public byte EqualTiles;

    public TermKind Kind;

    public Technique Technique;

    /// <summary>The tricks of this chain and of the chains inside it.</summary>
    public Tricks Tricks;
}

/// <summary>One term of a chain, by its index in the pool. An inverted one is subtracted or divided.</summary>
internal readonly record struct Link(int Term, bool Inverted);
