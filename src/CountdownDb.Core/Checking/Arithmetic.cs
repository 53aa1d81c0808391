using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Checking;

/// <summary>The four operations and the square, where they give a number that the rules allow, within the limit.</summary>
internal static class Arithmetic
{
    public static Operation OperationOf(Symbol symbol) => Operation.Add + (byte)(symbol - Symbol.Plus);

    public static Exact? Apply(Operation operation, Exact left, Exact right, bool fractions)
    {
        if (!fractions && !(left.IsPositiveWhole && right.IsPositiveWhole))
            return null;

        try
        {
            if (Exact.Apply(operation, left, right) is not { } result)
                return null;

            bool isAllowed = fractions || result.IsPositiveWhole;
            return isAllowed && (UInt128)result.Magnitude <= Limits.Value ? result : null;
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    /// <summary>
    /// Returns why the rules forbid a step, as words to follow the step, or null if they allow it. For a square, both operands are
    /// its number.
    /// </summary>
    public static string? Fault(Operation operation, Exact left, Exact right, SolveRules rules) =>
        operation switch
        {
            Operation.Square when !rules.HasSquares => "is a square, and squares are not allowed",
            Operation.Square when left.Top > rules.Squares => $"squares a number above {rules.Squares}",
            not Operation.Square when !rules.Allows(Expression.RuleFor(operation)) =>
                $"is not allowed: use only {ExpressionWriter.ForPrint(rules.Operators)}",
            _ when Apply(operation, left, right, rules.Fractions) is not null => null,
            Operation.Subtract => left == right ? "gives zero, and every result must be positive" : "gives a negative number",
            Operation.Divide => right.IsZero ? "divides by zero" : "gives a fraction",
            _ => "gives a number above 2^126",
        };

    public static string InPrint(Operation operation, Exact left, Exact right) =>
        ExpressionWriter.ForPrint(
            operation == Operation.Square ? $"{left}^2" : $"{left.AsOperand()} {Expression.RuleFor(operation).Signs()} {right.AsOperand()}"
        );

    /// <summary>Returns what an expression comes to, whether or not the tiles allow it, or null if a step is illegal.</summary>
    public static Exact? Value(Written written, bool fractions)
    {
        if (written.Left is null)
            return written.Symbol == Symbol.Number ? written.Number : null;
        if (Value(written.Left, fractions) is { } left && (written.Right is null ? left : Value(written.Right, fractions)) is { } right)
            return Apply(OperationOf(written.Symbol), left, right, fractions);

        return null;
    }

    /// <summary>
    /// Returns the fraction that text such as 17/7 spells, or null for anything else. Such text may name an earlier result, and not
    /// be a step.
    /// </summary>
    public static Exact? Spelt(Written written) =>
        written is { Symbol: Symbol.Over, Left.Symbol: Symbol.Number, Right.Symbol: Symbol.Number }
        && Value(written, fractions: true) is { } value
        && value.Bottom != 1
            ? value
            : null;
}
