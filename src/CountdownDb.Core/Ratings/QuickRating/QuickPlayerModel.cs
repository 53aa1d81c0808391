using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.Ratings.Model2;
using CountdownDb.Rules;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// Model 2 with its released weights, and a quick way to tally a whole range. The quick way adds hundredths where the model adds floats,
/// so their last bits differ. Each value whose rating could turn on those bits is left to the exact way.
/// </summary>
internal sealed class QuickPlayerModel() : PlayerModel(FittedWeights.All)
{
    // The exact way rounds about eleven times in the last chain, whose sums stay below 32, so that each rounding is under a millionth.
    // Each inner chain adds six roundings of at most half that, and most are a quarter. With the roundings of the tiles and the weights,
    // an effort is out by about four millionths for each tile if every rounding is the worst, and a chance by 0.72 of that. The sums of a
    // very hard puzzle may be twice as large, and so may its error.
    private const double ChanceErrorPerTile = 3e-6;
    private const double ChancesOfVeryHard = 1.0 / (1 << 20);

    private const byte Unsure = byte.MaxValue;
    private const byte NotYetKnown = Unsure - 1;
    private const int BitsBelowBand = 16;

    private const int MinTiles = 4;

    // For fewer values than this, the exact way is quicker, since it looks for each one's last term directly.
    private const int MinValues = 8;

    // A generator is used again for its buffers and its terms. The bag gives a thread the one that it last had, if that is free.
    private readonly ConcurrentBag<QuickGenerator> _idle = [];

    private readonly byte[] _difficultyByBand = [.. Enumerable.Repeat(NotYetKnown, 1 << (31 - BitsBelowBand))];

    public override List<int>? TallyQuickly(
        TileSet tiles,
        SolveRules rules,
        int low,
        Span<ValueTally> tallies,
        CancellationToken cancellation
    )
    {
        int high = low + tallies.Length - 1;

        // The quick way does not look for the 937.5 rule, which takes all four of these tiles.
        bool mayHave937Rule = tiles.Span.Contains(25) && tiles.Span.Contains(50) && tiles.Span.Contains(75) && tiles.Span.Contains(100);
        if (mayHave937Rule || tallies.Length < MinValues || !Suits(tiles, rules, low, high))
            return null;

        QuickTally[] quick = Generate(tiles, rules, low, high, search: null, cancellation);
        List<int> tooClose = Rate(quick, tallies, low, tiles.Count);
        ArrayPool<QuickTally>.Shared.Return(quick);
        return tooClose;
    }

    public override bool?[] HaveShapeOf(
        Expression method,
        TileSet tiles,
        SolveRules rules,
        IReadOnlyList<int> values,
        CancellationToken cancellation
    )
    {
        (int low, int high) = (values.Min(), values.Max());
        if (!Suits(tiles, rules, low, high))
            return base.HaveShapeOf(method, tiles, rules, values, cancellation);

        ShapeSearch search = new(ShapeCode.Of(method), ShapeCode.HasLongQuotient(method), values);
        bool?[] answers = Answer(search, tiles, rules, low, high, cancellation);
        return [.. values.Select(value => answers[value - low])];
    }

    public override bool?[] HavePeakAbove(int limit, TileSet tiles, SolveRules rules, NumberRange values, CancellationToken cancellation)
    {
        (int low, int high) = ((int)values.Min, (int)values.Max);
        if (!Suits(tiles, rules, low, high))
            return base.HavePeakAbove(limit, tiles, rules, values, cancellation);

        return Answer(new PeakSearch(limit), tiles, rules, low, high, cancellation);
    }

    /// <summary>Returns a search's answer for each value of the range.</summary>
    private bool?[] Answer(MethodSearch search, TileSet tiles, SolveRules rules, int low, int high, CancellationToken cancellation)
    {
        QuickTally[] quick = Generate(tiles, rules, low, high, search, cancellation);
        bool?[] answers = new bool?[high - low + 1];
        for (int index = 0; index < answers.Length; index++)
            answers[index] = MethodSearch.AnswerIn(quick[index]);

        ArrayPool<QuickTally>.Shared.Return(quick);
        return answers;
    }

    /// <summary>Returns the tallies in an array that is borrowed from the shared pool.</summary>
    private QuickTally[] Generate(TileSet tiles, SolveRules rules, int low, int high, MethodSearch? search, CancellationToken cancellation)
    {
        QuickTally[] quick = ArrayPool<QuickTally>.Shared.Rent(high - low + 1);
        quick.AsSpan(0, high - low + 1).Fill(QuickTally.Empty);
        QuickGenerator generator = _idle.TryTake(out QuickGenerator? idle) ? idle : new();
        generator.Begin(this, tiles, rules, low, high, quick, search);
        generator.Run(cancellation);
        _idle.Add(generator);
        return quick;
    }

    /// <summary>The quick way knows nothing of padding that the rules allow, or of the prices of a small result.</summary>
    private static bool Suits(TileSet tiles, SolveRules rules, int low, int high) =>
        tiles.Count >= MinTiles
        && !rules.AllowsPadding
        && rules.MaxUsed >= tiles.Count
        && low >= Bill.SmallResult
        && FitsLimit(tiles.Span, high);

    // Nothing that some tiles make is above their product. A number on the way to a target is also at most the target times the product
    // of the other tiles, and so at most the square root of those two bounds multiplied.
    private static bool FitsLimit(ReadOnlySpan<int> tiles, int high)
    {
        double ofLargestKept = ProductOf(tiles[2..]);
        double ofAllButOne = (high + 1.0) * Math.Max(2, tiles[^1]);
        double onTheWay = Math.Sqrt((high + 1.0) * ProductOf(tiles));
        return Math.Max(ofLargestKept, Math.Max(ofAllButOne, onTheWay)) < QuickGenerator.ValueLimit;
    }

    private static double ProductOf(ReadOnlySpan<int> tiles)
    {
        double product = 1;
        foreach (int tile in tiles)
            product *= Math.Max(2, tile);

        return product;
    }

    /// <summary>Returns the difficulty if every sum of chances within the error has the same one, and otherwise <see cref="Unsure"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SureDifficulty(double chances, int tileCount)
    {
        // The leading bits of a float name a narrow band of numbers. Most bands lie within one difficulty, and so need no working out.
        int band = BitConverter.SingleToInt32Bits((float)chances) >> BitsBelowBand;
        ref byte known = ref _difficultyByBand[band];
        if (known == NotYetKnown)
        {
            float StartOf(int band) => BitConverter.Int32BitsToSingle(band << BitsBelowBand);
            known = (byte)DifficultyBetween(StartOf(band), StartOf(band + 1), Limits.AnalysisTiles);
        }

        return known == Unsure ? DifficultyBetween(chances, chances, tileCount) : known;
    }

    private int DifficultyBetween(double least, double most, int tileCount)
    {
        double error = tileCount * ChanceErrorPerTile * (least < ChancesOfVeryHard ? 2 : 1);
        int difficulty = Difficulty(least * (1 - error));
        return difficulty == Difficulty(most * (1 + error)) ? difficulty : Unsure;
    }

    /// <summary>Fills in the tallies, and returns the values that are too close to call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> Rate(QuickTally[] quick, Span<ValueTally> tallies, int low, int tileCount)
    {
        List<int> tooClose = [];
        tallies.Fill(ValueTally.Empty);
        for (int index = 0; index < tallies.Length; index++)
        {
            ref readonly QuickTally found = ref quick[index];
            if (found.Solutions == 0)
                continue;

            int difficulty = SureDifficulty(found.Chances, tileCount);
            if (difficulty == Unsure || found.HasTiedTechniques)
                tooClose.Add(low + index);

            ref ValueTally tally = ref tallies[index];
            tally.Solutions = found.Solutions;
            tally.Chances = found.Chances;
            tally.Peak = found.Peak;
            tally.Technique = found.Technique;
            tally.Tricks = found.Tricks;
            tally.Difficulty = (byte)difficulty;
        }

        return tooClose;
    }
}
