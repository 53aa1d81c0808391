namespace CountdownDb.Rules;

/// <summary>Operators as people type them.</summary>
internal static class OperatorText
{
    // There is a row for each flag, in the order of their bits. The first spelling of a row is the one that is written.
    private static readonly string[][] Spellings =
    [
        ["+", "add", "plus"],
        ["-", "−", "–", "subtract", "minus"],
        ["*", "×", "x", "multiply", "times"],
        ["/", "÷", ":", "divide"],
    ];

    /// <summary>Writes the operators as their signs, such as +-.</summary>
    public static string Signs(this Operators operators) =>
        string.Concat(Spellings.Where((_, bit) => operators.HasFlag((Operators)(1 << bit))).Select(spellings => spellings[0]));

    /// <summary>Reads signs or words, in any order.</summary>
    public static Operators Parse(string text, OptionInfo option)
    {
        Operators operators = 0;
        string rest = text.ToLowerInvariant();
        foreach ((int bit, string[] spellings) in Spellings.Index())
        {
            foreach (string spelling in spellings.Where(spelling => rest.Contains(spelling, StringComparison.Ordinal)))
            {
                operators |= (Operators)(1 << bit);
                rest = rest.Replace(spelling, " ", StringComparison.Ordinal);
            }
        }

        bool isAllRead = rest.All(letter => letter is ' ' or ',');
        if (operators == 0 || !isAllRead)
            throw option.Refusal(text, "give any of + - * /, in quotation marks, as in \"+-*\"");

        return operators;
    }
}
