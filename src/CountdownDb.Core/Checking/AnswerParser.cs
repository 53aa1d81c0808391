namespace CountdownDb.Checking;

/// <summary>Arithmetic as it was written, whether or not it is legal. A leaf is a number, or the last result.</summary>
internal sealed record Written(Symbol Symbol, Exact Number = default, Written? Left = null, Written? Right = null);

/// <summary>Reads an answer as statements, each a run of expressions with "=" between them.</summary>
internal sealed class AnswerParser(List<Token> tokens, bool fractions)
{
    public const int DeepestNesting = 50;

    private static readonly Written LastResult = new(Symbol.That);

    private int _at;
    private int _depth;

    private Symbol Next => tokens[_at].Symbol;

    /// <param name="fractions">Whether decimals and negative numbers may be written.</param>
    public static List<List<Written>> Parse(string text, bool fractions) =>
        new AnswerParser(AnswerTokens.Read(text, fractions), fractions).Statements();

    private List<List<Written>> Statements()
    {
        List<List<Written>> statements = [];
        for (SkipBreaks(); Next != Symbol.End; SkipBreaks())
        {
            // A line that begins with "=" goes on from the one before. A spreadsheet's formula begins so too, or with "=+".
            if (Next != Symbol.Is || statements.Count == 0)
            {
                if (Accept(Symbol.Is))
                    Accept(Symbol.Plus);

                statements.Add([Side(mayContinue: statements.Count > 0)]);
            }

            while (Accept(Symbol.Is))
            {
                SkipBreaks();
                if (Next is not (Symbol.Is or Symbol.End))
                    statements[^1].Add(Side(mayContinue: false));
            }

            if (Next == Symbol.Close)
                throw new FaultException("A bracket is closed that was never opened.");
        }

        if (statements.Count == 0)
            throw new FaultException("The answer is empty.");

        return statements;
    }

    private bool Accept(Symbol symbol)
    {
        if (Next != symbol)
            return false;

        _at++;
        return true;
    }

    private void SkipBreaks()
    {
        while (Next == Symbol.Break)
            _at++;
    }

    /// <summary>A side that begins with an operator takes the last result as its first number.</summary>
    private Written Side(bool mayContinue) =>
        Sum(mayContinue && Next is Symbol.Plus or Symbol.Minus or Symbol.Times or Symbol.Over or Symbol.Squared ? LastResult : null);

    private Written Sum(Written? first)
    {
        Written sum = Product(first);
        while (Next is Symbol.Plus or Symbol.Minus)
            sum = new Written(Operator(), Left: sum, Right: Product(null));
        return sum;
    }

    private Written Product(Written? first)
    {
        Written product = Power(first);
        while (true)
        {
            if (Next is Symbol.Times or Symbol.Over)
                product = new Written(Operator(), Left: product, Right: Power(null));
            else if (ImpliesTimes(product))
                product = new Written(Symbol.Times, Left: product, Right: Power(null));
            else
                return product;
        }
    }

    // 50(8+3) and (8+3)50 multiply. But in "= 500 (8+3) = 11", a result is followed by the next step.
    private bool ImpliesTimes(Written before) =>
        Next switch
        {
            Symbol.Open => !IsResultBeforeNextStep(before),
            Symbol.Number => tokens[_at - 1].Symbol == Symbol.Close,
            _ => false,
        };

    private bool IsResultBeforeNextStep(Written before)
    {
        if (before.Symbol != Symbol.Number || _at < 3 || tokens[_at - 2].Symbol != Symbol.Is)
            return false;

        bool hasStepBefore =
            tokens.FindLastIndex(_at - 2, token => token.Symbol is Symbol.Plus or Symbol.Minus or Symbol.Times or Symbol.Over) >= 0;
        bool hasResultAfter = tokens.FindIndex(_at, token => token.Symbol == Symbol.Is) > 0;
        return hasStepBefore && hasResultAfter;
    }

    private Symbol Operator()
    {
        Symbol symbol = tokens[_at++].Symbol;

        // "Multiply it by 8" names the last result after the verb. An operator may also end a line.
        if (Next == Symbol.That && tokens[_at + 1].Symbol is Symbol.Number or Symbol.Open)
            _at++;
        SkipBreaks();
        return symbol;
    }

    private Written Power(Written? first)
    {
        Written power = first ?? Atom();
        while (Accept(Symbol.Squared))
            power = new Written(Symbol.Squared, Left: power);
        return power;
    }

    private Written Atom()
    {
        if (Next is Symbol.Number or Symbol.That)
            return new Written(Next, tokens[_at++].Value);
        if (fractions && Next == Symbol.Minus && tokens[_at + 1] is { Symbol: Symbol.Number, Value: var size })
        {
            _at += 2;
            return new Written(Symbol.Number, size with { Top = -size.Top });
        }

        if (!Accept(Symbol.Open))
            throw new FaultException(
                Next == Symbol.Minus && !fractions
                    ? "A number is negative, and all must be positive."
                    : "A number is missing beside an operator or a bracket."
            );
        if (++_depth > DeepestNesting)
            throw new FaultException($"Brackets are nested more than {DeepestNesting} deep.");
        Written inside = Sum(null);
        _depth--;
        if (!Accept(Symbol.Close))
            throw new FaultException("A bracket is opened and not closed.");

        return inside;
    }
}
