using System.Text.RegularExpressions;

namespace CountdownDb.Checking;

/// <summary>Takes LaTeX and Markdown off an answer, and leaves its arithmetic as it was.</summary>
internal static partial class Markup
{
    private const string Boxed = @"\boxed{";
    private const string Braced = @"\{(?>[^{}]|(?<open>\{)|(?<-open>\}))*(?(open)(?!))\}";

    /// <summary>Returns what the last \boxed{} holds, or null if there is none.</summary>
    public static string? LastBoxed(string text)
    {
        int start = text.LastIndexOf(Boxed, StringComparison.Ordinal);
        if (start < 0)
            return null;

        Match braces = Group().Match(text, start + Boxed.Length - 1);
        return braces.Success ? braces.Value[1..^1] : null;
    }

    public static string Strip(string text)
    {
        if (!text.Contains('\\', StringComparison.Ordinal) && !text.Contains("**", StringComparison.Ordinal))
            return text;
        text = Bold().Replace(text, "$1");
        text = Spacing().Replace(text.Replace(@"\\", "\n", StringComparison.Ordinal), " ");
        text = Wrapper().Replace(text.Replace("{,}", ",", StringComparison.Ordinal), "$1");

        // Each pass takes the outermost fractions. Text too long to be an answer is not worth the time.
        for (int pass = 0; pass < 4 && text.Length <= AnswerChecker.MaxAnswerLength; pass++)
            text = Fraction().Replace(text, "(${above} / ${below})");
        return text;
    }

    [GeneratedRegex($@"\G{Braced}")]
    private static partial Regex Group();

    // In 2**8 the stars are a power.
    [GeneratedRegex(@"(?<![0-9)] ?)\*\*(?=\S)([^\n]{1,500}?)\*\*")]
    private static partial Regex Bold();

    [GeneratedRegex(@"\\(?:[,;:! ()\[\]]|(?:left|right|big|q?quad|displaystyle)\b|(?:begin|end)\{[a-z*]{1,20}\})|&(?= ?=)")]
    private static partial Regex Spacing();

    [GeneratedRegex(@"\\(?:boxed|text|textbf|mathbf|mathrm)\{([^{}]{0,2000})\}")]
    private static partial Regex Wrapper();

    [GeneratedRegex($@"\\[dt]?frac *(?<above>{Braced}) *(?<below>{Braced})")]
    private static partial Regex Fraction();
}
