using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.OneTarget;

namespace CountdownDb.Analysis;

/// <summary>What all the solutions of one value add up to.</summary>
internal struct ValueTally
{
    public long Solutions;
    public double Chances;
    public long Peak;
    public int FewestTiles;
    public float MethodEffort;
    public Technique Technique;
}

/// <summary>One solution, with what it costs a person.</summary>
internal readonly record struct RatedTerm(int Term, float Effort, Technique Technique);

/// <summary>Rates each solution of a set, and sums them up by value.</summary>
/// <param name="keep">Where to list the solutions, if they are wanted one by one.</param>
internal sealed class SolutionTally<T>(DifficultyModel model, Parts parts, int low, ValueTally[] tallies, List<RatedTerm>? keep)
    where T : unmanaged, IBinaryInteger<T>
{
    private int _part;
    private float _twinBonus;
    private T _largestTile;

    /// <summary>Takes a solution as it is generated, and returns whether its term is still wanted afterward.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Take(int index, in Term<T> term, int part)
    {
        if (part != _part)
            Begin(part);

        // A tile above the result is given, and no climb.
        bool overshoots = term.Peak > term.Value && term.Peak > _largestTile;
        float effort = term.Effort - _twinBonus;
        if (overshoots)
            effort += model.Overshoot * DifficultyModel.Doublings(float.CreateTruncating(term.Peak) / float.CreateTruncating(term.Value));
        Technique technique =
            term.Technique == Technique.Divide && overshoots && term.Peak >= term.Value + term.Value ? Technique.Climb : term.Technique;

        ref ValueTally tally = ref tallies[int.CreateTruncating(term.Value) - low];
        if (tally.Solutions++ == 0)
            (tally.FewestTiles, tally.Peak, tally.Technique, tally.MethodEffort) = (parts.Size(part), long.MaxValue, technique, effort);
        if (tally.FewestTiles == parts.Size(part))
            tally.Peak = Math.Min(tally.Peak, long.CreateSaturating(term.Peak));
        if (technique.Rank() < tally.Technique.Rank() || (technique.Rank() == tally.Technique.Rank() && effort < tally.MethodEffort))
            (tally.Technique, tally.MethodEffort) = (technique, effort);
        tally.Chances += DifficultyModel.Chance(effort);
        keep?.Add(new RatedTerm(index, effort, technique));
        return keep is not null;
    }

    private void Begin(int part)
    {
        ReadOnlySpan<int> used = parts.Tiles(part);
        int ways = 1;
        for (int at = 0; at < used.Length; at++)
            ways *= parts.Tiles(parts.Whole).Count(used[at]) - used[..at].Count(used[at]);
        (_part, _twinBonus, _largestTile) = (part, model.Twins * DifficultyModel.Doublings(ways), T.CreateTruncating(used[^1]));
    }
}
