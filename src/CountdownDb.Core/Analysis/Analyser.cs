using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.EveryTarget;
using CountdownDb.OneTarget;
using CountdownDb.Rules;

namespace CountdownDb.Analysis;

/// <summary>Finds the solution counts, the peaks and the difficulties of puzzles with up to seven tiles, under rules that are rated.</summary>
internal sealed class Analyser(DifficultyModel model)
{
    /// <summary>Says, for a message, which puzzles <see cref="Covers"/> allows.</summary>
    public static string Scope =>
        $"for up to {Limits.AnalysisTiles} tiles, without squares or fractions, and with operators that have + beside − and × beside ÷";

    public static bool Covers(TileSet tiles, SolveRules rules) => tiles.Count <= Limits.AnalysisTiles && rules.AreRated;

    /// <summary>Analyses the nearest value of every target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SetAnalysis Analyse(SetResults results, SolveRules rules, CancellationToken cancellation)
    {
        // The nearest value never falls as the target rises. One more at each end gives every value both its neighbours.
        int low = Math.Max(1, results.Nearest(0) - 1);
        int count = results.Nearest(results.Count - 1) + 2 - low;

        // The working memory is borrowed, since new arrays for every set would push the terms out of the processor's cache.
        ValueTally[] borrowedTallies = ArrayPool<ValueTally>.Shared.Rent(count);
        long[] borrowedNumbers = ArrayPool<long>.Shared.Rent(results.Count);
        Span<ValueTally> tallies = borrowedTallies.AsSpan(0, count);
        TallyRange(results.Set, rules, low, tallies, cancellation);
        CompareNeighbours(tallies);

        int[] places = new int[results.Count];
        results.Misses.CopyTo<int>(places);
        for (int index = 0; index < places.Length; index++)
            places[index] = (places[index] == 0 ? results.FirstTarget + index : results.Nearest(index)) - low;

        Column[] columns = new Column[AnalysisColumn.All.Length];
        foreach (AnalysisColumn column in AnalysisColumn.All)
            columns[column.Index] = Pack(column, tallies, places, results.FirstTarget - low, borrowedNumbers.AsSpan(0, results.Count));

        ArrayPool<ValueTally>.Shared.Return(borrowedTallies);
        ArrayPool<long>.Shared.Return(borrowedNumbers);
        return new SetAnalysis(columns);
    }

    /// <summary>Analyses one value, which the tiles must be able to make.</summary>
    public ValueAnalysis Analyse(TileSet tiles, int value, SolveRules rules, CancellationToken cancellation = default) =>
        FitsLong(tiles, value) ? Analyse<long>(tiles, value, rules, cancellation) : Analyse<Int128>(tiles, value, rules, cancellation);

    /// <summary>
    /// Finds the method of every value in a range in one pass, which takes about as long as ten passes for one value each. A value that
    /// cannot be made is left out, and a method is written out only when it is read.
    /// </summary>
    public Dictionary<int, Lazy<RatedSolution>> Methods(
        TileSet tiles,
        int low,
        int high,
        SolveRules rules,
        CancellationToken cancellation
    ) =>
        FitsLong(tiles, high)
            ? Methods<long>(tiles, low, high, rules, cancellation)
            : Methods<Int128>(tiles, low, high, rules, cancellation);

    /// <summary>
    /// Returns the tally of one value, without the cost of listing its solutions. The tally is empty if the value cannot be made.
    /// </summary>
    public ValueTally Tally(TileSet tiles, int value, SolveRules rules, CancellationToken cancellation) =>
        value < 1 ? default : Tally(tiles, rules, value, value, cancellation)[0];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CompareNeighbours(Span<ValueTally> tallies)
    {
        const int Unmade = int.MaxValue;
        static int DifficultyAt(Span<ValueTally> tallies, int index) =>
            index >= 0 && index < tallies.Length && tallies[index].Solutions > 0 ? tallies[index].Difficulty : Unmade;
        for (int index = 0; index < tallies.Length; index++)
        {
            int easiest = Math.Min(DifficultyAt(tallies, index - 1), DifficultyAt(tallies, index + 1));
            tallies[index].Neighbours = Neighbours.Of(tallies[index].Difficulty, easiest == Unmade ? null : easiest);
        }
    }

    /// <param name="places">For each target, the index of its nearest value's tally.</param>
    /// <param name="firstPlace">The index of the first target's own tally.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Column Pack(AnalysisColumn column, ReadOnlySpan<ValueTally> tallies, int[] places, int firstPlace, Span<long> numbers)
    {
        long? ofMiss = column.OfMiss;
        TallyReader compute = column.Compute;
        for (int index = 0; index < numbers.Length; index++)
        {
            bool isMiss = places[index] != firstPlace + index;
            numbers[index] = isMiss && ofMiss is { } missed ? missed : compute(tallies[places[index]]);
        }

        return Column.Of(numbers);
    }

    private static bool FitsLong(TileSet tiles, int highest) =>
        tiles.Items.Aggregate(highest + 1.0, (max, tile) => max * Math.Max(2, tile)) < Math.Pow(2, 61);

    /// <summary>Tallies a range by the model's quick way wherever that is sure, and by the exact way everywhere else.</summary>
    private void TallyRange(TileSet tiles, SolveRules rules, int low, Span<ValueTally> tallies, CancellationToken cancellation)
    {
        if (model.TallyQuickly(tiles, rules, low, tallies, cancellation) is not { } unsure)
        {
            Tally(tiles, rules, low, low + tallies.Length - 1, cancellation).CopyTo(tallies);
            return;
        }

        foreach (int value in unsure)
            tallies[value - low] = Tally(tiles, value, rules, cancellation);
    }

    private ValueTally[] Tally(TileSet tiles, SolveRules rules, int low, int high, CancellationToken cancellation)
    {
        ValueTally[] tallies = new ValueTally[high - low + 1];
        if (FitsLong(tiles, high))
            Generate(TermPool<long>.OfThisThread(model), tiles, rules, low, tallies, null, cancellation);
        else
            Generate(TermPool<Int128>.OfThisThread(model), tiles, rules, low, tallies, null, cancellation);
        return tallies;
    }

    private ValueAnalysis Analyse<T>(TileSet tiles, int value, SolveRules rules, CancellationToken cancellation)
        where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
    {
        var pool = TermPool<T>.OfThisThread(model);
        ValueTally[] tally = new ValueTally[1];
        List<RatedTerm> found = [];
        Generate(pool, tiles, rules, value, tally, found, cancellation);
        TermPool<T> kept = new(model);
        IEnumerable<RatedSolution> solutions = found
            .ConvertAll(rated => rated with { Term = kept.Copy(pool, rated.Term) })
            .OrderBy(EaseOf)
            .Select(rated => WriteOut(kept, rated));
        return new ValueAnalysis(tally[0], model, solutions);
    }

    private Dictionary<int, Lazy<RatedSolution>> Methods<T>(
        TileSet tiles,
        int low,
        int high,
        SolveRules rules,
        CancellationToken cancellation
    )
        where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
    {
        var pool = TermPool<T>.OfThisThread(model);
        List<RatedTerm> found = [];
        Generate(pool, tiles, rules, low, new ValueTally[high - low + 1], found, cancellation);

        // Of two that are equally easy the first is kept, as it is by the sort of one value's solutions.
        Dictionary<int, RatedTerm> easiest = [];
        foreach (RatedTerm rated in found)
        {
            int value = int.CreateTruncating(pool[rated.Term].Value);
            if (!easiest.TryGetValue(value, out RatedTerm best) || EaseOf(rated).CompareTo(EaseOf(best)) < 0)
                easiest[value] = rated;
        }

        // This thread's pool is used again by its next search.
        TermPool<T> kept = new(model);
        Dictionary<int, Lazy<RatedSolution>> methods = [];
        foreach ((int value, RatedTerm rated) in easiest)
        {
            RatedTerm copy = rated with { Term = kept.Copy(pool, rated.Term) };
            methods[value] = new(() => WriteOut(kept, copy));
        }

        return methods;
    }

    /// <summary>Returns the key that orders solutions, with the easiest first.</summary>
    private (int Rank, float Effort) EaseOf(RatedTerm rated) => (model.OrdersByTechnique ? rated.Technique.Rank() : 0, rated.Effort);

    private RatedSolution WriteOut<T>(TermPool<T> pool, RatedTerm rated)
        where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T> =>
        new(model.Spoken(pool.ToExpression(rated.Term)), rated.Technique, rated.Effort, rated.Tricks);

    private void Generate<T>(
        TermPool<T> pool,
        TileSet tiles,
        SolveRules rules,
        int low,
        ValueTally[] tallies,
        List<RatedTerm>? keep,
        CancellationToken cancellation
    )
        where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
    {
        Array.Fill(tallies, ValueTally.Empty);
        Subsets subsets = new(tiles);
        SolutionTally<T> tally = new(model, pool, subsets, low, tallies, keep);
        int high = low + tallies.Length - 1;
        ChainGenerator<T> generator = new(pool, subsets, rules, T.CreateTruncating(low), T.CreateTruncating(high), tally);
        generator.Run(cancellation);
        Rate(tallies);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rate(Span<ValueTally> tallies)
    {
        foreach (ref ValueTally tally in tallies)
            tally.Difficulty = tally.Solutions == 0 ? default : (byte)model.Difficulty(tally.Chances);
    }
}
