using CountdownDb.Rules;

namespace CountdownDb.Notation;

/// <summary>Writes a solution as an expression, as steps or in postfix.</summary>
internal static class ExpressionWriter
{
    /// <summary>Writes it in ASCII, bracketed so that reading left to right takes exactly the tree's steps.</summary>
    public static string Infix(Expression expression)
    {
        if (expression.Operation == Operation.Tile)
            return $"{expression.Value}";

        Expression left = expression.LeftOperand;
        if (expression.Operation == Operation.Square)
            return $"{WriteOperand(left, left.Operation != Operation.Tile)}^2";

        Expression right = expression.RightOperand;
        string leftText = WriteOperand(left, GetPrecedence(left) < GetPrecedence(expression));
        string rightText = WriteOperand(right, GetPrecedence(right) <= GetPrecedence(expression));
        return $"{leftText} {GetSign(expression)} {rightText}";
    }

    /// <summary>Writes a line for each step, such as <c>100 + 3 = 103</c>.</summary>
    public static IReadOnlyList<string> Steps(Expression expression) => [.. expression.InOrder().Select(WriteStep)];

    /// <summary>Writes it with each operator after its operands, such as <c>100 3 +</c>.</summary>
    public static string Postfix(Expression expression) =>
        expression.Operation switch
        {
            Operation.Tile => $"{expression.Value}",
            Operation.Square => $"{Postfix(expression.LeftOperand)} ^2",
            _ => $"{Postfix(expression.LeftOperand)} {Postfix(expression.RightOperand)} {GetSign(expression)}",
        };

    /// <summary>Swaps the ASCII operators for the signs used in print. The stroke of a fraction has no spaces, and stays.</summary>
    public static string ForPrint(string ascii) =>
        ascii
            .Replace('*', '×')
            .Replace(" / ", " ÷ ", StringComparison.Ordinal)
            .Replace('-', '−')
            .Replace("^2", "²", StringComparison.Ordinal);

    /// <summary>Writes the operators as the signs used in print, such as "+ − ×".</summary>
    public static string ForPrint(Operators operators)
    {
        string spaced = string.Join(' ', operators.Signs().ToCharArray());

        // A stroke becomes ÷ only if it has a space on each side.
        return ForPrint($" {spaced} ").Trim();
    }

    private static string WriteStep(Expression step)
    {
        if (step.Operation == Operation.Square)
            return $"{step.LeftOperand.Value}^2 = {step.Value}";

        return $"{step.LeftOperand.Number.AsOperand()} {GetSign(step)} {step.RightOperand.Number.AsOperand()} = {step.Number}";
    }

    private static string WriteOperand(Expression expression, bool needsBrackets) =>
        needsBrackets ? $"({Infix(expression)})" : Infix(expression);

    private static int GetPrecedence(Expression expression) =>
        expression.Operation switch
        {
            Operation.Add or Operation.Subtract => 1,
            Operation.Multiply or Operation.Divide => 2,
            _ => 3,
        };

    /// <summary>The ASCII sign of a step of two numbers.</summary>
    public static char GetSign(Expression step) =>
        step.Operation switch
        {
            Operation.Add => '+',
            Operation.Subtract => '-',
            Operation.Multiply => '*',
            _ => '/',
        };
}
