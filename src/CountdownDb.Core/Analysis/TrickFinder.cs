using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.Rules;

namespace CountdownDb.Analysis;

/// <summary>Finds the tricks of one solution, by a small test for each.</summary>
internal readonly struct TrickFinder<T>(TermPool<T> pool)
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
{
    public const int LargestTimesTable = 10;

    // Each term of a multiplied-out product is of one of eight kinds, by which of 25, 50 and 75 it has as factors. This is the kind that
    // has all three.
    private const int HasAllThree = 7;

    /// <param name="leavesLarge">Whether the largest tile is large, and the solution has neither it nor a twin.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tricks Of(TermKind kind, T value, ReadOnlySpan<Link> links, bool leavesLarge)
    {
        Tricks inside = kind == TermKind.Tile ? Tricks.None : InChain(kind, value, links);
        return (kind == TermKind.Product ? (inside & ~Tricks.Split) | Tricks.Factorise : inside) | If(leavesLarge, Tricks.Decoy);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Tricks If(bool applies, Tricks trick) => applies ? trick : Tricks.None;

    private static bool IsLarge(in Term<T> term) => term.Kind == TermKind.Tile && term.Value > T.CreateTruncating(TileSet.LargestSmall);

    private static bool IsTile(in Term<T> term, int tile) => term.Kind == TermKind.Tile && term.Value == T.CreateTruncating(tile);

    private static bool IsLongSum(in Term<T> term) => term.Kind == TermKind.Sum && term.Value > T.CreateTruncating(LargestTimesTable);

    /// <summary>The tricks of a chain and of every chain inside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Tricks InChain(TermKind kind, T value, ReadOnlySpan<Link> links)
    {
        Tricks found = If(value == T.One, Tricks.MakeOne);
        int longSums = 0;
        foreach (Link link in links)
        {
            ref readonly Term<T> term = ref pool[link.Term];
            if (term.Tricks == Term<T>.TricksUnknown)
                pool.TricksOf(link.Term) = InChain(term.Kind, term.Value, pool.Links(term));
            found |= term.Tricks;

            if (kind != TermKind.Product)
                continue;

            if (link.Inverted)
            {
                found |= If(value > T.One, Tricks.Divide | If(IsLarge(term), Tricks.DivideByLarge));
                found |= If(IsTile(term, 100) && (MultipliedOut(kind, links) >> HasAllThree & 1) != 0, Tricks.Rule937);
            }
            else
            {
                // A chain worth 1 can be written either way up, so none of its terms is surely multiplied.
                found |= If(term.Kind == TermKind.Sum && value > T.One, Tricks.Split);
                longSums += IsLongSum(term) ? 1 : 0;
            }
        }

        return found | If(longSums >= 2, Tricks.LongMultiply);
    }

    /// <summary>Returns a mask with a bit for each kind of term that is left once the brackets have been multiplied out.</summary>
    private int MultipliedOut(in Term<T> term) =>
        term.Kind == TermKind.Tile
            ? 1 << ((IsTile(term, 25) ? 1 : 0) | (IsTile(term, 50) ? 2 : 0) | (IsTile(term, 75) ? 4 : 0))
            : MultipliedOut(term.Kind, pool.Links(term));

    private int MultipliedOut(TermKind kind, ReadOnlySpan<Link> links)
    {
        int kinds = kind == TermKind.Sum ? 0 : 1;
        foreach (Link link in links)
        {
            if (kind == TermKind.Sum)
                kinds |= MultipliedOut(pool[link.Term]);
            else if (!link.Inverted)
                kinds = Crossed(kinds, MultipliedOut(pool[link.Term]));
        }

        return kinds;
    }

    private static int Crossed(int ones, int others)
    {
        int kinds = 0;
        for (int one = 0; one <= HasAllThree; one++)
        {
            for (int other = 0; other <= HasAllThree; other++)
                kinds |= ((ones >> one) & (others >> other) & 1) << (one | other);
        }

        return kinds;
    }
}
