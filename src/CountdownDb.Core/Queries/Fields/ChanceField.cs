using System.Runtime.CompilerServices;
using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>The percentage of such televised rounds that are solved.</summary>
internal sealed class ChanceField() : NumberField("chance", CellKind.Integer, FieldCost.Rated, puzzle => (long?)puzzle.Chance)
{
    public override OptionInfo<NumberList> Criterion { get; } =
        RangeOption.Of("chance", "The percentage of such televised rounds that are solved", "Solved on television, %", "30-60");

    public override NumberRange Targets => TelevisedRound.Targets;

    public override double UpperBound(Game game) => 100;

    /// <summary>A game with other tiles may still have some sets that the show could deal.</summary>
    public override bool CanBeMeasuredIn(Game game) => game is { IsPlain: true, HasAnalysis: true, Model: not ModelNumber.First };

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen) =>
        TelevisedRound.FilterColumn(range, results, chosen);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryReadColumn(SetResults results, Span<int> numbers)
    {
        if (!TryCopy(AnalysisColumn.Difficulties.In(results), numbers))
            return false;

        if (!TelevisedRound.CanDeal(results.Set))
        {
            numbers.Fill(MissingInColumn);
            return true;
        }

        int[] chanceByDifficulty = TelevisedRound.ChancesByDifficulty(results.Set.Large);
        foreach (ref int number in numbers)
            number = chanceByDifficulty[number];

        // Nobody solves a target that cannot be made.
        ulong[] impossible = Bits.Run(Bits.WordsFor(results.Count), 0, numbers.Length - 1);
        results.Misses.Filter(NumberRange.From(1), impossible);
        for (int index = Bits.Next(impossible, 0); index >= 0; index = Bits.Next(impossible, index + 1))
            numbers[index] = 0;

        int firstTelevised = (int)Math.Clamp(Targets.Min - results.FirstTarget, 0, numbers.Length);
        int endOfTelevised = (int)Math.Clamp(Targets.Max + 1 - results.FirstTarget, 0, numbers.Length);
        numbers[..firstTelevised].Fill(MissingInColumn);
        numbers[endOfTelevised..].Fill(MissingInColumn);
        return true;
    }

    protected override Message? WhyNotIn(Game game)
    {
        if (game.Model == ModelNumber.First)
            return $"Model 1 has no chance: drop {GameOptions.Model}, or choose by {PuzzleFields.Level.Criterion} instead.";
        if (!TelevisedRound.Covers(game))
            return $"The chance exists for six of the show's own tiles under its rules, so not in {game}: choose by tier or level instead.";
        return null;
    }
}
