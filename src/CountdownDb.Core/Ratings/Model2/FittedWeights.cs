namespace CountdownDb.Ratings.Model2;

/// <summary>Written by the benchmarks' command fit, which docs/difficulty.md describes. A weight of 0 belongs to no solution.</summary>
internal static class FittedWeights
{
    public static float[] All =>
        [
            1.92f, // TileUsed: 1
            2.18f, // TileUsed: 2
            2.04f, // TileUsed: 10
            2.01f, // TileUsed: 25
            1.80f, // TileUsed: 50
            2.33f, // TileUsed: 75
            1.73f, // TileUsed: 100
            1.83f, // TileUsed: other
            -0.30f, // TileCount: 5
            -0.93f, // TileCount: more
            1.10f, // LargestUnused
            -0.37f, // Twins: 2 ways
            -0.58f, // Twins: up to 4
            -1.71f, // Twins: more
            0.15f, // Length: last sum of 2
            0.24f, // Length: last sum of 3
            0.17f, // Length: last sum of 4
            0.10f, // Length: last sum of more
            1.83f, // Length: inner sum of 2
            1.67f, // Length: inner sum of 3
            0.64f, // Length: inner sum of 4
            -0.41f, // Length: inner sum of more
            -0.49f, // Length: product of 2
            0.67f, // Length: product of 3
            1.33f, // Length: product of 4
            1.17f, // Length: product of more
            -0.31f, // MainTerm: Tile
            0.93f, // MainTerm: RoundTile
            0.00f, // MainTerm: SumOnRoundTile
            0.00f, // MainTerm: SumOfTiles
            0.00f, // MainTerm: SumWithProduct
            -0.33f, // MainTerm: ProductOfTiles
            -0.45f, // MainTerm: ProductWithSum
            0.83f, // MainTerm: Quotient
            -0.87f, // MainRoundness: hundreds
            -0.16f, // MainRoundness: 25s
            0.67f, // MainRoundness: tens
            1.03f, // MainRoundness: none
            -1.08f, // Gap: up to 1
            -1.16f, // Gap: up to 2
            -0.70f, // Gap: up to 5
            -0.36f, // Gap: up to 10
            -0.15f, // Gap: up to 15
            0.12f, // Gap: up to 25
            0.07f, // Gap: up to 50
            0.15f, // Gap: up to 100
            0.84f, // Gap: up to 250
            1.08f, // Gap: up to 500
            0.97f, // Gap: up to 1000
            0.89f, // Gap: larger
            1.21f, // FromAbove
            0.78f, // Adjustment: Tile
            1.73f, // Adjustment: RoundTile
            0.00f, // Adjustment: SumOnRoundTile
            0.00f, // Adjustment: SumOfTiles
            0.00f, // Adjustment: SumWithProduct
            -0.16f, // Adjustment: ProductOfTiles
            -0.97f, // Adjustment: ProductWithSum
            -0.56f, // Adjustment: Quotient
            -1.12f, // AdjustmentSize: up to 1
            -0.92f, // AdjustmentSize: up to 2
            -0.40f, // AdjustmentSize: up to 5
            -0.28f, // AdjustmentSize: up to 10
            -0.33f, // AdjustmentSize: up to 15
            -0.37f, // AdjustmentSize: up to 25
            -0.01f, // AdjustmentSize: up to 50
            0.11f, // AdjustmentSize: up to 100
            1.03f, // AdjustmentSize: up to 250
            1.15f, // AdjustmentSize: up to 500
            1.02f, // AdjustmentSize: up to 1000
            0.94f, // AdjustmentSize: larger
            0.85f, // AdjustmentRoundness: hundreds
            -0.26f, // AdjustmentRoundness: 25s
            0.15f, // AdjustmentRoundness: tens
            0.09f, // AdjustmentRoundness: none
            0.07f, // Subtraction: last sum
            0.26f, // Subtraction: inner sum
            0.48f, // InnerLead: Tile
            0.91f, // InnerLead: RoundTile
            0.00f, // InnerLead: SumOnRoundTile
            0.00f, // InnerLead: SumOfTiles
            0.00f, // InnerLead: SumWithProduct
            0.59f, // InnerLead: ProductOfTiles
            0.80f, // InnerLead: ProductWithSum
            0.96f, // InnerLead: Quotient
            1.62f, // InnerTerm: Tile
            1.21f, // InnerTerm: RoundTile
            0.00f, // InnerTerm: SumOnRoundTile
            0.00f, // InnerTerm: SumOfTiles
            0.00f, // InnerTerm: SumWithProduct
            1.67f, // InnerTerm: ProductOfTiles
            0.52f, // InnerTerm: ProductWithSum
            0.46f, // InnerTerm: Quotient
            -1.13f, // InnerTermSize: up to 1
            -0.76f, // InnerTermSize: up to 2
            -0.04f, // InnerTermSize: up to 5
            0.43f, // InnerTermSize: up to 10
            0.34f, // InnerTermSize: up to 15
            0.77f, // InnerTermSize: up to 25
            1.41f, // InnerTermSize: up to 50
            1.39f, // InnerTermSize: up to 100
            0.99f, // InnerTermSize: up to 250
            0.80f, // InnerTermSize: up to 500
            0.68f, // InnerTermSize: up to 1000
            0.62f, // InnerTermSize: larger
            1.26f, // Multiplicand: Tile
            1.05f, // Multiplicand: RoundTile
            -0.28f, // Multiplicand: SumOnRoundTile
            0.21f, // Multiplicand: SumOfTiles
            0.45f, // Multiplicand: SumWithProduct
            0.00f, // Multiplicand: ProductOfTiles
            0.00f, // Multiplicand: ProductWithSum
            0.00f, // Multiplicand: Quotient
            -0.42f, // MultiplicandValue: 1
            0.24f, // MultiplicandValue: 2
            -0.59f, // MultiplicandValue: 3
            -0.92f, // MultiplicandValue: 4
            -0.52f, // MultiplicandValue: 5
            -0.58f, // MultiplicandValue: 6
            -0.52f, // MultiplicandValue: 7
            -0.25f, // MultiplicandValue: 8
            -0.05f, // MultiplicandValue: 9
            -0.81f, // MultiplicandValue: 10
            0.57f, // MultiplicandValue: 11
            0.69f, // MultiplicandValue: 12
            0.25f, // MultiplicandValue: 25
            0.30f, // MultiplicandValue: 50
            0.25f, // MultiplicandValue: 75
            0.21f, // MultiplicandValue: 100
            -0.14f, // MultiplicandValue: other 25s
            0.48f, // MultiplicandValue: other tens
            1.52f, // MultiplicandValue: 13 to 19
            1.15f, // MultiplicandValue: 21 to 49
            0.76f, // MultiplicandValue: 51 to 99
            -0.29f, // MultiplicandValue: 101 to 199
            1.37f, // MultiplicandValue: larger
            2.40f, // Multiplier: Tile
            1.84f, // Multiplier: RoundTile
            1.40f, // Multiplier: SumOnRoundTile
            0.50f, // Multiplier: SumOfTiles
            1.84f, // Multiplier: SumWithProduct
            0.00f, // Multiplier: ProductOfTiles
            0.00f, // Multiplier: ProductWithSum
            0.00f, // Multiplier: Quotient
            -2.08f, // MultiplierValue: 1
            -1.48f, // MultiplierValue: 2
            -0.42f, // MultiplierValue: 3
            -0.03f, // MultiplierValue: 4
            0.25f, // MultiplierValue: 5
            0.60f, // MultiplierValue: 6
            1.04f, // MultiplierValue: 7
            0.83f, // MultiplierValue: 8
            1.26f, // MultiplierValue: 9
            -0.86f, // MultiplierValue: 10
            1.30f, // MultiplierValue: 11
            0.60f, // MultiplierValue: 12
            -1.03f, // MultiplierValue: 25
            0.97f, // MultiplierValue: 50
            0.22f, // MultiplierValue: 75
            -0.14f, // MultiplierValue: 100
            0.01f, // MultiplierValue: other 25s
            0.16f, // MultiplierValue: other tens
            0.89f, // MultiplierValue: 13 to 19
            1.01f, // MultiplierValue: 21 to 49
            1.15f, // MultiplierValue: 51 to 99
            1.58f, // MultiplierValue: 101 to 199
            2.16f, // MultiplierValue: larger
            -0.87f, // KnownTable
            1.73f, // Divisor: Tile
            0.20f, // Divisor: RoundTile
            -0.21f, // Divisor: SumOnRoundTile
            -1.09f, // Divisor: SumOfTiles
            0.93f, // Divisor: SumWithProduct
            0.00f, // Divisor: ProductOfTiles
            0.00f, // Divisor: ProductWithSum
            0.00f, // Divisor: Quotient
            -0.46f, // DivisorSize: up to 1
            -0.29f, // DivisorSize: up to 2
            0.64f, // DivisorSize: up to 5
            0.54f, // DivisorSize: up to 10
            -0.26f, // DivisorSize: up to 15
            -0.39f, // DivisorSize: up to 25
            0.49f, // DivisorSize: up to 50
            0.38f, // DivisorSize: up to 100
            0.29f, // DivisorSize: up to 250
            0.23f, // DivisorSize: up to 500
            0.20f, // DivisorSize: up to 1000
            0.18f, // DivisorSize: larger
            -0.81f, // ProductSize: up to 1
            0.34f, // ProductSize: up to 2
            0.56f, // ProductSize: up to 5
            0.31f, // ProductSize: up to 10
            0.56f, // ProductSize: up to 15
            0.64f, // ProductSize: up to 25
            0.30f, // ProductSize: up to 50
            0.45f, // ProductSize: up to 100
            0.88f, // ProductSize: up to 250
            0.34f, // ProductSize: up to 500
            -0.42f, // ProductSize: up to 1000
            -0.47f, // ProductSize: larger
            -0.67f, // EndsOnProduct
            -0.76f, // Overshoot: up to 1.1 times
            -0.10f, // Overshoot: up to 1.3 times
            0.78f, // Overshoot: up to 2 times
            0.77f, // Overshoot: up to 4 times
            0.85f, // Overshoot: up to 12 times
            0.75f, // Overshoot: more
            -0.20f, // SmallAddend: Tile
            0.00f, // SmallAddend: RoundTile
            0.00f, // SmallAddend: SumOnRoundTile
            0.00f, // SmallAddend: SumOfTiles
            0.00f, // SmallAddend: SumWithProduct
            0.29f, // SmallAddend: ProductOfTiles
            0.97f, // SmallAddend: ProductWithSum
            1.03f, // SmallAddend: Quotient
            -1.31f, // SmallFactor: Tile
            0.00f, // SmallFactor: RoundTile
            0.00f, // SmallFactor: SumOnRoundTile
            -1.03f, // SmallFactor: SumOfTiles
            0.23f, // SmallFactor: SumWithProduct
            0.00f, // SmallFactor: ProductOfTiles
            0.00f, // SmallFactor: ProductWithSum
            0.00f, // SmallFactor: Quotient
            0.24f, // SmallPieceSize: up to 1
            0.62f, // SmallPieceSize: up to 2
            0.99f, // SmallPieceSize: up to 5
            0.72f, // SmallPieceSize: up to 10
            0.81f, // SmallPieceSize: up to 15
            0.52f, // SmallPieceSize: up to 25
            0.14f, // SmallPieceSize: up to 50
            -0.91f, // SmallPieceSize: up to 100
            -1.03f, // SmallPieceSize: up to 250
            -0.82f, // SmallPieceSize: up to 500
            -0.69f, // SmallPieceSize: up to 1000
            -0.62f, // SmallPieceSize: larger
            -0.18f, // SmallInverse: subtracted
            0.06f, // SmallInverse: divided
            15.73f, // Middle
            10.45f, // Slope
            0.88f, // OddsPerEffort
            -17.25f, // OddsByLarge: 0
            -14.90f, // OddsByLarge: 1
            -13.86f, // OddsByLarge: 2
            -14.08f, // OddsByLarge: 3
            -14.49f, // OddsByLarge: 4
        ];
}
