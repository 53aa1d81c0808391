namespace CountdownDb.Rules;

/// <summary>Makes a user's text safe to print in a command that will be pasted into a shell.</summary>
internal static class ShellWord
{
    /// <summary>The text as one word that means the same in bash, PowerShell and cmd, or null if any of them could act on it.</summary>
    public static string? For(string text)
    {
        if (text.Length == 0 || text.StartsWith('-') || !text.All(IsHarmless))
            return null;

        return text.Contains(' ', StringComparison.Ordinal) ? $"\"{text}\"" : text;
    }

    private static bool IsHarmless(char letter) => char.IsLetterOrDigit(letter) || letter is ' ' or '_' or '-' or '.';
}
