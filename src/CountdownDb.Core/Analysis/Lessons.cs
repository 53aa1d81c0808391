using System.Numerics;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Analysis;

/// <summary>A sentence that teaches the trick of a method, with the method's own numbers.</summary>
internal static class Lessons
{
    /// <summary>Returns a sentence about the cleverest of the tricks that every solution needs, or null if there is none to teach.</summary>
    public static string? For(Tricks needed, RatedSolution method)
    {
        Product[] products = [.. Products(method.Expression)];

        // Where some division by a large tile is needed, the method's may be the famous one.
        if (needed.HasFlag(Tricks.Rule937) || (needed.HasFlag(Tricks.DivideByLarge) && method.Tricks.HasFlag(Tricks.Rule937)))
            return $"25 × 50 × 75 ÷ 100 is 937.5, so the rest need only make up the gap of {Math.Abs((double)method.Expression.Value - 937.5)}. Never work out the large number.";

        if (needed.HasFlag(Tricks.DivideByLarge))
            return Cancelling(products.First(product => product.Value > 1 && product.Divisors.Exists(IsLarge)));
        if (needed.HasFlag(Tricks.LongMultiply))
            return BothFactors(products.First(product => product.Factors.Count(IsLongSum) >= 2));
        if (needed.HasFlag(Tricks.Divide))
            return Dividing(products.First(product => product.Value > 1 && product.Divisors.Count > 0));
        if (needed.HasFlag(Tricks.Factorise))
            return $"Look for its factors: {products[0].Value} is {products[0]}.";
        if (needed.HasFlag(Tricks.Split))
            return Splitting(products.First(product => product.Factors.Exists(IsSum)));
        if (needed.HasFlag(Tricks.MakeOne))
            return $"Make a 1 of your own: {ExpressionWriter.ForPrint($"{method.Expression.InOrder().Last(step => step.Value == 1)}")}.";

        return null;
    }

    private static bool IsSum(Expression term) => term.Operation is Operation.Add or Operation.Subtract;

    private static bool IsProduct(Expression term) => term.Operation is Operation.Multiply or Operation.Divide;

    private static bool IsLarge(Expression term) => term.Left is null && term.Value > TileSet.LargestSmall;

    private static bool IsLongSum(Expression term) => IsSum(term) && term.Value > 10;

    private static string Dividing(Product product) => $"One step must divide: {product} is {product.Value}.";

    private static string BothFactors(Product product) => $"Build both factors: {product.Value} is {product}.";

    private static string Cancelling(Product product)
    {
        UInt128 divisor = product.Divisors.First(IsLarge).Value;
        UInt128 Shared(Expression factor) => (UInt128)BigInteger.GreatestCommonDivisor(factor.Value, divisor);
        Expression partner = product.Factors.MaxBy(Shared)!;
        UInt128 top = partner.Value / Shared(partner);
        UInt128 bottom = divisor / Shared(partner);
        if (product.Factors.Count == 1 || Shared(partner) == 1)
            return $"Divide by the {divisor}: {product} is {product.Value}.";

        return $"Cancel first: {partner.Value} ÷ {divisor} is {top}{(bottom == 1 ? "" : $"/{bottom}")}, so {product} is {product.Value}.";
    }

    private static string? Splitting(Product product)
    {
        Expression sum = product.Factors.First(IsSum);
        (UInt128 times, UInt128 rest) = UInt128.DivRem(product.Value, sum.Value);

        if (rest != 0 || times == 1)
            return $"Adjust before you multiply: make {sum.Value}, for {product} is {product.Value}.";

        // Splitting helps only if it trades an awkward factor for a handy one. Nobody works out 80 × 12 by way of 81 × 12.
        Expression start = sum.LeftOperand;
        while (IsSum(start) && !Strain.IsHandy(start.Value))
            start = start.LeftOperand;

        UInt128 main = start.Value;
        if (Strain.IsHandy(sum.Value) || !Strain.IsHandy(main))
            return null;

        (char sign, UInt128 other) = sum.Value > main ? ('+', sum.Value - main) : ('−', main - sum.Value);

        return $"Split the multiplication: ({main} {sign} {other}) × {times} is {main * times} {sign} {other * times}.";
    }

    /// <summary>Every product chain of a solution, the outermost first.</summary>
    private static IEnumerable<Product> Products(Expression term)
    {
        if (!IsProduct(term))
            return term.Left is null ? [] : [.. Products(term.Left), .. Products(term.RightOperand)];

        Product product = new(term.Value, [], []);
        product.Add(term, divides: false);
        return [product, .. product.Factors.Concat(product.Divisors).SelectMany(Products)];
    }

    private sealed record Product(UInt128 Value, List<Expression> Factors, List<Expression> Divisors)
    {
        public void Add(Expression term, bool divides)
        {
            if (!IsProduct(term))
            {
                (divides ? Divisors : Factors).Add(term);
                return;
            }

            Add(term.LeftOperand, divides);
            Add(term.RightOperand, divides != (term.Operation == Operation.Divide));
        }

        public override string ToString() =>
            string.Join(" × ", Factors.Select(factor => factor.Value)) + string.Concat(Divisors.Select(divisor => $" ÷ {divisor.Value}"));
    }
}
