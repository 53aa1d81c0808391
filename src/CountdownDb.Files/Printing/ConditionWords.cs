using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Tables;
using CountdownDb.Where;

namespace CountdownDb.Files.Printing;

/// <summary>Says in words how a condition is read, with brackets wherever its parts could be grouped in two ways.</summary>
internal sealed class ConditionWords
{
    private static readonly Dictionary<string, string> FieldWords = new()
    {
        ["large"] = "the number of large tiles",
        ["operations"] = "the number of steps",
        ["solutions"] = "the number of solutions",
        ["peak"] = "the largest number on the way",
        ["smallest"] = "the smallest tile",
        ["largest"] = "the largest tile",
        ["nearest"] = "the nearest number",
        ["solvable"] = "the number of targets that the set reaches",
        ["tease"] = "how much easier one away is",
    };

    private readonly WhereText _text;
    private readonly WhereCompiler _compiler;

    /// <param name="condition">A condition that is known to be valid.</param>
    public ConditionWords(string condition)
    {
        _text = new WhereText(condition);
        _compiler = new WhereCompiler(_text);
        Words = Test(new WhereParser(_text).Parse(), isDenied: false, outer: null);
    }

    public string Words { get; }

    /// <summary>Whether AND and OR stand side by side with no brackets, which is often not what was meant.</summary>
    public bool LeavesGroupingToChance { get; private set; }

    /// <summary>The parser turns a BETWEEN or an IN into tests of one piece of text, and so their places overlap.</summary>
    private static bool IsOneTest(List<Syntax> parts) =>
        parts.TrueForAll(part =>
            part is Syntax.Pair { Left: var tested } && parts[0] is Syntax.Pair first && ReferenceEquals(tested, first.Left)
        );

    private static string Comparison(Sign sign, bool isDenied) =>
        (sign, isDenied) switch
        {
            (Sign.Equal, false) or (Sign.Unequal, true) => "is",
            (Sign.Equal, true) or (Sign.Unequal, false) => "is not",
            (Sign.Less, false) or (Sign.AtLeast, true) => "is below",
            (Sign.Greater, false) or (Sign.AtMost, true) => "is above",
            (Sign.AtMost, false) or (Sign.Greater, true) => "is at most",
            _ => "is at least",
        };

    /// <param name="outer">The AND or the OR that this piece stands inside, if any.</param>
    private string Test(Syntax syntax, bool isDenied, Sign? outer)
    {
        string not = isDenied ? " not" : "";
        return syntax switch
        {
            Syntax.Not(Syntax inner, _, _) => Test(inner, !isDenied, outer),
            Syntax.Pair { Sign: Sign.And or Sign.Or } joined => Joined(joined, isDenied, outer),
            Syntax.Pair(Syntax.Pair(Syntax divided, Sign.Remainder, Syntax by, _, _), Sign.Equal, Syntax.Number { Value: 0 }, _, _) =>
                $"{Value(divided)} is{not} a multiple of {Value(by)}",
            Syntax.Pair pair when !pair.Sign.IsArithmetic() =>
                $"{Value(pair.Left)} {Comparison(pair.Sign, isDenied)} {Value(pair.Right, pair.Left)}",
            Syntax.IsNull(Syntax inner, _, _) => $"{Value(inner)} is{(isDenied ? "" : " not")} known",
            Syntax.Call { Argument: Syntax.Number tile } => $"the tiles {(isDenied ? "lack" : "include")} {tile.Value}",
            Syntax.Call => $"the target is{not} a tile",
            Syntax.Word word when _compiler.FieldOf(word) is { Kind: CellKind.Flag } flag => Flag(flag, isDenied),
            _ => $"{Value(syntax)} is{(isDenied ? "" : " not")} 0",
        };
    }

    private static string Flag(NumberField flag, bool isDenied)
    {
        if (flag == PuzzleFields.Primes)
            return isDenied ? "not every tile is prime" : "every tile is prime";

        if (flag == PuzzleFields.Perfect)
            return isDenied ? "the set misses a target" : "the set reaches every target";

        return $"the theme is{(isDenied ? " not" : "")} “{ThemeWords.Label(flag.Name.Replace('_', '-'))}”";
    }

    private string Joined(Syntax.Pair joined, bool isDenied, Sign? outer)
    {
        List<Syntax> parts = WhereCompiler.Operands(joined, joined.Sign);
        if (IsOneTest(parts))
        {
            Syntax tested = ((Syntax.Pair)parts[0]).Left;
            List<string> values = parts.ConvertAll(part => Value(((Syntax.Pair)part).Right, tested));
            string among = joined.Sign == Sign.And ? $"from {values[0]} to {values[1]}" : SearchWords.AnyOf(values);
            return $"{Value(tested)} is{(isDenied ? " not" : "")} {among}";
        }

        if (outer == Sign.Or && joined.Sign == Sign.And && !isDenied && !IsBracketed(joined))
            LeavesGroupingToChance = true;

        string words = string.Join(
            joined.Sign == Sign.And ? " and " : " or ",
            parts.Select(part => Test(part, isDenied: false, joined.Sign))
        );
        if (isDenied)
            return $"it is not so that ({words})";

        return outer is null || outer == joined.Sign ? words : $"({words})";
    }

    /// <summary>A piece's place takes in its own brackets, so it then begins before its first part does.</summary>
    private static bool IsBracketed(Syntax.Pair pair) => pair.Start < pair.Left.Start;

    /// <param name="comparedWith">What the value is compared with, which says what a name is a name of.</param>
    private string Value(Syntax syntax, Syntax? comparedWith = null) =>
        syntax switch
        {
            Syntax.Number number => $"{number.Value:N0}",
            Syntax.Quoted name =>
                $"“{(comparedWith is Syntax.Word { Name: "technique" } ? Wording.Technique(name.Name) : ThemeWords.Label(name.Name))}”",
            Syntax.Word { Name: WhereCompiler.ThemeWord } => "the theme",
            Syntax.Word word when _compiler.FieldOf(word).Name is var field => FieldWords.GetValueOrDefault(
                field,
                $"the {field.Replace('_', ' ')}"
            ),
            Syntax.Call { Argument: Syntax.Number tile } => $"the number of {tile.Value}s",
            _ => _text[syntax],
        };
}
