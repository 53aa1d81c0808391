using System.Text;

namespace CountdownDb.Files.Writing;

/// <summary>Makes users' text fit to stand in an XML file, such as a workbook or a deck of slides.</summary>
internal static class XmlCharacters
{
    /// <summary>Leaves out each character that XML cannot hold, even escaped. None of them can be seen in print.</summary>
    public static string MakeLegal(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF'))
            return text;

        StringBuilder legal = new(text.Length);
        foreach (Rune letter in text.EnumerateRunes())
        {
            bool isLegal = letter.Value is '\t' or '\n' or '\r' or (>= ' ' and not (0xFFFE or 0xFFFF));
            if (isLegal)
                legal.Append(letter.ToString());
        }

        return legal.ToString();
    }
}
