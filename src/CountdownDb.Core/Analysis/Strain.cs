using System.Globalization;

namespace CountdownDb.Analysis;

/// <summary>Grades how hard a method's multiplications are to do in the head. A division counts as the multiplication that undoes it.</summary>
internal static class Strain
{
    public const int Highest = 4;

    /// <summary>Two awkward factors can still be multiplied in the time, if the product is no larger than this.</summary>
    public const int LargestFairProduct = 1_200;

    /// <summary>Each grade in plain words, from 0 up.</summary>
    public static IReadOnlyList<string> Labels { get; } =
    ["no multiplying", "light multiplying", "moderate multiplying", "hard multiplying", "gruelling multiplying"];

    /// <summary>Returns the grade of the hardest step.</summary>
    /// <param name="steps">Each as it is written and saved, such as <c>75 * 8 = 600</c>.</param>
    public static int Of(IEnumerable<string> steps) => steps.Select(OfStep).DefaultIfEmpty(0).Max();

    private static int OfStep(string step) =>
        step.Split(' ') switch
        {
            [var left, "*", var right, "=", _] => OfProduct(Parse(left), Parse(right)),
            [_, "/", var divisor, "=", var quotient] => OfProduct(Parse(quotient), Parse(divisor)),
            _ => 0,
        };

    private static int OfProduct(UInt128 one, UInt128 other)
    {
        if (IsHandy(one) && IsHandy(other))
            return 1;
        if (IsHandy(one) || IsHandy(other))
            return 2;

        return one * other <= LargestFairProduct ? 3 : Highest;
    }

    /// <summary>Whether people know the number's times table, once any zeros at its end are set aside.</summary>
    public static bool IsHandy(UInt128 number)
    {
        while (number > 0 && number % 10 == 0)
            number /= 10;

        return number <= 12 || number == 15 || number == 25 || number == 75;
    }

    private static UInt128 Parse(string number) => UInt128.Parse(number, CultureInfo.InvariantCulture);
}
