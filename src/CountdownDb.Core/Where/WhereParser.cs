using System.Globalization;

namespace CountdownDb.Where;

/// <summary>
/// Reads a subset of SQLite's WHERE. The methods go from the loosest operator to the tightest, in SQLite's order:
/// OR, AND, NOT, equality with BETWEEN, IN and IS NULL, order, sums, products and signs.
/// </summary>
internal sealed class WhereParser(WhereText text)
{
    public const int DeepestBrackets = 50;

    private const int MaxPieces = 5_000;

    private static readonly string[] Keywords = ["and", "or", "not", "between", "in", "is", "null", "as"];

    private readonly List<WhereToken> _tokens = text.Tokens();
    private int _next;
    private int _depth;

    private WhereToken Next => _tokens[_next];

    private int End => _tokens[_next - 1].End;

    public Syntax Parse()
    {
        Syntax whole = Either();
        if (Next.Text.Length != 0)
            throw Expected("AND, OR, or a sign such as = or <");

        return whole;
    }

    /// <summary>Reads expressions with commas between, each with the name that follows its AS, or else null.</summary>
    public List<(Syntax Expression, WhereToken? Alias)> ParseList()
    {
        List<(Syntax, WhereToken?)> items = [];
        do
        {
            items.Add((Either(), Take("as") ? Alias() : null));
        } while (Take(","));

        if (Next.Text.Length != 0)
            throw Expected("AS, or a comma");

        return items;
    }

    private WhereToken Alias()
    {
        if (Next.Text is not [var first, ..] || !char.IsLetter(first))
            throw Expected("a name of letters, digits and _");

        return _tokens[_next++];
    }

    private Syntax Either() => Chain(Both, ("or", Sign.Or));

    private Syntax Both() => Chain(Denial, ("and", Sign.And));

    private Syntax Denial()
    {
        int start = Next.Start;
        return Take("not") ? new Syntax.Not(Nested(Denial), start, End) : Equality();
    }

    private Syntax Equality()
    {
        Syntax left = Order();
        while (true)
        {
            bool isNegated = Take("not");
            if (TestOf(left, isNegated) is not { } test)
                return left;

            left = isNegated ? new Syntax.Not(test, left.Start, End) : test;
        }
    }

    /// <summary>Reads a BETWEEN, an IN, an IS NULL or a test of equality that follows a value. Returns null if none does.</summary>
    private Syntax? TestOf(Syntax tested, bool isNegated)
    {
        if (Take("between"))
            return Between(tested);
        if (Take("in"))
            return Among(tested);
        if (isNegated)
            throw Expected("BETWEEN or IN");
        if (Take("is"))
            return NullTest(tested);

        if (Take("="))
            return Joined(tested, Sign.Equal, Order());
        if (Take("<>"))
            return Joined(tested, Sign.Unequal, Order());
        return null;
    }

    private Syntax NullTest(Syntax tested)
    {
        if (tested.Size >= MaxPieces)
            throw text.Mistake(Next.Start, "it has too many parts by here");

        bool isNegated = Take("not");
        Require("null", "NULL");
        Syntax test = new Syntax.IsNull(tested, tested.Start, End);
        return isNegated ? new Syntax.Not(test, tested.Start, End) : test;
    }

    private Syntax.Pair Between(Syntax tested)
    {
        Syntax min = Joined(tested, Sign.AtLeast, Order());
        Require("and", "AND");
        return Joined(min, Sign.And, Joined(tested, Sign.AtMost, Order()));
    }

    private Syntax Among(Syntax tested)
    {
        Require("(", "a list in brackets");
        Syntax any = Joined(tested, Sign.Equal, Nested(Either));
        while (Take(","))
            any = Joined(any, Sign.Or, Joined(tested, Sign.Equal, Nested(Either)));

        Require(")", "a comma or a closing bracket");
        return any with { End = End };
    }

    private Syntax Order() => Chain(Sum, ("<", Sign.Less), ("<=", Sign.AtMost), (">", Sign.Greater), (">=", Sign.AtLeast));

    private Syntax Sum() => Chain(Product, ("+", Sign.Add), ("-", Sign.Subtract));

    private Syntax Product() => Chain(Single, ("*", Sign.Multiply), ("/", Sign.Divide), ("%", Sign.Remainder));

    private Syntax Single()
    {
        (string word, int start, int end) = Next;
        if (Take("("))
        {
            Syntax inner = Nested(Either);
            Require(")", "a closing bracket");
            return inner with { Start = start, End = End };
        }

        if (Take("-") || Take("+"))
            return Joined(new Syntax.Number(0, start, end), word == "-" ? Sign.Subtract : Sign.Add, Nested(Single));

        Syntax piece = word switch
        {
            "true" or "false" => new Syntax.Number(word == "true" ? 1 : 0, start, end),
            [>= '0' and <= '9', ..] => long.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out long number)
                ? new Syntax.Number(number, start, end)
                : throw text.Mistake(start, "numbers must be whole, and below 2^63"),
            ['\'', .. var name, '\''] => new Syntax.Quoted(name, start, end),
            [var first, ..] when char.IsLetter(first) && !Keywords.Contains(word) => new Syntax.Word(word, start, end),
            ['"' or '“' or '\'' or '‘'] => throw text.Mistake(start, "put a name between single quotation marks, as in 'divide'"),
            _ => throw Expected("a field, a number or a bracket"),
        };
        _next++;
        return piece is Syntax.Word && Take("(") ? Call(word, start) : piece;
    }

    private Syntax.Call Call(string name, int start)
    {
        Syntax? argument = Take("*") ? null : Nested(Either);
        Require(")", "a closing bracket");
        return new Syntax.Call(name, argument, start, End);
    }

    private Syntax Chain(Func<Syntax> tighter, params (string Text, Sign Sign)[] signs)
    {
        Syntax left = tighter();
        while (true)
        {
            int found = Array.FindIndex(signs, sign => sign.Text == Next.Text);
            if (found < 0)
                return left;

            _next++;
            left = Joined(left, signs[found].Sign, tighter());
        }
    }

    private Syntax.Pair Joined(Syntax left, Sign sign, Syntax right)
    {
        if (left.Size + right.Size >= MaxPieces)
            throw text.Mistake(right.Start, "it has too many parts by here");

        return new(left, sign, right, left.Start, right.End);
    }

    private Syntax Nested(Func<Syntax> read)
    {
        if (++_depth > DeepestBrackets)
            throw text.Mistake(Next.Start, $"brackets go at most {DeepestBrackets} deep");

        Syntax inner = read();
        _depth--;
        return inner;
    }

    private bool Take(string token)
    {
        if (Next.Text != token)
            return false;

        _next++;
        return true;
    }

    private void Require(string token, string inWords)
    {
        if (!Take(token))
            throw Expected(inWords);
    }

    private InputException Expected(string what) => text.Mistake(Next.Start, $"{what} must come here");
}
