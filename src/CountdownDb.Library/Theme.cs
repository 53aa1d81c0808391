namespace CountdownDb;

/// <summary>What makes a puzzle worth watching. A theme that names a trick says that every solution needs it.</summary>
public enum Theme
{
    /// <summary>The largest tile is large, and no solution uses it.</summary>
    Decoy,

    /// <summary>Every solution ends by multiplying or dividing.</summary>
    Factorise,

    /// <summary>Every solution multiplies by a sum, and ends by adding or subtracting.</summary>
    Split,

    /// <summary>Every solution multiplies two sums, each above 10.</summary>
    LongMultiply,

    /// <summary>Every solution makes a 1.</summary>
    MakeOne,

    /// <summary>Every solution divides, to get more than 1.</summary>
    Divide,

    /// <summary>Every solution divides by a large tile, to get more than 1.</summary>
    DivideByLarge,

    /// <summary>Every solution rests on 25 × 50 × 75 ÷ 100 = 937.5.</summary>
    Rule937,

    /// <summary>Every solution uses all the tiles.</summary>
    EveryTile,

    /// <summary>There is one solution.</summary>
    OneWay,

    /// <summary>Neither the number below the target nor the one above can be made.</summary>
    Island,

    /// <summary>It takes three operations or fewer, and is level 4 or 5.</summary>
    Gem,

    /// <summary>A number next to the target is easier by 50 points or more.</summary>
    SoNear,
}
