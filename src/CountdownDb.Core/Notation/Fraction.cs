using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.Notation;

/// <summary>An exact rational number in lowest terms, with its sign on top. Arithmetic that would not fit its type throws.</summary>
internal readonly record struct Fraction<T>(T Top, T Bottom)
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>
{
    public bool IsZero => Top == T.Zero;

    /// <summary>Whether the show's rules would allow it.</summary>
    public bool IsPositiveWhole => Bottom == T.One && Top > T.Zero;

    /// <summary>Its size without its sign, rounded up.</summary>
    public T Magnitude => Bottom == T.One ? T.Abs(Top) : (T.Abs(Top) / Bottom) + T.One;

    public static Fraction<T> Whole(T number) => new(number, T.One);

    /// <param name="bottom">Not 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fraction<T> Of(T top, T bottom)
    {
        if (bottom == T.One)
            return new(top, bottom);

        (T divisor, T rest) = (T.Abs(top), T.Abs(bottom));
        while (rest != T.Zero)
            (divisor, rest) = (rest, divisor % rest);

        divisor = T.CopySign(divisor, bottom);
        return new(top / divisor, bottom / divisor);
    }

    /// <summary>Null for a division by zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fraction<T>? Apply(Operation operation, Fraction<T> left, Fraction<T> right) =>
        checked(
            operation switch
            {
                Operation.Add => Of((left.Top * right.Bottom) + (right.Top * left.Bottom), left.Bottom * right.Bottom),
                Operation.Subtract => Of((left.Top * right.Bottom) - (right.Top * left.Bottom), left.Bottom * right.Bottom),
                Operation.Multiply or Operation.Square => Of(left.Top * right.Top, left.Bottom * right.Bottom),
                _ => right.IsZero ? null : Of(left.Top * right.Bottom, left.Bottom * right.Top),
            }
        );

    /// <summary>Such as 7, -4 or 17/7.</summary>
    public override string ToString() => Bottom == T.One ? $"{Top}" : $"{Top}/{Bottom}";

    /// <summary>In brackets where it could be misread beside a sign.</summary>
    public string AsOperand() => Bottom == T.One && Top >= T.Zero ? $"{this}" : $"({this})";
}
