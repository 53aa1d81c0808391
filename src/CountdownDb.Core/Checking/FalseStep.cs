namespace CountdownDb.Checking;

/// <summary>Checks the sums above a final answer. They may be dead ends that use a tile twice, but they must be true.</summary>
internal static class FalseStep
{
    /// <summary>Returns a sentence about the first sum that is wrong. Returns null if none is, or if the text is prose and not sums.</summary>
    public static string? In(string scratchWork, bool fractions)
    {
        if (scratchWork.Length is 0 or > AnswerChecker.MaxAnswerLength)
            return null;
        foreach (string reading in Respellings.Of(scratchWork))
        {
            if (TryParse(reading, fractions) is { } statements)
                return statements
                    .SelectMany(sides => sides.Zip(sides.Skip(1), (sum, result) => Fault(sum, result, fractions)))
                    .FirstOrDefault(fault => fault is not null);
        }

        return null;
    }

    private static string? Fault(Written sum, Written result, bool fractions)
    {
        if (
            sum.Left is not null
            && result.Symbol == Symbol.Number
            && Arithmetic.Value(sum, fractions) is { } value
            && !Agrees(sum, value, result.Number)
        )
            return $"A step above the answer has wrong arithmetic: it makes {value}, not {result.Number}.";

        return null;
    }

    /// <summary>A decimal may have been rounded to one place, and a step that uses one magnifies that, as 8 / 0.3 for 24 does.</summary>
    private static bool Agrees(Written sum, Exact value, Exact claimed)
    {
        const double OnePlace = 0.1;
        const double Magnified = 0.125;
        static double Size(Exact number) => (double)number.Top / (double)number.Bottom;

        double gap = Math.Abs(Size(value) - Size(claimed));
        if (value == claimed)
            return true;
        if (HasDecimal(sum))
            return gap < OnePlace + (Magnified * Math.Abs(Size(claimed)));
        return claimed.Bottom != 1 && gap < OnePlace;
    }

    private static bool HasDecimal(Written? written) =>
        written is not null
        && (
            written is { Symbol: Symbol.Number, Number.Bottom: var bottom }
                ? bottom != 1
                : HasDecimal(written.Left) || HasDecimal(written.Right)
        );

    private static List<List<Written>>? TryParse(string text, bool fractions)
    {
        try
        {
            return AnswerParser.Parse(text, fractions);
        }
        catch (FaultException)
        {
            return null;
        }
    }
}
