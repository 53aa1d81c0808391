using CountdownDb.Notation;

namespace CountdownDb;

/// <summary>The best answer to a puzzle.</summary>
public sealed class Solution
{
    internal Solution(int target, Expression expression)
    {
        Nearest = (int)expression.Value;
        Distance = Math.Abs(Nearest - target);
        Operations = expression.Operations;
        Expression = ExpressionWriter.Infix(expression);
        Steps = ExpressionWriter.Steps(expression);
    }

    /// <summary>The reachable value with the least distance, then the fewest operations, then the lower value.</summary>
    public int Nearest { get; }

    /// <summary>How far <see cref="Nearest"/> is from the target. 0 means that the puzzle is solvable.</summary>
    public int Distance { get; }

    /// <summary>The fewest steps that make <see cref="Nearest"/>.</summary>
    public int Operations { get; }

    /// <summary>A solution with that many steps, in ASCII, legal exactly as written.</summary>
    public string Expression { get; }

    /// <summary>The same solution, a line for each step, such as <c>100 + 3 = 103</c>.</summary>
    public IReadOnlyList<string> Steps { get; }
}
