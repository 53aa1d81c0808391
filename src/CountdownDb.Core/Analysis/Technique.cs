namespace CountdownDb.Analysis;

/// <summary>The tricks that players use, easiest first. The numbers are stored.</summary>
internal enum Technique : byte
{
    /// <summary>No multiplying: 100 + 75 − 3.</summary>
    Add,

    /// <summary>Multiply tiles, then adjust: 75 × 8 + 3.</summary>
    MultiplyAdjust,

    /// <summary>Adjust before multiplying: (75 + 3) × 8.</summary>
    AdjustMultiply,

    /// <summary>Build both factors: (25 + 4) × (10 + 7).</summary>
    TwoFactors,

    /// <summary>A division is needed: 103 × (75 × 6 ÷ 50).</summary>
    Divide,

    /// <summary>Go to twice the target or more, and divide back.</summary>
    Climb,
}

internal static class Techniques
{
    public static IReadOnlyList<string> Names { get; } = ["add", "multiply-adjust", "adjust-multiply", "two-factors", "divide", "climb"];

    public static string Name(this Technique technique) => Names[(int)technique];

    /// <summary>The order from plain to clever. The first two are equally plain, so effort decides between them.</summary>
    public static int Rank(this Technique technique) => Math.Max((int)technique, (int)Technique.MultiplyAdjust);

    public static Technique Parse(string text)
    {
        string name = text.Trim().Replace(' ', '-').Replace('_', '-');
        foreach (Technique technique in Enum.GetValues<Technique>())
        {
            if (technique.Name().Equals(name, StringComparison.OrdinalIgnoreCase))
                return technique;
        }

        throw new InputException($"There is no technique called {InputException.Quote(text)}: choose from {string.Join(", ", Names)}.");
    }
}
