namespace CountdownDb.Rules;

/// <summary>Some whole numbers from 0 up, held as ranges that rise and do not touch.</summary>
internal sealed class NumberList : IWorded
{
    private const int MaxItems = 1_000;

    /// <summary>Sorts the ranges, drops the empty ones, and merges those that overlap or touch.</summary>
    public NumberList(params IEnumerable<NumberRange> ranges)
    {
        Items = [.. ranges.Select(NumberRange.Any.Intersect).Where(range => !range.IsEmpty)];
        List<NumberRange> merged = [];
        foreach (NumberRange range in Items.OrderBy(range => range.Min))
        {
            bool touchesLast = merged.Count > 0 && range.Min - 1 <= merged[^1].Max;
            if (touchesLast)
                merged[^1] = new NumberRange(merged[^1].Min, Math.Max(merged[^1].Max, range.Max));
            else
                merged.Add(range);
        }

        Ranges = [.. merged];
    }

    // Most lists are one range. Every command makes some, and would otherwise wait for the sorting above to be compiled.
    private NumberList(NumberRange only, NumberRange within)
    {
        NumberRange shared = only.Intersect(within);
        Ranges = shared.IsEmpty ? [] : [shared];
        Items = Ranges;
    }

    public static NumberList Any { get; } = NumberRange.Any;

    public NumberRange[] Ranges { get; }

    /// <summary>The numbers and ranges as they were given, before any were merged.</summary>
    public NumberRange[] Items { get; }

    /// <summary>What the typed list would mean if its commas marked thousands, as in 1,200. Null if it cannot be read in that way.</summary>
    public NumberRange? AsThousands { get; private init; }

    public bool IsEmpty => Ranges.Length == 0;

    public bool IsAny => Ranges.Length == 1 && Ranges[0] == NumberRange.Any;

    public bool HasGaps => Ranges.Length > 1;

    /// <summary>The narrowest range that holds all the numbers.</summary>
    public NumberRange Span => IsEmpty ? new(1, 0) : new(Ranges[0].Min, Ranges[^1].Max);

    public static implicit operator NumberList(NumberRange range) => new(range, NumberRange.Any);

    /// <summary>Reads numbers and ranges between commas. The name says, in an error, what was being read.</summary>
    public static NumberList Parse(string text, Message name)
    {
        string[] items = text.Split([',', ';'], StringSplitOptions.TrimEntries);
        if (items.Length > MaxItems)
            throw new InputException(ProblemCode.BadValue, $"{name} lists at most {MaxItems:N0} numbers or ranges: give fewer.");

        NumberRange? asThousands = NumberRange.TryParse(text);

        // An item such as 000 can only be the end of a longer number.
        bool hasLeadingZero = Array.Exists(items, item => item.Length > 1 && item[0] == '0' && char.IsAsciiDigit(item[1]));
        bool commasMarkThousands = items.Length == 1 || hasLeadingZero || (asThousands is not null && !Array.TrueForAll(items, IsRange));
        if (!commasMarkThousands)
            return new NumberList(ParseEach(items)) { AsThousands = asThousands };

        if (text.Contains(';', StringComparison.Ordinal))
            return new NumberList(ParseEach(text.Split(';')));

        return NumberRange.Parse(text, name);

        static bool IsRange(string item) => NumberRange.TryParse(item) is not null;

        IEnumerable<NumberRange> ParseEach(string[] texts) => texts.Select(item => NumberRange.Parse(item, name));
    }

    public bool Contains(long number)
    {
        foreach (NumberRange range in Ranges)
        {
            if (range.Contains(number))
                return true;
        }

        return false;
    }

    public NumberList Intersect(NumberList other)
    {
        if (!HasGaps && !other.HasGaps)
            return new NumberList(only: Span, within: other.Span);

        return new NumberList(Ranges.SelectMany(range => other.Ranges.Select(range.Intersect)));
    }

    public NumberList Union(NumberList other) => new([.. Ranges, .. other.Ranges]);

    /// <summary>The numbers from 0 up that are not in this list.</summary>
    public NumberList Complement()
    {
        List<NumberRange> gaps = [];
        long gapStart = 0;
        foreach (NumberRange range in Ranges)
        {
            gaps.Add(new NumberRange(gapStart, range.Min - 1));
            if (range.Max == NumberRange.Open)
                return new NumberList(gaps);

            gapStart = range.Max + 1;
        }

        gaps.Add(NumberRange.From(gapStart));
        return new NumberList(gaps);
    }

    public string In(Voice voice) => voice.Range(ToString());

    /// <summary>Joins the ranges with commas, or with semicolons if commas could be read as marking thousands. The text then means the same in any game.</summary>
    public override string ToString()
    {
        string text = string.Join(',', Ranges);
        bool isAmbiguous = HasGaps && NumberRange.TryParse(text) is not null;
        return isAmbiguous ? text.Replace(',', ';') : text;
    }
}
