using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CountdownDb.Analysis;
using CountdownDb.Ratings.Model2;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// The items of <see cref="Bill"/>, gathered by what they depend on, so that a term is priced by two look-ups. Every weight is a whole
/// number of hundredths, so these prices add up exactly and in any order.
/// </summary>
internal static class PriceList
{
    // Past this, only a value's last two digits matter to its bands.
    private const int LargestDistinctValue = 1_100;

    private static readonly short[] Weights = Array.ConvertAll(FittedWeights.All, weight => (short)Hundredths(weight));
    private static readonly RolePrices[] ByForm = [.. Enum.GetValues<Form>().Select(form => PricesOfForm((int)form))];
    private static readonly RolePrices[] ByValue =
    [
        .. Enumerable.Range(0, LargestDistinctValue + 100).Select(value => PricesOfValue(Math.Max(1, value))),
    ];
    private static readonly short[] ByProduct =
    [
        .. Enumerable.Range(0, LargestDistinctValue + 1).Select(value => Weights[Price.ProductSize + Bands.Size(value)]),
    ];
    private static readonly short[] ByGap = [.. Enumerable.Range(-LargestDistinctValue, (2 * LargestDistinctValue) + 1).Select(PriceOfGap)];

    private static readonly OvershootStep[] OvershootSteps =
    [
        .. Bands
            .OvershootLimits.ToArray()
            .Select(
                (limit, band) => new OvershootStep(new(limit), new(Weights[Price.Overshoot + band + 1] - Weights[Price.Overshoot + band]))
            ),
    ];

    public static readonly int LastSubtraction = Weights[Price.Subtraction];
    public static readonly int InnerSubtraction = Weights[Price.Subtraction + 1];
    public static readonly int EndsOnProduct = Weights[Price.EndsOnProduct];

    public static int Hundredths(float effort) => (int)MathF.Round(100 * effort);

    public static int OfLastSum(int terms) => OfLength(0, terms);

    public static int OfInnerSum(int terms) => OfLength(1, terms);

    public static int OfProduct(int terms) => OfLength(2, terms);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfProductSize(int value) => ByProduct[Math.Min(value, LargestDistinctValue)];

    /// <param name="gap">The last sum's main term minus its result.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfGap(int gap) => ByGap[Math.Clamp(gap, -LargestDistinctValue, LargestDistinctValue) + LargestDistinctValue];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> OfOvershoots(Vector<float> ratios)
    {
        // Each limit that a ratio passes adds the step from one band's price to the next's.
        Vector<int> prices = new(Weights[Price.Overshoot]);
        foreach (ref readonly OvershootStep step in OvershootSteps.AsSpan())
            prices += Vector.GreaterThan(ratios, step.Limit) & step.Rise;

        return prices;
    }

    /// <summary>Prices a chain, or a tile that is given as one, for every role.</summary>
    /// <param name="isSum">Whether it is a sum. Any other term that stands in a product is a tile.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PricedTerm TermOf(in ClosedChain chain, bool isSum)
    {
        uint value = (uint)chain.Value;
        RolePrices ofValue = ByValue[value <= LargestDistinctValue ? value : LargestDistinctValue + (value % 100)];
        return new PricedTerm
        {
            ChainValues = chain.Inside,
            Prices = RolePrices.OfEffort(chain.EffortAsTerm) + ByForm[(int)chain.Form] + ofValue,
            Shape = chain.Shape,
            Value = chain.Value,
            Peak = chain.Peak,
            Traits = chain.Traits,
            EffortAsSolution = (short)chain.EffortAsSolution,
            Form = chain.Form,
            AsMultiplier = FactorTable.AsMultiplier(isSum, chain.Value),
            AsDivisor = FactorTable.AsDivisor(isSum, chain.Value),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OfLength(int kind, int terms) =>
        Weights[Price.Length + (kind * Bill.Lengths) + Math.Min(terms - 2, Bill.Lengths - 1)];

    private static short PriceOfGap(int gap) =>
        (short)(Weights[Price.Gap + Bands.Size(Math.Abs(gap))] + (gap > 0 ? Weights[Price.FromAbove] : 0));

    private static RolePrices PricesOfForm(int form) =>
        WithPremiums(
            adjustment: Weights[Price.Adjustment + form],
            mainTerm: Weights[Price.MainTerm + form],
            innerTerm: Weights[Price.InnerTerm + form],
            innerLead: Weights[Price.InnerLead + form],
            multiplier: Weights[Price.Multiplier + form],
            multiplicand: Weights[Price.Multiplicand + form],
            divisor: Weights[Price.Divisor + form],
            knownTable: 0
        );

    private static RolePrices PricesOfValue(int value)
    {
        int size = Bands.Size(value);
        int knownTable = value > 3 && value != 10 ? Weights[Price.KnownTable] : 0;

        // Under a round multiplicand every factor is charged for its table, so the multiplicand's premium takes its own charge back.
        return WithPremiums(
            adjustment: Weights[Price.AdjustmentSize + size] + Weights[Price.AdjustmentRoundness + Bands.Roundness(value)],
            mainTerm: Weights[Price.MainRoundness + Bands.Roundness(value)],
            innerTerm: Weights[Price.InnerTermSize + size],
            innerLead: 0,
            multiplier: Weights[Price.MultiplierValue + Bands.Factor(value)],
            multiplicand: Weights[Price.MultiplicandValue + Bands.Factor(value)] - (Chain.IsRound(value) ? knownTable : 0),
            divisor: Weights[Price.DivisorSize + size],
            knownTable
        );
    }

    private static RolePrices WithPremiums(
        int adjustment,
        int mainTerm,
        int innerTerm,
        int innerLead,
        int multiplier,
        int multiplicand,
        int divisor,
        int knownTable
    )
    {
        int[] lanes =
        [
            adjustment,
            mainTerm - adjustment,
            innerTerm,
            innerLead - innerTerm,
            multiplier,
            multiplicand - multiplier,
            divisor,
            knownTable,
        ];
        return new RolePrices(Vector128.Create(Array.ConvertAll(lanes, price => (short)price)));
    }

    private readonly record struct OvershootStep(Vector<float> Limit, Vector<int> Rise);
}
