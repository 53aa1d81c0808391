using System.Runtime.CompilerServices;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>Keeps each chain as a term, for longer chains.</summary>
internal readonly struct KeepingSink(List<PricedTerm> terms, bool takesSums) : IChainSink
{
    // A sum is kept to be a factor, and a factor of 1 would only pad its product.
    public bool Wants(int value) => value > 1 || !takesSums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(in ClosedChain chain) =>
        terms.Add(PriceList.TermOf(chain with { Inside = chain.Inside.With(chain.Value) }, takesSums));
}

/// <summary>Counts each sum as a solution.</summary>
internal readonly struct SumSolutionSink(SubsetTally tally) : IChainSink
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Wants(int value) => tally.Wants(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(in ClosedChain chain) => tally.AddSum(chain.Value, chain.EffortAsSolution, chain.Peak, chain.Traits, chain.Shape);
}

/// <summary>Counts each product as a solution.</summary>
internal readonly struct ProductSolutionSink(SubsetTally tally) : IChainSink
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Wants(int value) => tally.Wants(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(in ClosedChain chain) => tally.AddProduct(chain.Value, chain.EffortAsSolution, chain.Peak, chain.Traits, chain.Shape);
}

/// <summary>Gathers the products of all the tiles but one.</summary>
internal readonly struct ProductsForLastTileSink(LastTile lastTile) : IChainSink
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Wants(int value) => lastTile.MayUseProduct(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(in ClosedChain chain)
    {
        if (lastTile.Gather(chain))
            lastTile.JoinProducts();
    }
}

/// <summary>Gathers the sums of all the tiles but one.</summary>
internal readonly struct SumsForLastTileSink(LastTile lastTile) : IChainSink
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Wants(int value) => lastTile.MayUseSum(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(in ClosedChain chain)
    {
        if (lastTile.Gather(chain))
            lastTile.JoinSums();
    }
}
