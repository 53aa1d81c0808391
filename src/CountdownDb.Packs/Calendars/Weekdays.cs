using System.Numerics;
using CountdownDb.Notation;

namespace CountdownDb.Packs.Calendars;

/// <summary>The days of the week on which episodes fall.</summary>
/// <param name="Bits">A bit for each day, with Monday as the lowest bit.</param>
internal readonly record struct Weekdays(int Bits)
{
    private const int DaysInWeek = 7;

    public static IReadOnlyList<string> Names { get; } = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

    public static Weekdays MondayToFriday => new(0b001_1111);

    public static Weekdays All => new(0b111_1111);

    /// <summary>Each day by itself, from Monday.</summary>
    public static IReadOnlyList<Weekdays> Each { get; } = [.. Enumerable.Range(0, DaysInWeek).Select(day => new Weekdays(1 << day))];

    /// <summary>The days in words, such as "on Tuesdays and Thursdays".</summary>
    public string InWords
    {
        get
        {
            if (this == All)
                return "on every day";
            if (this == MondayToFriday)
                return "on weekdays";

            return $"on {Plural.List(Chosen.Select(day => $"{day}s"))}";
        }
    }

    private IEnumerable<string> Chosen => Enumerable.Range(0, DaysInWeek).Where(Has).Select(day => Names[day]);

    /// <summary>Returns the short name that an option uses for a day, such as "tue".</summary>
    public static string ShortName(string name) => name[..3].ToLowerInvariant();

    /// <summary>Reads all, tue,thu or mon-fri. A span may run over the weekend, as fri-mon does.</summary>
    public static Weekdays Parse(string text, OptionInfo option)
    {
        InputException Refusal() => option.Refusal(text, "choose at least one day, as in tue,thu, mon-fri or all");
        int Day(string word)
        {
            int day = Names.ToList().FindIndex(name => word.Length >= 3 && name.StartsWith(word, StringComparison.OrdinalIgnoreCase));
            return day >= 0 ? day : throw Refusal();
        }

        if (text.Trim().Equals("all", StringComparison.OrdinalIgnoreCase))
            return All;

        int bits = 0;
        foreach (string part in text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            string[] ends = part.Replace("..", "-", StringComparison.Ordinal).Split(['-', '–'], 2);
            int first = Day(ends[0]);
            int last = Day(ends[^1]);
            if (last < first)
                last += DaysInWeek;

            for (int day = first; day <= last; day++)
                bits |= 1 << (day % DaysInWeek);
        }

        if (bits == 0)
            throw Refusal();

        return new Weekdays(bits);
    }

    public static Weekdays Of(IEnumerable<DayOfWeek> days) => new(days.Aggregate(0, (bits, day) => bits | (1 << FromMonday(day))));

    public Weekdays And(Weekdays others) => new(Bits | others.Bits);

    public bool Has(DateOnly date) => Has(FromMonday(date.DayOfWeek));

    /// <summary>
    /// Returns the date that is <paramref name="count"/> of these days after the start. The start itself need not be one of them.
    /// </summary>
    public DateOnly After(DateOnly start, int count)
    {
        (int weeks, int rest) = Math.DivRem(count - 1, BitOperations.PopCount((uint)Bits));
        DateOnly date = start.AddDays(weeks * DaysInWeek);
        int daysLeft = rest + 1;
        while (daysLeft > 0)
        {
            date = date.AddDays(1);
            if (Has(date))
                daysLeft--;
        }

        return date;
    }

    /// <summary>Returns the days as an option takes them, such as "tue,thu".</summary>
    public override string ToString() => string.Join(',', Chosen.Select(ShortName));

    private static int FromMonday(DayOfWeek day) => ((int)day + DaysInWeek - 1) % DaysInWeek;

    private bool Has(int day) => ((Bits >> day) & 1) == 1;
}
