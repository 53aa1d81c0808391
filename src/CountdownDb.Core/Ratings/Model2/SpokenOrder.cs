using CountdownDb.Notation;

namespace CountdownDb.Ratings.Model2;

/// <summary>
/// Orders the last sum as a person says it: the main term, then steps that each close in on the result. Terms that
/// would pass it or lead away are settled among themselves, and make the last step.
/// <code>
///   814    100 × 8 + 9 + 4 + (8 − 7)    800, 809, 813, 814
/// </code>
/// </summary>
internal static class SpokenOrder
{
    /// <param name="solution">Its last sum must begin with the main term, and have the others largest first.</param>
    public static Expression Of(Expression solution)
    {
        (Expression sofar, List<Expression> steps) = LastSum(solution);
        Operation toward = sofar.Value < solution.Value ? Operation.Add : Operation.Subtract;
        List<Expression> away = [.. steps.Where(step => step.Operation != toward).Select(step => step.RightOperand)];
        if (away.Count == 0 || sofar.Value == solution.Value)
            return solution;

        Expression? rest = null;
        foreach (Expression term in steps.Where(step => step.Operation == toward).Select(step => step.RightOperand))
        {
            UInt128 gap = UInt128.Max(sofar.Value, solution.Value) - UInt128.Min(sofar.Value, solution.Value);
            if (term.Value < gap)
                sofar = Expression.Step(toward, sofar, term);
            else
                rest = rest is null ? term : Expression.Step(Operation.Add, rest, term);
        }

        return Expression.Step(toward, sofar, away.Aggregate(rest!, (left, term) => Expression.Step(Operation.Subtract, left, term)));
    }

    /// <summary>Returns the first term of the last sum, and the steps that follow it. A product is its own first term.</summary>
    public static (Expression Main, List<Expression> Steps) LastSum(Expression solution)
    {
        List<Expression> steps = [];
        for (; solution.Operation is Operation.Add or Operation.Subtract; solution = solution.LeftOperand)
            steps.Insert(0, solution);
        return (solution, steps);
    }
}
