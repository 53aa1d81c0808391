using CountdownDb.Analysis;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>Asks a question of yes or no about each value's easiest solution, which is its method.</summary>
/// <param name="Values">The values to ask about, or null for the whole range.</param>
internal abstract record MethodSearch(IReadOnlyList<int>? Values)
{
    // In such a search a solution carries one of these in place of its technique.
    protected const int No = 0;
    protected const int Yes = 1;
    protected const int Doubtful = 2;

    /// <summary>Returns the answer for one value. It is null if the value cannot be made, or if solutions that tie could give either.</summary>
    public static bool? AnswerIn(QuickTally tally)
    {
        if (tally.Solutions == 0 || tally.HasTiedTechniques || (int)tally.Technique == Doubtful)
            return null;

        return (int)tally.Technique == Yes;
    }

    public abstract int VerdictOn(ulong shape, Traits traits, int peak);
}

/// <summary>Asks whether the method has a shape.</summary>
/// <param name="DoubtsOnes">Whether a solution that makes a 1 could be written in this shape though its code is another, or the reverse.</param>
internal sealed record ShapeSearch(ulong Code, bool DoubtsOnes, IReadOnlyList<int> Values) : MethodSearch(Values)
{
    public override int VerdictOn(ulong shape, Traits traits, int peak)
    {
        if (DoubtsOnes && traits.HasFlag((Traits)Tricks.MakeOne))
            return Doubtful;

        return shape == Code ? Yes : No;
    }
}

/// <summary>Asks whether the method's peak is above a limit.</summary>
internal sealed record PeakSearch(int Limit) : MethodSearch(Values: null)
{
    public override int VerdictOn(ulong shape, Traits traits, int peak) => peak > Limit ? Yes : No;
}
