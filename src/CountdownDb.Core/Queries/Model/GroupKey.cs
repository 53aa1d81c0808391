using CountdownDb.Where;

namespace CountdownDb.Queries.Model;

/// <summary>The values of the fields that a count goes by. A missing value comes before any other.</summary>
internal readonly record struct GroupKey(long First, long Second, long Third, long Fourth) : IComparable<GroupKey>
{
    public const int MaxFields = 4;

    /// <summary>The value of one field, or null if it is missing.</summary>
    public long? this[int index]
    {
        get
        {
            ReadOnlySpan<long> values = [First, Second, Third, Fourth];
            return values[index] == SqlArithmetic.Missing ? null : values[index];
        }
    }

    public GroupKey With(int index, long value)
    {
        Span<long> values = [First, Second, Third, Fourth];
        values[index] = value;
        return Of(values);
    }

    public static GroupKey Of(ReadOnlySpan<long> values)
    {
        Span<long> padded = stackalloc long[MaxFields];
        values.CopyTo(padded);
        return new GroupKey(padded[0], padded[1], padded[2], padded[3]);
    }

    public int CompareTo(GroupKey other) =>
        (First, Second, Third, Fourth).CompareTo((other.First, other.Second, other.Third, other.Fourth));
}
