namespace CountdownDb.Rules;

/// <summary>Whole numbers from <see cref="Min"/> to <see cref="Max"/>, both included.</summary>
internal readonly record struct NumberRange(long Min, long Max) : IWorded
{
    /// <summary>The <see cref="Max"/> of a range that has no upper end.</summary>
    public const long Open = long.MaxValue;

    public static NumberRange Any => new(0, Open);

    public bool IsEmpty => Min > Max;

    /// <summary>The range that holds this value alone.</summary>
    public static NumberRange Only(long value) => new(value, value);

    /// <summary>The range that holds this value and every higher one.</summary>
    public static NumberRange From(long value) => new(value, Open);

    /// <summary>Reads N, A..B, A.., ..B, A-B or A+. The name says, in an error, what was being read.</summary>
    public static NumberRange Parse(string text, Message name)
    {
        if (ParseEnds(text) is not { } range)
            throw new InputException(
                ProblemCode.BadValue,
                $"{name} cannot be {InputException.Quote(text)}: give a whole number or a range, such as {Remedy.WriteRange}."
            );

        if (range.IsEmpty)
            throw new InputException(
                ProblemCode.BadValue,
                $"{name} runs backward in {InputException.Quote(text)}: write {new NumberRange(range.Max, range.Min)}."
            );

        return range;
    }

    /// <summary>Reads a range as <see cref="Parse"/> does, but gives null for text that it would refuse.</summary>
    public static NumberRange? TryParse(string text) => ParseEnds(text) is { IsEmpty: false } range ? range : null;

    public bool Contains(long value) => value >= Min && value <= Max;

    /// <summary>Whether the other range lies wholly inside this one.</summary>
    public bool Covers(NumberRange other) => Min <= other.Min && Max >= other.Max;

    public NumberRange Intersect(NumberRange other) => new(Math.Max(Min, other.Min), Math.Min(Max, other.Max));

    public string In(Voice voice) => voice.Range(ToString());

    public override string ToString()
    {
        if (Min == Max)
            return $"{Min}";

        return Max == Open ? $"{Min}.." : $"{Min}..{Max}";
    }

    /// <summary>Reads a range that may run backward. It gives null if the text is not a range.</summary>
    private static NumberRange? ParseEnds(string text)
    {
        (string low, string high) = SplitEnds(text);
        if (low.Length == 0 && high.Length == 0)
            return null;

        long min = 0;
        if (low.Length > 0 && !Numbers.TryParse(low, out min))
            return null;

        long max = Open;
        if (high.Length > 0 && !Numbers.TryParse(high, out max))
            return null;

        return new NumberRange(min, max);
    }

    /// <summary>The text of each end. An open end is empty, and a single number is both ends.</summary>
    private static (string Low, string High) SplitEnds(string text)
    {
        string compact = text.Trim().Replace("…", "..", StringComparison.Ordinal).Replace('–', '-');
        int dots = compact.IndexOf("..", StringComparison.Ordinal);
        if (dots >= 0)
            return (compact[..dots].Trim(), compact[(dots + 2)..].Trim());

        int dash = compact.IndexOf('-', StringComparison.Ordinal);
        if (dash > 0 && dash < compact.Length - 1)
            return (compact[..dash].Trim(), compact[(dash + 1)..].Trim());

        if (compact.EndsWith('+'))
            return (compact[..^1].Trim(), "");

        return (compact, compact);
    }
}
