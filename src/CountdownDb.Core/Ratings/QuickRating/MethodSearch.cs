using CountdownDb.Analysis;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>Asks whether the easiest solution of each of some values has a shape.</summary>
/// <param name="DoubtsOnes">Whether a solution that makes a 1 could be written in this shape though its code is another, or the reverse.</param>
internal sealed record ShapeSearch(ulong Code, bool DoubtsOnes, IReadOnlyList<int> Values)
{
    // In such a search a solution carries one of these in place of its technique.
    public const int OtherShape = 0;
    public const int SameShape = 1;
    public const int Doubtful = 2;

    public int VerdictOn(ulong code, Traits traits)
    {
        if (DoubtsOnes && traits.HasFlag((Traits)Tricks.MakeOne))
            return Doubtful;

        return code == Code ? SameShape : OtherShape;
    }
}
