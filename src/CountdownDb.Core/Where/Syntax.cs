namespace CountdownDb.Where;

internal enum Sign
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    And,
    Or,
}

/// <summary>A condition as it is written, with each piece's place in the text. It does not know what any word means.</summary>
internal abstract record Syntax(int Start, int End)
{
    /// <summary>How many pieces it has, counting again one that BETWEEN or IN compares several times.</summary>
    public virtual long Size => 1;

    internal sealed record Number(long Value, int Start, int End) : Syntax(Start, End);

    /// <summary>A field's name, in lower case.</summary>
    internal sealed record Word(string Name, int Start, int End) : Syntax(Start, End);

    /// <summary>A name in quotation marks, in lower case.</summary>
    internal sealed record Quoted(string Name, int Start, int End) : Syntax(Start, End);

    /// <summary>A function with its name in lower case. The argument is null for the star of count(*).</summary>
    internal sealed record Call(string Name, Syntax? Argument, int Start, int End) : Syntax(Start, End)
    {
        public override long Size { get; } = (Argument?.Size ?? 0) + 1;
    }

    internal sealed record IsNull(Syntax Inner, int Start, int End) : Syntax(Start, End)
    {
        public override long Size { get; } = Inner.Size + 1;
    }

    internal sealed record Not(Syntax Inner, int Start, int End) : Syntax(Start, End)
    {
        public override long Size { get; } = Inner.Size + 1;
    }

    internal sealed record Pair(Syntax Left, Sign Sign, Syntax Right, int Start, int End) : Syntax(Start, End)
    {
        public override long Size { get; } = Left.Size + Right.Size + 1;
    }
}
