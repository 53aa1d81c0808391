using System.Text;

namespace CountdownDb.Notation;

/// <summary>Checks a name or a title that a user types.</summary>
internal static class OneLine
{
    /// <summary>Trims the text, and refuses it unless it is a single line of 1 to <paramref name="longest"/> characters.</summary>
    /// <param name="what">Begins the sentence that refuses it, such as "A pack's name".</param>
    public static string Read(string text, string what, int longest)
    {
        string line = text.Trim();
        bool isOneLine = !line.Any(char.IsControl) && !line.EnumerateRunes().Contains(Rune.ReplacementChar);
        if (!isOneLine || line.Length <= 0 || line.Length > longest)
            throw new InputException($"{what} must be 1 to {longest} characters on one line: change {InputException.Quote(text)}.");

        return line;
    }
}
