using System.Globalization;

namespace CountdownDb.Options;

/// <summary>Whole numbers as people type them in options.</summary>
internal static class Numbers
{
    /// <summary>Reads digits, with or without commas between the thousands.</summary>
    public static bool TryParse(string text, out long number)
    {
        string[] groups = text.Trim().Split(',');
        bool hasValidCommas = groups.Length == 1 || (groups[0].Length is >= 1 and <= 3 && groups.Skip(1).All(group => group.Length == 3));
        if (!hasValidCommas)
        {
            number = 0;
            return false;
        }

        return long.TryParse(string.Concat(groups), NumberStyles.None, CultureInfo.InvariantCulture, out number);
    }

    /// <summary>Reads a number that must lie within bounds. The name says, in an error, what was being read.</summary>
    public static long Parse(string text, Message name, long min, long max)
    {
        if (!TryParse(text, out long number) || number < min || number > max)
            throw Refusal(text, name, min, max);

        return number;
    }

    /// <summary>The error for text that is not a number within the bounds.</summary>
    public static InputException Refusal(string text, Message name, long min, long max)
    {
        bool hasUpperBound = max < long.MaxValue - 1;
        string upperEnd = hasUpperBound ? $" to {max:N0}" : " up";
        return new(ProblemCode.BadValue, $"{name} cannot be {InputException.Quote(text)}: give a whole number from {min:N0}{upperEnd}.");
    }
}
