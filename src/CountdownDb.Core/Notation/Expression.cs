namespace CountdownDb.Notation;

/// <summary>A solution as a tree. Every step gives a positive whole number, unless the rules allow fractions.</summary>
internal sealed class Expression
{
    private Expression(Operation operation, Exact number, Expression? left, Expression? right)
    {
        Operation = operation;
        Number = number;
        Left = left;
        Right = right;
    }

    public Operation Operation { get; }

    public Exact Number { get; }

    /// <summary>The <see cref="Number"/> as an integer. It is valid if that is positive and whole, as a whole solution's always is.</summary>
    public UInt128 Value => (UInt128)Number.Top;

    /// <summary>The first operand, or the number that is squared. Null for a tile.</summary>
    public Expression? Left { get; }

    /// <summary>The second operand. Null for a tile or a square.</summary>
    public Expression? Right { get; }

    /// <summary>The <see cref="Left"/> of a node that is known to be a step.</summary>
    public Expression LeftOperand => Left ?? throw new InvalidOperationException("A tile has no operands.");

    /// <summary>The <see cref="Right"/> of a node that is known to be a step of two numbers.</summary>
    public Expression RightOperand => Right ?? throw new InvalidOperationException("A tile or a square has no second operand.");

    /// <summary>The number of steps.</summary>
    public int Operations => Left is null ? 0 : 1 + Left.Operations + (Right?.Operations ?? 0);

    /// <summary>The largest tile or result. With fractions, signs are left out and the size is rounded up.</summary>
    public UInt128 Peak => UInt128.Max((UInt128)Number.Magnitude, UInt128.Max(Left?.Peak ?? 0, Right?.Peak ?? 0));

    public static Expression Tile(UInt128 tile) => new(Operation.Tile, Exact.Whole((Int128)tile), null, null);

    public static Expression Square(Expression root) => new(Operation.Square, Exact.Multiply(root.Number, root.Number), root, null);

    /// <summary>One step, with the operands in the order given.</summary>
    public static Expression Step(Operation operation, Expression left, Expression right, bool fractions = false)
    {
        if (Exact.Apply(operation, left.Number, right.Number) is { } number && (fractions || number.IsPositiveWhole))
            return new Expression(operation, number, left, right);

        throw new InvalidOperationException($"{left.Number} {operation} {right.Number} is no legal step.");
    }

    /// <summary>One step, with the larger operand first, as the rules need and as people say it.</summary>
    public static Expression StepLargerFirst(Operation operation, Expression one, Expression other) =>
        one.Value >= other.Value ? Step(operation, one, other) : Step(operation, other, one);

    /// <summary>Every step, each after those that it needs.</summary>
    public IEnumerable<Expression> InOrder()
    {
        if (Left is null)
            return [];

        IEnumerable<Expression> rightSteps = Right?.InOrder() ?? [];
        return [.. Left.InOrder(), .. rightSteps, this];
    }

    public override string ToString() => ExpressionWriter.Infix(this);

    /// <summary>The flag of the rules that allows an operation of two numbers.</summary>
    public static Operators RuleFor(Operation operation) => (Operators)(1 << (operation - Operation.Add));
}
