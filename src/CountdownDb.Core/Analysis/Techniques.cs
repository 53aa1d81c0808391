namespace CountdownDb.Analysis;

internal static class Techniques
{
    public static IReadOnlyList<string> Names { get; } = ["add", "multiply-adjust", "adjust-multiply", "two-factors", "divide", "climb"];

    /// <summary>What a viewer would call each, in the same order. None is also the label of a theme.</summary>
    public static IReadOnlyList<string> Labels { get; } =
    ["adding only", "multiply, then adjust", "adjust, then multiply", "build both factors", "divide on the way", "climb, then divide"];

    public static string Name(this Technique technique) => Names[(int)technique];

    /// <summary>Returns a technique's rank, from plain to clever. The first two are equally plain, so effort decides between them.</summary>
    public static int Rank(this Technique technique) => Math.Max((int)technique, (int)Technique.MultiplyAdjust);

    public static Technique Parse(string text)
    {
        string name = text.Trim().Replace(' ', '-').Replace('_', '-');
        foreach (Technique technique in Enum.GetValues<Technique>())
        {
            if (technique.Name().Equals(name, StringComparison.OrdinalIgnoreCase))
                return technique;
        }

        throw new InputException(
            ProblemCode.BadValue,
            $"There is no technique called {InputException.Quote(text)}: choose from {string.Join(", ", Names)}."
        );
    }
}
