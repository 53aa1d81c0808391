using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace CountdownDb.Documents.Pdf;

/// <summary>What our PDFs cannot print. The font lacks some scripts, and the library neither joins letters nor sets them from right to left.</summary>
internal static class Lettering
{
    private const int EndOfLatin = 0x250;

    /// <summary>A sentence about the first of some texts that would come out wrong, or null.</summary>
    public static string? WarningAbout(params string[] texts)
    {
        if (Array.Find(texts, text => !text.EnumerateRunes().All(CanPrint)) is { } unfit)
            return $"A PDF cannot print {InputException.Quote(unfit)} rightly, since it has only Latin, Greek and Cyrillic letters. The HTML copy, a web page, prints any script.";

        return null;
    }

    /// <summary>Breaks a text between words, into lines of at most so many letters.</summary>
    public static IEnumerable<string> Wrap(string text, int lettersPerLine)
    {
        while (text.Length > lettersPerLine && text.LastIndexOf(' ', lettersPerLine) is > 0 and var space)
        {
            yield return text[..space];
            text = text[(space + 1)..];
        }

        yield return text;
    }

    // The ranges are those of Hebrew, Arabic and their neighbours, and of their joined forms.
    private static bool CanPrint(Rune letter) =>
        letter.Value < EndOfLatin
        || (letter.Value is not ((>= 0x590 and <= 0x8FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC)) && IsInFont(letter));

    private static bool IsInFont(Rune letter)
    {
        EmbeddedFonts.Install();
        return GlyphHelper.GlyphIndexFromCodePoint(
                letter.Value,
                new XFont(EmbeddedFonts.Family, 10, XFontStyleEx.Bold, new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode))
            ) != 0;
    }
}
