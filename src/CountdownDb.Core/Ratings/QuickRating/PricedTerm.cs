using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CountdownDb.Analysis;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// What a term costs in each role that it can have in a longer chain, in hundredths. A premium is what it costs on top when it turns out
/// to be the chain's largest term, so a chain can charge each term as it comes, and add one premium at the end.
/// <code>
///   lane    0            1         2            3         4            5         6         7
///           adjustment   premium   inner term   premium   multiplier   premium   divisor   known table
///           └── in the last sum ─┘ └─ in an inner sum ──┘ └──────────────── in a product ────────────┘
/// </code>
/// </summary>
internal readonly record struct RolePrices(Vector128<short> Lanes)
{
    public int Adjustment => Lanes[0];

    public int MainTermPremium => Lanes[1];

    public int InnerTerm => Lanes[2];

    public int InnerLeadPremium => Lanes[3];

    public int Multiplier => Lanes[4];

    public int MultiplicandPremium => Lanes[5];

    public int Divisor => Lanes[6];

    /// <summary>What it adds as a multiplier if the multiplicand is a multiple of 25.</summary>
    public int KnownTable => Lanes[7];

    /// <summary>A term's own effort is paid in every role, and is no part of a premium.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RolePrices OfEffort(int effort) => new(Vector128.Create((short)effort) & Vector128.Create(-1, 0, -1, 0, -1, 0, -1, 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RolePrices operator +(RolePrices one, RolePrices other) => new(one.Lanes + other.Lanes);
}

/// <summary>A tile or a chain, with all that a longer chain needs to know of it. Unlike a <see cref="Term{T}"/>, it has no links to follow.</summary>
internal struct PricedTerm
{
    /// <summary>The value of each chain inside it, for the test of padding. A term that is kept has its own value here too.</summary>
    public ValueLanes ChainValues;
    public RolePrices Prices;

    /// <summary>Its <see cref="ShapeCode"/>.</summary>
    public ulong Shape;
    public int Value;
    public int Peak;
    public Traits Traits;

    /// <summary>Its effort as a whole solution, apart from its tiles and its overshoot.</summary>
    public short EffortAsSolution;
    public Form Form;
    public FactorKinds AsMultiplier;
    public FactorKinds AsDivisor;
}

/// <summary>A chain that has just been given its last term. Its efforts are in hundredths.</summary>
internal readonly record struct ClosedChain(
    int Value,
    int Peak,
    Traits Traits,
    Form Form,
    int EffortAsTerm,
    int EffortAsSolution,
    ValueLanes Inside,
    ulong Shape
);

/// <summary>Takes the chains that are generated. Each kind of sink is a struct, so that the loops are compiled again for it with no call.</summary>
internal interface IChainSink
{
    /// <summary>Whether a chain of this value is worth testing and pricing.</summary>
    bool Wants(int value);

    void Take(in ClosedChain chain);
}
