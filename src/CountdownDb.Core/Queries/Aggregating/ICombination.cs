using System.Numerics;

namespace CountdownDb.Queries.Aggregating;

/// <summary>A way to combine values. Each is a type of its own, so that it gets loops of its own with no branch inside.</summary>
internal interface ICombination
{
    /// <summary>Returns the value that changes no total.</summary>
    static abstract T Neutral<T>()
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>;

    static abstract T Combine<T>(T one, T other)
        where T : unmanaged, IBinaryInteger<T>;

    static abstract Vector<T> Combine<T>(Vector<T> one, Vector<T> other);
}

internal readonly struct Addition : ICombination
{
    public static T Neutral<T>()
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T> => T.Zero;

    public static T Combine<T>(T one, T other)
        where T : unmanaged, IBinaryInteger<T> => one + other;

    public static Vector<T> Combine<T>(Vector<T> one, Vector<T> other) => one + other;
}

internal readonly struct Greatest : ICombination
{
    public static T Neutral<T>()
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T> => T.MinValue;

    public static T Combine<T>(T one, T other)
        where T : unmanaged, IBinaryInteger<T> => T.Max(one, other);

    public static Vector<T> Combine<T>(Vector<T> one, Vector<T> other) => Vector.Max(one, other);
}
