namespace CountdownDb.Ratings.QuickRating;

/// <summary>The first terms of a chain, summed up. Adding a term makes a new one, so a shorter chain stays as it was.</summary>
internal interface IOpenChain<TSelf>
    where TSelf : struct, IOpenChain<TSelf>
{
    static abstract Operators Operator { get; }

    static abstract Operators Inverse { get; }

    static abstract TermList TermsOf(SubsetTerms kept);

    /// <summary>Whether this chain, with one more term, could reach the context's bounds with a last term up to a value.</summary>
    bool MayReach(int value, bool inverted, int largestLast);

    /// <summary>Makes the chain with one more term. Returns false if some of its terms would cancel out, which is padding.</summary>
    bool TryAdd(in PricedTerm term, int tileCount, bool inverted, out TSelf longer);

    /// <summary>Ends the chain with each term of a list, and each sign, that brings it within the context's bounds.</summary>
    /// <param name="firstChoice">Twice the index of the first term to try, plus 1 if that may only be inverted.</param>
    void Finish<TSink>(TermList lasts, int firstChoice, ref TSink sink)
        where TSink : struct, IChainSink;
}
