using System.Globalization;
using System.Text;

namespace CountdownDb.Notation;

/// <summary>Evens out what keyboards, phones and word processors do to typed text.</summary>
internal static class Typing
{
    /// <summary>Gives the text in lower case, with ASCII for the digits, dashes, spaces and arrows that have look-alikes.</summary>
    public static string Plain(string text)
    {
        StringBuilder plain = new(text.Length);
        foreach (char typed in text.Replace("🟰", "=", StringComparison.Ordinal))
        {
            // Full-width forms lie at a fixed distance from ASCII.
            char letter = typed is >= '！' and <= '～' ? (char)(typed - '！' + '!') : typed;
            _ = letter switch
            {
                '−' or '–' or '—' or '‐' or '‑' or '‒' => plain.Append('-'),
                '→' or '⇒' or '➔' or '➜' or '➡' or '⟶' or '↦' => plain.Append("->"),
                '’' or '‘' => plain.Append('\''),
                '\r' or '\n' or '\u2028' => plain.Append('\n'),

                // These spaces never separate two numbers, only the thousands of one.
                '\u202F' or '\u2009' => plain.Append('\u2009'),

                // Variation selectors and other invisible marks are dropped.
                '\uFE0E' or '\uFE0F' => plain,
                _ when char.GetUnicodeCategory(letter) == UnicodeCategory.Format => plain,
                _ => plain.Append(char.IsWhiteSpace(letter) ? ' ' : char.ToLowerInvariant(letter)),
            };
        }

        return plain.ToString();
    }
}
