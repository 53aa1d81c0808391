using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.OneTarget;
using CountdownDb.Rules;

namespace CountdownDb.Analysis;

/// <summary>What all the solutions of one value add up to.</summary>
internal struct ValueTally
{
    public long Solutions;
    public double Chances;
    public long Peak;
    public int MinTiles;

    /// <summary>
    /// The plainest technique that makes the value. The plainness orders solutions by their technique's rank, and then by their
    /// effort.
    /// </summary>
    public Technique Technique;
    public long Plainness;

    /// <summary>The tricks that every solution has.</summary>
    public Tricks Tricks;

    /// <summary>These two are filled in once all the solutions are in.</summary>
    public byte Difficulty;
    public byte Neighbours;

    /// <summary>The tally of a value that has no solution yet.</summary>
    public static ValueTally Empty =>
        new()
        {
            Peak = long.MaxValue,
            MinTiles = int.MaxValue,
            Plainness = long.MaxValue,
            Tricks = Tricks.All,
        };
}

/// <summary>One solution, with what it costs a person.</summary>
internal readonly record struct RatedTerm(int Term, float Effort, Technique Technique, Tricks Tricks);

/// <summary>Rates each solution of a set, and sums them up by value.</summary>
/// <param name="keep">Where to list the solutions, if they are wanted one by one.</param>
internal sealed class SolutionTally<T>(
    DifficultyModel model,
    TermPool<T> pool,
    Subsets subsets,
    int low,
    ValueTally[] tallies,
    List<RatedTerm>? keep
)
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
{
    private float _ofTiles;
    private int _size;
    private T _largestTile;
    private bool _leavesLarge;

    /// <summary>Whether each solution is to be listed, so that its term must be kept in the pool.</summary>
    public bool Keeps => keep is not null;

    /// <summary>Says which of the tiles the solutions that follow will use.</summary>
    public void Begin(int subset)
    {
        ReadOnlySpan<int> used = subsets.Tiles(subset);
        _size = used.Length;
        _ofTiles = model.OfTiles(used, subsets.Tiles(subsets.Whole));
        _largestTile = T.CreateTruncating(used[^1]);
        _leavesLarge = subsets.Distinct[^1] > Math.Max(used[^1], TileSet.LargestSmall);
    }

    /// <summary>Rates a solution that has just been generated, and adds it to its value's tally.</summary>
    /// <param name="term">Its index in the pool, if the solutions are listed.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(in Chain described, ReadOnlySpan<Link> links, T peak, Technique technique, int term)
    {
        // The processor cannot predict these choices, so most are made without branches. A tile that is above the result does not count
        // as overshooting it.
        T value = T.CreateTruncating(described.Value);
        bool overshoots = peak > T.Max(value, _largestTile);
        float overshoot = float.CreateTruncating(peak) / float.CreateTruncating(value) * (overshoots ? 1 : 0);
        float effort = model.OfSolution(described, _ofTiles, overshoot);
        bool climbs = (technique == Technique.Divide) & overshoots & (peak >= value + value);
        technique += (byte)(climbs ? Technique.Climb - Technique.Divide : 0);

        ref ValueTally tally = ref tallies[(int)described.Value - low];
        long plainness = ((long)technique.Rank() << 32) + PortableMath.Ordered(effort);
        tally.Technique = plainness < tally.Plainness ? technique : tally.Technique;
        tally.Plainness = Math.Min(tally.Plainness, plainness);
        tally.MinTiles = Math.Min(tally.MinTiles, _size);
        tally.Peak = Math.Min(tally.Peak, tally.MinTiles == _size ? long.CreateSaturating(peak) : long.MaxValue);
        tally.Chances += PortableMath.Halved(effort);
        tally.Solutions++;

        // Most values soon have solutions that share no trick, and the tricks of their other solutions then need not be found.
        if (tally.Tricks == Tricks.None && keep is null)
            return;
        Tricks tricks = new TrickFinder<T>(pool).Of(described.Kind, value, links, _leavesLarge);
        tally.Tricks &= tricks;
        keep?.Add(new RatedTerm(term, effort, technique, tricks));
    }
}
