using CountdownDb.Rules;

namespace CountdownDb.Notation;

/// <summary>Writes a solution as an expression, as steps or in postfix.</summary>
internal static class ExpressionWriter
{
    /// <summary>ASCII, bracketed so that reading left to right takes exactly the tree's steps.</summary>
    public static string Infix(Expression expression) =>
        expression.Operation switch
        {
            Operation.Tile => $"{expression.Value}",
            Operation.Square => $"{Bracketed(expression.Left!, expression.Left!.Operation != Operation.Tile)}^2",
            _ => $"{Bracketed(expression.Left!, Binding(expression.Left!) < Binding(expression))} {Symbol(expression)} "
                + Bracketed(expression.Right!, Binding(expression.Right!) <= Binding(expression)),
        };

    public static IReadOnlyList<string> Steps(Expression expression) =>
        [
            .. expression
                .InOrder()
                .Select(step =>
                    step.Operation == Operation.Square
                        ? $"{step.Left!.Value}^2 = {step.Value}"
                        : $"{step.Left!.Number.AsOperand()} {Symbol(step)} {step.Right!.Number.AsOperand()} = {step.Number}"
                ),
        ];

    public static string Postfix(Expression expression) =>
        expression.Operation switch
        {
            Operation.Tile => $"{expression.Value}",
            Operation.Square => $"{Postfix(expression.Left!)} ^2",
            _ => $"{Postfix(expression.Left!)} {Postfix(expression.Right!)} {Symbol(expression)}",
        };

    /// <summary>Swaps the ASCII operators for the signs used in print. The stroke of a fraction has no spaces, and stays.</summary>
    public static string ForPrint(string ascii) =>
        ascii
            .Replace('*', '×')
            .Replace(" / ", " ÷ ", StringComparison.Ordinal)
            .Replace('-', '−')
            .Replace("^2", "²", StringComparison.Ordinal);

    /// <summary>Such as "+ − ×".</summary>
    public static string ForPrint(Operators operators) => ForPrint($" {string.Join(' ', operators.Signs().ToCharArray())} ").Trim();

    private static string Bracketed(Expression expression, bool needed) => needed ? $"({Infix(expression)})" : Infix(expression);

    private static int Binding(Expression expression) =>
        expression.Operation switch
        {
            Operation.Add or Operation.Subtract => 1,
            Operation.Multiply or Operation.Divide => 2,
            _ => 3,
        };

    public static char Symbol(Expression step) =>
        step.Operation switch
        {
            Operation.Add => '+',
            Operation.Subtract => '-',
            Operation.Multiply => '*',
            _ => '/',
        };
}
