using CountdownDb.Rules;

namespace CountdownDb;

/// <summary>Variations on the rules of the show, for one puzzle.</summary>
public sealed class SolveRules
{
    /// <summary>Squaring 1 changes nothing, so squares begin here.</summary>
    internal const int MinSquared = 2;

    /// <summary>The rules of the show, with whatever an initialiser changes.</summary>
    public SolveRules() { }

    /// <summary>A copy, with whatever an initialiser changes.</summary>
    internal SolveRules(SolveRules other)
    {
        Squares = other.Squares;
        MinUsed = other.MinUsed;
        MaxUsed = other.MaxUsed;
        Locked = other.Locked;
        Operators = other.Operators;
        Fractions = other.Fractions;
        UsesAll = other.UsesAll;
        Model = other.Model;
    }

    internal static SolveRules Standard { get; } = new();

    /// <summary>Any available number up to this may be squared, for one operation. 0 allows no squares.</summary>
    public long Squares { get; init; }

    /// <summary>The fewest tiles that a solution must use.</summary>
    public int MinUsed { get; init; } = 1;

    /// <summary>The most tiles that a solution may use.</summary>
    public int MaxUsed { get; init; } = Limits.PuzzleTiles;

    /// <summary>Tiles that a solution must use.</summary>
    public IReadOnlyList<int> Locked { get; init; } = [];

    /// <summary>The operations that a step may use.</summary>
    public Operators Operators { get; init; } = Operators.All;

    /// <summary>A step may give any rational number, zero and negatives included. This is for up to six tiles.</summary>
    public bool Fractions { get; init; }

    /// <summary>Every tile must be used, however many there are. <see cref="For"/> makes that a number before anything is solved.</summary>
    internal bool UsesAll { get; init; }

    /// <summary>The number of the model that rates solutions.</summary>
    internal int Model { get; init; } = ModelNumber.Latest;

    internal bool HasSquares => Squares >= MinSquared;

    /// <summary>Whether a step that only uses up tiles can be needed.</summary>
    internal bool AllowsPadding => MinUsed > 1 || UsesAll || Locked.Count > 0;

    /// <summary>Whether the rules differ from the show's in more than squares and the most tiles. The sweep knows no such rules.</summary>
    internal bool IsVariant => Operators != Operators.All || Fractions || AllowsPadding;

    /// <summary>Without +, tiles that must be used may make no legal number at all, as 3 − 3 does not.</summary>
    internal bool MayLackAnswer => AllowsPadding && !Allows(Operators.Add);

    /// <summary>
    /// Whether solutions can be counted and rated. That takes chains, whose terms can go in any order only if − comes
    /// with + and ÷ with ×.
    /// </summary>
    internal bool AreRated =>
        !HasSquares
        && !Fractions
        && (Allows(Operators.Add) || !Allows(Operators.Subtract))
        && (Allows(Operators.Multiply) || !Allows(Operators.Divide));

    /// <summary>The rules that differ from the show's, as options. Those that only a single puzzle can have are left out.</summary>
    internal WrittenOptions Definition =>
        new(
            HasSquares ? GameOptions.Squares.Is(Squares) : null,
            Operators != Operators.All ? GameOptions.Operators.Is(Operators) : null,
            MinUsed > 1 ? GameOptions.MinUsed.Is(MinUsed) : null,
            Fractions ? GameOptions.Fractions.Is(true) : null
        );

    internal bool Allows(Operators operators) => (Operators & operators) == operators;

    /// <summary>Whether they agree in every rule that a game can have.</summary>
    internal bool AreSameAs(SolveRules other) =>
        Squares == other.Squares && Operators == other.Operators && MinUsed == other.MinUsed && Fractions == other.Fractions;

    /// <summary>The rules for a puzzle of this many tiles, with <see cref="UsesAll"/> turned into a <see cref="MinUsed"/>.</summary>
    internal SolveRules For(int tiles) => UsesAll ? new(this) { MinUsed = tiles, UsesAll = false } : this;

    /// <summary>Whether a solution may use exactly these tiles.</summary>
    internal bool Permits(ReadOnlySpan<int> used)
    {
        foreach (int tile in Locked)
        {
            if (used.Count(tile) < CountLocked(tile))
                return false;
        }

        return used.Length >= MinUsed && used.Length <= MaxUsed;
    }

    /// <summary>Refuses rules that cannot be played with so many tiles.</summary>
    internal void Check(int tiles)
    {
        Limits.CheckSquares(Squares);
        if (Operators is 0 || (Operators & ~Operators.All) != 0)
            throw GameOptions.Operators.Refusal($"{Operators}", "give any of the four operations");

        if (MinUsed < 1 || MaxUsed < 1)
            throw new InputException(
                $"A solution uses one tile at least: give {GameOptions.MinUsed} and {GameOptions.MaxUsed} as 1 or more."
            );

        if (MinUsed > tiles)
            throw new InputException($"{GameOptions.MinUsed} is {MinUsed}, but there are only {tiles} tiles: lower it.");

        int required = Math.Max(MinUsed, Locked.Count);
        if (required > MaxUsed)
            throw new InputException($"{GameOptions.MaxUsed} is {MaxUsed}, but {required} tiles must be used: raise it.");

        if (Fractions && HasSquares)
            throw new InputException("The rules fractions and squares cannot be played together: drop one.");

        if (Fractions && tiles > Limits.FractionTiles)
            throw new InputException(
                $"The rule fractions is for up to {Limits.FractionTiles} tiles, and here there are {tiles}: drop it, or use fewer."
            );
    }

    /// <summary>Refuses rules that no solution from these tiles could meet.</summary>
    internal void Check(TileSet tiles)
    {
        Check(tiles.Count);
        foreach (int tile in Locked)
        {
            if (tiles.Span.Count(tile) < CountLocked(tile))
                throw new InputException($"{tile} is locked more often than it is dealt: lock only tiles from {tiles}.");
        }
    }

    private int CountLocked(int tile) => Locked.Count(locked => locked == tile);
}
