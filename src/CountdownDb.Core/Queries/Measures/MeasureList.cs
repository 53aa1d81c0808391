using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Rules;
using CountdownDb.Where;

namespace CountdownDb.Queries.Measures;

/// <summary>Measures as a user wrote them, such as "avg(difficulty) AS mean, max(peak)", before they are checked against a game.</summary>
internal sealed class MeasureList
{
    public const int MaxMeasures = 16;

    private readonly Item[] _items;

    private MeasureList(Item[] items) => _items = items;

    /// <summary>Just the number of puzzles, under the name count.</summary>
    public static MeasureList Count { get; } = new([new Item("count", MeasureFunction.Count, Constant.One)]);

    public static MeasureList Parse(string written)
    {
        WhereText text = new(written, "measure");
        List<(Syntax Expression, WhereToken? Alias)> listed = new WhereParser(text).ParseList();
        if (listed.Count > MaxMeasures)
            throw new InputException(ProblemCode.BadValue, $"A query has at most {MaxMeasures} measures: give fewer.");

        return new MeasureList([.. listed.Select(item => ReadItem(text, item.Expression, item.Alias))]);
    }

    /// <summary>Whether a measure reads the distance or the nearest value, which say nothing while only solvable puzzles match.</summary>
    public bool ReadsMisses => _items.SelectMany(item => item.Values.Fields).Any(PuzzleFields.IsOfMisses);

    /// <summary>Whether a sample can estimate them all. It cannot tell the least or the greatest value.</summary>
    public bool CanBeEstimated => !Array.Exists(_items, item => item.Function is MeasureFunction.Min or MeasureFunction.Max);

    /// <param name="puzzles">The count of the puzzles to include, which says whether they are weighed as dealt.</param>
    public Measure[] BindTo(Game game, Aggregate puzzles) =>
        Array.ConvertAll(_items, item => Measure.Of(item.Name, item.Function, item.Values, puzzles, game));

    private static Item ReadItem(WhereText text, Syntax expression, WhereToken? alias)
    {
        if (expression is not Syntax.Call call || !Enum.TryParse(call.Name, ignoreCase: true, out MeasureFunction function))
            throw text.Mistake(expression.Start, "a measure is one count, sum, avg, min or max, as in avg(difficulty)");

        if (call.Argument is null && function != MeasureFunction.Count)
            throw text.Mistake(call.Start, "only count takes a star");

        ValueExpression values = call.Argument switch
        {
            null => Constant.One,
            Syntax.Word word when function == MeasureFunction.Count => new FieldValue(new WhereCompiler(text).FieldOf(word)),
            Syntax argument => new WhereCompiler(text).ToExpression(argument),
        };
        return new Item(alias is null ? text[call] : text[alias], function, values);
    }

    private sealed record Item(string Name, MeasureFunction Function, ValueExpression Values);
}
