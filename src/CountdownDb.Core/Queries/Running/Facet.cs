using CountdownDb.Analysis;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Themes;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;

namespace CountdownDb.Queries.Running;

/// <summary>A criterion with so few values that a form can list them all, each with how many puzzles it would give.</summary>
/// <param name="CountedField">The field that one count goes by, to give the counts of all the choices.</param>
/// <param name="Replace">Returns some criteria with this criterion replaced, or removed if the values are null.</param>
/// <param name="ChoicesIn">Returns the values that it can have in a game. There are none if the game lacks the field.</param>
internal sealed record Facet(
    OptionInfo<NumberList> Criterion,
    NumberField CountedField,
    Func<Criteria, NumberList?, Criteria> Replace,
    Func<Game, IEnumerable<NumberRange>> ChoicesIn
)
{
    public static Facet Themes { get; } =
        new(
            PuzzleFields.Themes.Criterion,
            PuzzleFields.ThemeBits,
            (criteria, themes) => criteria.With(PuzzleFields.Themes, themes),
            game => game.HasAnalysis ? Each(0, PuzzleThemes.All.Count - 1) : []
        );

    public static IReadOnlyList<Facet> All { get; } =
    [
        new(
            SetCriterionOptions.Large,
            PuzzleFields.Large,
            (criteria, large) => criteria.WithLarge(large),
            game => Each(game.LargeTileCounts.Min, game.LargeTileCounts.Max)
        ),
        Of(PuzzleFields.Level, PuzzleFields.Level.Criterion, game => game.HasAnalysis ? Each(1, DifficultyModel.Levels) : []),
        Of(PuzzleFields.Operations, PuzzleFields.Operations.Criterion, StepCounts),
        Of(PuzzleFields.Technique, PuzzleFields.Technique.Criterion, game => game.HasAnalysis ? Each(0, Techniques.Names.Count - 1) : []),
        Themes,
    ];

    /// <summary>Returns the query that counts by this facet, with the other criteria as they are.</summary>
    /// <param name="seed">The seed of the sample, in a game that is too large to count.</param>
    public CountQuery ToQuery(QueryFilter filter, long seed) =>
        new(filter.With(Replace(filter.Criteria, null)), new Grouping([CountedField]), seed);

    /// <summary>Returns, for each choice, how many puzzles match with it as this criterion.</summary>
    /// <param name="plan">The plan of a query from <see cref="ToQuery"/>.</param>
    public List<(NumberRange Choice, Estimate Count)> Count(CountQuery query, QueryPlan plan, SearchControl control)
    {
        IEnumerable<NumberRange> choices = ChoicesIn(query.Game);

        // A tier is a third of what the other criteria give, so it lies elsewhere for each choice.
        if (query.Filter.Criteria.Tier is not null)
            return [.. choices.Select(choice => (choice, CountByItself(choice)))];

        List<GroupCount> groups = new PuzzleCounter(plan, control).Run(query);
        return [.. choices.Select(choice => (choice, AddUp(groups, choice)))];

        Estimate CountByItself(NumberRange choice)
        {
            CountQuery single = new(query.Filter.With(Replace(query.Filter.Criteria, choice)), sampleSeed: query.SampleSeed);
            return new PuzzleCounter(plan.Replan(single), control).Run(single)[0].Estimate;
        }
    }

    private static Facet Of(NumberField field, OptionInfo<NumberList> criterion, Func<Game, IEnumerable<NumberRange>> choicesIn) =>
        new(criterion, field, (criteria, values) => criteria.With(field, values), choicesIn);

    private static IEnumerable<NumberRange> Each(long first, long last)
    {
        for (long value = first; value <= last; value++)
            yield return NumberRange.Only(value);
    }

    /// <summary>Squaring is a step that uses up no tile, so with squares there is a last choice for any larger number.</summary>
    private static IEnumerable<NumberRange> StepCounts(Game game)
    {
        IEnumerable<NumberRange> counts = Each(0, game.Size - 1);
        return game.Rules.HasSquares ? counts.Append(NumberRange.From(game.Size)) : counts;
    }

    private Estimate AddUp(List<GroupCount> groups, NumberRange choice)
    {
        List<GroupCount> ofChoice = groups.FindAll(group => BelongsTo(choice, group.Key.First));

        // A choice that a sample missed may still have matches, so its count must not pass for an exact 0.
        if (ofChoice.Count == 0)
            return new Estimate(0, Error: groups.Exists(group => group.Estimate.Error > 0) ? 1u : 0u);

        return ofChoice.Select(group => group.Estimate).Aggregate((sum, more) => sum.Plus(more));
    }

    private bool BelongsTo(NumberRange choice, long value)
    {
        if (CountedField != PuzzleFields.ThemeBits)
            return choice.Contains(value);

        long bitOfTheme = 1L << (int)choice.Min;
        return (value & bitOfTheme) != 0;
    }
}
