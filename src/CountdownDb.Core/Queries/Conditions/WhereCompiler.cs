using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Themes;
using CountdownDb.Rules;
using CountdownDb.Where;

namespace CountdownDb.Queries.Conditions;

/// <summary>Gives the words of a condition their fields, and turns it into a tree that tests whole columns.</summary>
internal sealed class WhereCompiler(WhereText text)
{
    /// <summary>The word that a theme's name is compared with, as in theme = 'gem'.</summary>
    public const string ThemeWord = "theme";

    /// <summary>The words that the pages use for some fields.</summary>
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["steps"] = "operations",
        ["steps_needed"] = "operations",
        ["large_tiles"] = "large",
        ["climb"] = "peak",
    };

    /// <summary>The condition that a piece is true, or that it is false. NOT is pushed down to the comparisons.</summary>
    public Condition ToCondition(Syntax syntax, bool wanted = true)
    {
        if (syntax is Syntax.Not(Syntax inner, _, _))
            return ToCondition(inner, !wanted);

        if (syntax is Syntax.Pair { Sign: Sign.And or Sign.Or } joined)
            return Joined(
                [.. Operands(joined, joined.Sign).Select(part => ToCondition(part, wanted))],
                mustAllHold: joined.Sign == Sign.And == wanted
            );

        ValueExpression quantity = ToExpression(syntax);
        return (quantity as Membership ?? AsMembership(syntax)) is { } test
            ? new InRange(test.Field, wanted ? test.Values : test.Values.Complement())
            : new ExpressionCondition(quantity, wanted);
    }

    /// <summary>The pieces that one sign joins, from left to right.</summary>
    public static List<Syntax> Operands(Syntax syntax, Sign sign)
    {
        List<Syntax> operands = [];
        for (; syntax is Syntax.Pair pair && pair.Sign == sign; syntax = pair.Left)
            operands.Insert(0, pair.Right);

        return [syntax, .. operands];
    }

    // Tests of one field become one list of values, so that IN and BETWEEN are as quick as a flag and narrow the sets as it does.
    private static Condition Joined(Condition[] parts, bool mustAllHold)
    {
        Condition[] merged =
        [
            .. parts
                .OfType<InRange>()
                .GroupBy(test => test.Field, test => test.Values)
                .Select(same => new InRange(
                    same.Key,
                    mustAllHold ? same.Aggregate((one, other) => one.Intersect(other)) : new(same.SelectMany(values => values.Ranges))
                )),
            .. parts.Where(part => part is not InRange),
        ];
        if (merged is [var only])
            return only;
        if (mustAllHold)
            return new AllOf(merged);

        return new AnyOf(merged);
    }

    private static Sign Mirrored(Sign sign) =>
        sign switch
        {
            Sign.Less => Sign.Greater,
            Sign.AtMost => Sign.AtLeast,
            Sign.Greater => Sign.Less,
            Sign.AtLeast => Sign.AtMost,
            _ => sign,
        };

    private static NumberList ValuesThatAre(Sign sign, long number) =>
        sign switch
        {
            Sign.Equal => NumberRange.Only(number),
            Sign.AtMost => new NumberRange(0, number),
            Sign.AtLeast => NumberRange.From(number),
            Sign.Unequal => ValuesThatAre(Sign.Equal, number).Complement(),
            Sign.Less => ValuesThatAre(Sign.AtLeast, number).Complement(),
            _ => ValuesThatAre(Sign.AtMost, number).Complement(),
        };

    /// <summary>A field that stands alone or is compared with a number, as the values that make that true. Otherwise null.</summary>
    private Membership? AsMembership(Syntax syntax)
    {
        if (syntax is Syntax.Word word)
            return new Membership(FieldOf(word), NumberRange.From(1));

        if (syntax is Syntax.Call call)
            return new Membership(FieldOf(call), NumberRange.From(1));

        if (syntax is not Syntax.Pair(Syntax left, Sign sign, Syntax right, _, _) || sign.IsArithmetic())
            return null;

        return (ToExpression(left), ToExpression(right)) switch
        {
            (FieldValue read, Constant { Value: not SqlArithmetic.Missing } number) => new(read.Field, ValuesThatAre(sign, number.Value)),
            (Constant { Value: not SqlArithmetic.Missing } number, FieldValue read) => new(
                read.Field,
                ValuesThatAre(Mirrored(sign), number.Value)
            ),
            _ => null,
        };
    }

    public ValueExpression ToExpression(Syntax syntax) =>
        syntax switch
        {
            Syntax.Call call => new FieldValue(FieldOf(call)),
            Syntax.IsNull(Syntax.Word word, _, _) => new NullTest(new FieldValue(FieldOf(word))),
            Syntax.IsNull(Syntax inner, _, _) => new NullTest(ToExpression(inner)),
            Syntax.Number number => new Constant(number.Value),
            Syntax.Word word => FieldOf(word) is { ValueNames: null } read
                ? new FieldValue(read)
                : throw text.Mistake(
                    word.Start,
                    $"{word.Name} is a name, so compare it with one, as in {word.Name} = '{FieldOf(word).ValueNames![0]}'"
                ),
            Syntax.Not(Syntax inner, _, _) => Calculate(ToExpression(inner), Sign.Equal, new Constant(0)),
            Syntax.Pair(Syntax.Word { Name: ThemeWord }, Sign.Equal or Sign.Unequal, Syntax.Quoted name, _, _) pair => new Membership(
                ThemeFlagOf(name),
                pair.Sign == Sign.Equal ? NumberRange.From(1) : NumberRange.Only(0)
            ),
            Syntax.Pair(Syntax.Word word, var sign, Syntax.Quoted name, _, _) => CompareNames(word, sign, name),
            Syntax.Pair(Syntax.Quoted name, var sign, Syntax.Word word, _, _) => CompareNames(word, Mirrored(sign), name),
            Syntax.Pair(Syntax left, var sign, Syntax right, _, _) => Calculate(ToExpression(left), sign, ToExpression(right)),
            _ => throw NoPlaceForName(syntax),
        };

    private static ValueExpression Calculate(ValueExpression left, Sign sign, ValueExpression right)
    {
        if (left is not Constant one || right is not Constant other)
            return new Calculation(left, sign, right);

        Calculation.BoundOf(one.Magnitude, sign, other.Magnitude);
        return new Constant(sign.Apply(one.Value, other.Value));
    }

    // Names compare as text does in SQL, which is not the order of their numbers.
    private Membership CompareNames(Syntax.Word word, Sign sign, Syntax.Quoted quoted)
    {
        NumberField field = FieldOf(word);
        if (field.ValueNames is not { } names || sign.IsArithmetic() || sign is Sign.And or Sign.Or)
            throw NoPlaceForName(quoted);

        if (field == PuzzleFields.Technique && Techniques.Labels.ToList().IndexOf(quoted.Name) is >= 0 and var labelled)
            quoted = quoted with { Name = names[labelled] };

        if (sign is Sign.Equal or Sign.Unequal && !names.Contains(quoted.Name))
            throw text.Mistake(quoted.Start, $"there is no such {field.Name}. {Suggestion(quoted.Name, names)}");

        IEnumerable<int> places = Enumerable
            .Range(0, names.Count)
            .Where(place => sign.Apply(string.CompareOrdinal(names[place], quoted.Name), 0) == 1);
        return new Membership(field, new NumberList(places.Select(place => NumberRange.Only(place))));
    }

    private InputException NoPlaceForName(Syntax quoted) =>
        text.Mistake(quoted.Start, "a name in quotation marks can only be compared with a field of names, as in technique = 'divide'");

    private NumberField ThemeFlagOf(Syntax.Quoted quoted)
    {
        int index = PuzzleThemes.All.ToList().FindIndex(theme => theme.Name == quoted.Name || theme.Label == quoted.Name);
        return index >= 0
            ? PuzzleFields.ThemeFlags[index]
            : throw text.Mistake(quoted.Start, $"there is no such theme. {Suggestion(quoted.Name, PuzzleThemes.Names)}");
    }

    private NumberField FieldOf(Syntax.Call call)
    {
        if (call.Name != "has")
            throw text.Mistake(call.Start, "the only function that can stand here is has, as in has(75)");

        if (call.Argument is Syntax.Word { Name: "target" })
            return PuzzleFields.CopiesOfTarget;

        if (call.Argument is not Syntax.Number { Value: >= 1 and <= Limits.Tile } tile)
            throw text.Mistake(call.Start, $"has takes one tile from 1 to {Limits.Tile:N0}, as in has(75)");

        return CopiesField.Of((int)tile.Value);
    }

    public NumberField FieldOf(Syntax.Word word) =>
        PuzzleFields.Numbers.FirstOrDefault(one =>
            one.Name == Synonyms.GetValueOrDefault(word.Name, word.Name) || one.Criterion?.Name == word.Name
        )
        ?? throw text.Mistake(
            word.Start,
            PuzzleFields.Numbers.Any(one => one.ValueNames?.Contains(word.Name) == true)
                ? $"put the name in quotation marks, as '{word.Name}'"
                : $"a {text.Noun} has no such field. {Suggestion(word.Name, [.. PuzzleFields.Numbers.Select(one => one.Name), .. Synonyms.Keys])}"
        );

    private static string Suggestion(string word, IReadOnlyList<string> known) =>
        Spelling.Likeliest(word, known) is { } likely ? $"Perhaps you mean {likely}" : $"Choose from {string.Join(", ", known)}";
}
