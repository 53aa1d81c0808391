using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using CountdownDb.EveryTarget;

namespace CountdownDb.Where;

/// <summary>Does to whole columns, a vector at a time, what <see cref="SqlArithmetic"/> does to two numbers.</summary>
/// <typeparam name="T">A type that holds every value on the way. Its least value stands for a missing one.</typeparam>
internal static class ColumnArithmetic<T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    /// <summary>Each sign has a type of its own, so that it gets a loop of its own with no branch inside.</summary>
    private interface IOperation
    {
        /// <summary>Whether it deals with missing values itself. Otherwise a missing value on either side makes the result missing.</summary>
        static virtual bool HandlesMissing => false;

        static abstract Vector<T> Apply(Vector<T> left, Vector<T> right);
    }

    // Processors divide vectors of doubles alone, which is exact for numbers of 32 bits.
    private static bool DividesVectors => typeof(T) == typeof(int) && Avx.IsSupported && Vector<int>.Count == Vector256<int>.Count;

    public static T From(long number) => number == SqlArithmetic.Missing ? T.MinValue : T.CreateTruncating(number);

    public static long ToLong(T number) => number == T.MinValue ? SqlArithmetic.Missing : long.CreateTruncating(number);

    /// <summary>Leaves the results in the left column.</summary>
    /// <param name="right">A column that is as long, or one number for every row.</param>
    public static void Apply(Sign sign, Span<T> left, Span<T> right)
    {
        int done = sign switch
        {
            Sign.Add => Each<Sum>(left, right),
            Sign.Subtract => Each<Difference>(left, right),
            Sign.Multiply => Each<Product>(left, right),
            Sign.Divide when DividesVectors => Each<Quotient>(left, right),
            Sign.Remainder when DividesVectors => Each<Remainder>(left, right),
            Sign.Equal => Each<Equal>(left, right),
            Sign.Unequal => Each<Not<Equal>>(left, right),
            Sign.Less => Each<Less>(left, right),
            Sign.AtLeast => Each<Not<Less>>(left, right),
            Sign.Greater => Each<Greater>(left, right),
            Sign.AtMost => Each<Not<Greater>>(left, right),
            Sign.And => Each<And>(left, right),
            Sign.Or => Each<Or>(left, right),
            _ => 0,
        };
        for (int index = done; index < left.Length; index++)
            left[index] = From(sign.Apply(ToLong(left[index]), ToLong(right is [var only] ? only : right[index])));
    }

    /// <returns>How many numbers it has done. The few that fill no vector are left.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Each<TOperation>(Span<T> left, Span<T> right)
        where TOperation : struct, IOperation
    {
        Span<Vector<T>> ones = Unpacked.Vectors(left);
        Span<Vector<T>> others = Unpacked.Vectors(right);

        Vector<T> constant = new(right[0]);
        for (int index = 0; index < ones.Length; index++)
        {
            Vector<T> one = ones[index];
            Vector<T> other = index < others.Length ? others[index] : constant;
            Vector<T> result = TOperation.Apply(one, other);
            ones[index] = TOperation.HandlesMissing ? result : UnlessMissing(result, one, other);
        }

        return ones.Length * Vector<T>.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> Divide(Vector<T> left, Vector<T> right)
    {
        Vector256<int> dividends = left.AsVector256().AsInt32();
        Vector256<int> divisors = right.AsVector256().AsInt32();
        return Vector256
            .Create(Half(dividends.GetLower(), divisors.GetLower()), Half(dividends.GetUpper(), divisors.GetUpper()))
            .As<int, T>()
            .AsVector();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector128<int> Half(Vector128<int> dividends, Vector128<int> divisors) =>
            Avx.ConvertToVector128Int32WithTruncation(Avx.ConvertToVector256Double(dividends) / Avx.ConvertToVector256Double(divisors));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> UnlessByZero(Vector<T> result, Vector<T> divisor) =>
        Vector.ConditionalSelect(Vector.Equals(divisor, Vector<T>.Zero), new Vector<T>(T.MinValue), result);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> UnlessMissing(Vector<T> result, Vector<T> left, Vector<T> right)
    {
        Vector<T> missing = new(T.MinValue);
        return Vector.ConditionalSelect(Vector.Equals(Vector.Min(left, right), missing), missing, result);
    }

    private readonly struct And : IOperation
    {
        public static bool HandlesMissing => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<T> Apply(Vector<T> left, Vector<T> right)
        {
            Vector<T> eitherIsFalse = Vector.Equals(left, Vector<T>.Zero) | Vector.Equals(right, Vector<T>.Zero);
            return Vector.ConditionalSelect(eitherIsFalse, Vector<T>.Zero, UnlessMissing(Vector<T>.One, left, right));
        }
    }

    private readonly struct Or : IOperation
    {
        public static bool HandlesMissing => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<T> Apply(Vector<T> left, Vector<T> right) =>
            Vector.ConditionalSelect(IsTrue(left) | IsTrue(right), Vector<T>.One, UnlessMissing(Vector<T>.Zero, left, right));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector<T> IsTrue(Vector<T> values) =>
            ~(Vector.Equals(values, Vector<T>.Zero) | Vector.Equals(values, new Vector<T>(T.MinValue)));
    }

    private readonly struct Sum : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<T> Apply(Vector<T> left, Vector<T> right) => left + right;
    }

    private readonly struct Difference : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<T> Apply(Vector<T> left, Vector<T> right) => left - right;
    }

    private readonly struct Product : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<T> Apply(Vector<T> left, Vector<T> right) => left * right;
    }

    private readonly struct Quotient : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<T> Apply(Vector<T> left, Vector<T> right) => UnlessByZero(Divide(left, right), right);
    }

    private readonly struct Remainder : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<T> Apply(Vector<T> left, Vector<T> right) => UnlessByZero(left - (Divide(left, right) * right), right);
    }

    private readonly struct Equal : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<T> Apply(Vector<T> left, Vector<T> right) => Vector.Equals(left, right) & Vector<T>.One;
    }

    private readonly struct Less : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<T> Apply(Vector<T> left, Vector<T> right) => Vector.LessThan(left, right) & Vector<T>.One;
    }

    private readonly struct Greater : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<T> Apply(Vector<T> left, Vector<T> right) => Less.Apply(right, left);
    }

    private readonly struct Not<TComparison> : IOperation
        where TComparison : struct, IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<T> Apply(Vector<T> left, Vector<T> right) => TComparison.Apply(left, right) ^ Vector<T>.One;
    }
}
