using CountdownDb.Analysis;

namespace CountdownDb.Ratings.Model2;

/// <summary>Where each group of weights begins. A group runs to the start of the next.</summary>
internal static class Price
{
    private const int Forms = (int)Form.Quotient + 1;

    /// <summary>Each tile that is used.</summary>
    public const int TileUsed = 0;

    /// <summary>How many are used, if five or more.</summary>
    public const int TileCount = TileUsed + Bands.Tiles;

    /// <summary>The largest tile that was dealt is left unused.</summary>
    public const int LargestUnused = TileCount + 2;

    /// <summary>Two, up to four, or more ways to pick those tiles.</summary>
    public const int Twins = LargestUnused + 1;

    /// <summary>The last sum, an inner sum or a product, by its 2, 3, 4 or more pieces.</summary>
    public const int Length = Twins + 3;

    /// <summary>The largest term of the last sum, by its form.</summary>
    public const int MainTerm = Length + (3 * 4);
    public const int MainRoundness = MainTerm + Forms;

    /// <summary>How far the main term is from the result.</summary>
    public const int Gap = MainRoundness + Bands.Roundnesses;

    /// <summary>The main term is above the result.</summary>
    public const int FromAbove = Gap + Bands.Sizes;

    /// <summary>Each other term of the last sum.</summary>
    public const int Adjustment = FromAbove + 1;
    public const int AdjustmentSize = Adjustment + Forms;
    public const int AdjustmentRoundness = AdjustmentSize + Bands.Sizes;

    /// <summary>In the last sum, or in an inner one.</summary>
    public const int Subtraction = AdjustmentRoundness + Bands.Roundnesses;

    /// <summary>The largest term of an inner sum.</summary>
    public const int InnerLead = Subtraction + 2;

    /// <summary>Each of its other terms.</summary>
    public const int InnerTerm = InnerLead + Forms;
    public const int InnerTermSize = InnerTerm + Forms;

    /// <summary>The largest factor of a product.</summary>
    public const int Multiplicand = InnerTermSize + Bands.Sizes;
    public const int MultiplicandValue = Multiplicand + Forms;

    /// <summary>Each other factor.</summary>
    public const int Multiplier = MultiplicandValue + Bands.Factors;
    public const int MultiplierValue = Multiplier + Forms;

    /// <summary>On top, if it takes a times table and the largest factor is a multiple of 25, whose tables players know.</summary>
    public const int KnownTable = MultiplierValue + Bands.Factors;

    /// <summary>Each divisor.</summary>
    public const int Divisor = KnownTable + 1;
    public const int DivisorSize = Divisor + Forms;

    /// <summary>What a product comes to.</summary>
    public const int ProductSize = DivisorSize + Bands.Sizes;

    /// <summary>The last step multiplies or divides.</summary>
    public const int EndsOnProduct = ProductSize + Bands.Sizes;

    /// <summary>How far the working passes the result.</summary>
    public const int Overshoot = EndsOnProduct + 1;

    /// <summary>On top, for a small result: each piece of the last chain. Only the 24 game prices these.</summary>
    public const int SmallAddend = Overshoot + Bands.Overshoots;
    public const int SmallFactor = SmallAddend + Forms;
    public const int SmallPieceSize = SmallFactor + Forms;
    public const int SmallInverse = SmallPieceSize + Bands.Sizes;

    /// <summary>The effort that rates 50. From here on, no solution pays them.</summary>
    public const int Middle = SmallInverse + 2;

    /// <summary>Points of difficulty for each unit of effort near the middle.</summary>
    public const int Slope = Middle + 1;

    /// <summary>Doublings of the odds against a round being solved, for each unit of effort.</summary>
    public const int OddsPerEffort = Slope + 1;

    /// <summary>Those doublings at no effort, for 0 to 4 large tiles.</summary>
    public const int OddsByLarge = OddsPerEffort + 1;
    public const int Count = OddsByLarge + 5;
}
