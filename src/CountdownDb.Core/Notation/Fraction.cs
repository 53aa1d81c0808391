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

    /// <summary>A whole number as a fraction.</summary>
    public static Fraction<T> Whole(T number) => new(number, T.One);

    /// <summary>Makes a fraction, and reduces it to lowest terms.</summary>
    /// <param name="bottom">The denominator, which must not be 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fraction<T> Reduce(T top, T bottom)
    {
        if (bottom == T.One)
            return new(top, bottom);

        // Euclid's algorithm finds the greatest common divisor.
        T divisor = T.Abs(top);
        T rest = T.Abs(bottom);
        while (rest != T.Zero)
        {
            T remainder = divisor % rest;
            divisor = rest;
            rest = remainder;
        }

        divisor = T.CopySign(divisor, bottom);
        return new(top / divisor, bottom / divisor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fraction<T> Multiply(Fraction<T> left, Fraction<T> right) =>
        checked(Reduce(left.Top * right.Top, left.Bottom * right.Bottom));

    /// <summary>The result of an operation, or null for a division by zero. A square has its number on both sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fraction<T>? Apply(Operation operation, Fraction<T> left, Fraction<T> right) =>
        checked(
            operation switch
            {
                Operation.Add => Reduce((left.Top * right.Bottom) + (right.Top * left.Bottom), left.Bottom * right.Bottom),
                Operation.Subtract => Reduce((left.Top * right.Bottom) - (right.Top * left.Bottom), left.Bottom * right.Bottom),
                Operation.Multiply or Operation.Square => Multiply(left, right),
                _ => right.IsZero ? null : Reduce(left.Top * right.Bottom, left.Bottom * right.Top),
            }
        );

    /// <summary>Writes it as in 7, -4 or 17/7.</summary>
    public override string ToString() => Bottom == T.One ? $"{Top}" : $"{Top}/{Bottom}";

    /// <summary>Writes it to stand beside a sign: in brackets if it is negative or not whole.</summary>
    public string AsOperand() => Bottom == T.One && Top >= T.Zero ? $"{this}" : $"({this})";
}
