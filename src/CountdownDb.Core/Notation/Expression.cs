namespace CountdownDb.Notation;

internal enum Operation : byte
{
    Tile,
    Add,
    Subtract,
    Multiply,
    Divide,
    Square,
}

/// <summary>A solution as a tree, in which every step gives a positive whole number.</summary>
internal sealed class Expression
{
    private Expression(Operation operation, UInt128 value, Expression? left, Expression? right)
    {
        Operation = operation;
        Value = value;
        Left = left;
        Right = right;
    }

    public Operation Operation { get; }

    public UInt128 Value { get; }

    public Expression? Left { get; }

    public Expression? Right { get; }

    public int Operations => Left is null ? 0 : 1 + Left.Operations + (Right?.Operations ?? 0);

    /// <summary>The largest tile or result.</summary>
    public UInt128 Peak => UInt128.Max(Value, UInt128.Max(Left?.Peak ?? 0, Right?.Peak ?? 0));

    public static Expression Tile(UInt128 tile) => new(Operation.Tile, tile, null, null);

    public static Expression Square(Expression root) => new(Operation.Square, checked(root.Value * root.Value), root, null);

    /// <summary>One step, with the operands in the order given.</summary>
    public static Expression Step(Operation operation, Expression left, Expression right)
    {
        (UInt128 a, UInt128 b) = (left.Value, right.Value);
        UInt128 value = operation switch
        {
            Operation.Add => checked(a + b),
            Operation.Multiply => checked(a * b),
            Operation.Subtract when a > b => a - b,
            Operation.Divide when a % b == 0 => a / b,
            _ => throw new InvalidOperationException($"{a} {operation} {b} is no legal step."),
        };
        return new Expression(operation, value, left, right);
    }

    /// <summary>One step, with the larger operand first, as the rules need and as people say it.</summary>
    public static Expression Join(Operation operation, Expression one, Expression other) =>
        one.Value >= other.Value ? Step(operation, one, other) : Step(operation, other, one);

    /// <summary>Every step, each after those that it needs.</summary>
    public IEnumerable<Expression> InOrder() => Left is null ? [] : [.. Left.InOrder(), .. Right?.InOrder() ?? [], this];

    public override string ToString() => ExpressionWriter.Infix(this);
}
