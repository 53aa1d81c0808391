using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Tests.Queries;

/// <summary>A field's reader for a column must agree with its reader for one puzzle. The cases come from the list of fields.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public class ConditionTests
{
    // The targets begin below the show's, and these tiles miss many of them.
    private static readonly Lazy<SetResults> Results = new(() =>
    {
        var plain = EveryTargetSolver.Solve(SetList.Of(TileSet.Of([1, 1, 2, 2, 4, 25])), new(90, 420), SolveRules.Standard, true, default)[
            0
        ];
        return plain with
        {
            Analysis = new Analyser(RatingModels.Numbered(ModelNumber.Latest)).Analyse(plain, SolveRules.Standard, default),
        };
    });

    // These tiles are too small for some themes. InterestTests holds each theme's column to its live value.
    private static readonly string[] Absent =
    [
        "rule_937",
        "long_multiply",
        "decoy",
        "divide",
        "divide_by_large",
        "make_one",
        "gem",
        "so_near",
    ];

    public static TheoryData<string> FieldsWithColumns =>
        [
            .. PuzzleFields
                .Numbers.Where(one => !one.IsOfSet && !PuzzleFields.IsSearched(one) && !Absent.Contains(one.Name))
                .Select(one => one.Name),
        ];

    [Theory]
    [MemberData(nameof(FieldsWithColumns))]
    public void A_column_and_a_single_puzzle_pass_the_same_ranges(string name)
    {
        var (field, results, dice) = ((NumberField)PuzzleFields.List[name], Results.Value, new Dice(1));
        PuzzleRecord[] unstored =
        [
            .. Enumerable
                .Range(results.FirstTarget, results.Count)
                .Select(target => PuzzleRecord.Of(new(results.Set, target), SolveRules.Standard)),
        ];
        long[] values = [.. unstored.Select(field.NumberOf).OfType<long>().Distinct()];
        Assert.True(values.Length > 1);
        int[] filled = new int[results.Count];
        Assert.True(field.TryReadColumn(results, filled));
        Assert.Equal(
            unstored.Select(one => field.NumberOf(one) ?? Where.SqlArithmetic.Missing),
            filled.Select(Where.ColumnArithmetic<int>.ToLong)
        );
        for (int round = 0; round < 30; round++)
        {
            (long one, long other) = (dice.Pick(values), dice.Pick(values));
            var range = dice.Pick(
                NumberRange.Only(one),
                NumberRange.From(one),
                new(0, one),
                new(Math.Min(one, other), Math.Max(one, other))
            );
            var condition = new InRange(field, range);
            ulong[] chosen = condition.Choose(results);
            Assert.Equal(unstored.Select(condition.Admits), unstored.Select((_, at) => Bits.Has(chosen, at)));
        }
    }

    [Fact]
    public void Every_criterion_is_kept_written_merged_and_split()
    {
        string text =
            "each-tile=2.. primes=true large=1 contains=7 without=3 no-pairs=true perfect=true solvable=9 unused=true "
            + string.Concat(CriterionOptions.OfFields.Select(one => $"{one.Option.Is(NumberRange.Only(1))} "))
            + "like=1-2:3 where=gem tier=hard";
        Criteria all = Asked.Criteria(text);
        Assert.Equal(CriterionOptions.All, all.Written.Select(written => written.Option));
        Assert.Equal([text, text, text], [all.Written.Key, all.Over(Criteria.None).Written.Key, Criteria.None.Over(all).Written.Key]);
        Assert.Equal(text.Split(' '), all.Split().Select(single => single.Written.Key));
    }

    [Fact]
    public void A_test_whose_column_is_missing_leaves_every_target_for_later() =>
        Assert.Equal(
            Results.Value.Count,
            Bits.Count(new InRange(PuzzleFields.Level, NumberRange.Only(5)).Choose(Results.Value with { Analysis = null }))
        );

    [Theory]
    [InlineData("distance=0..", nameof(FieldCost.Free))]
    [InlineData("target=500", nameof(FieldCost.Solved))]
    [InlineData("ops=5 peak=1000..", nameof(FieldCost.Analysed))]
    [InlineData("technique=divide peak=1000..", nameof(FieldCost.Rated))]
    public void A_condition_costs_as_much_as_its_dearest_field(string criteria, string cost) =>
        Assert.Equal(cost, $"{Asked.Filter(criteria).OnFields.Cost}");
}
