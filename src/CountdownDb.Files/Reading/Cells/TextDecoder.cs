using System.Text;

namespace CountdownDb.Files.Reading.Cells;

/// <summary>Turns a file's bytes into text, however it was saved. Every reader of users' files goes through here.</summary>
internal static class TextDecoder
{
    private const int WesternWindows = 1252;

    /// <summary>Reads a file or stream whole, or refuses it quickly if it is past a limit.</summary>
    public static byte[] ReadAll(Func<Stream> open, string name, int maxMegabytes)
    {
        long max = maxMegabytes * (1L << 20);
        InputException tooLarge = new($"{name} is larger than {maxMegabytes} MB: split it into smaller files.");
        try
        {
            using Stream input = open();
            if (input.CanSeek && input.Length > max)
                throw tooLarge;
            using MemoryStream bytes = new();
            byte[] buffer = new byte[1 << 16];
            int count;
            while ((count = input.Read(buffer)) > 0)
            {
                if (bytes.Length + count > max)
                    throw tooLarge;
                bytes.Write(buffer, 0, count);
            }

            return bytes.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw UserFile.Unreadable(name, error);
        }
    }

    /// <summary>Text with line feeds for line ends, and no byte-order mark.</summary>
    /// <param name="warn">Told when the file does not say how it was saved, so that a code page is assumed.</param>
    public static string Decode(byte[] bytes, string name, Action<Message>? warn = null)
    {
        ReadOnlySpan<byte> start = bytes.AsSpan(0, Math.Min(bytes.Length, 512));
        Encoding encoding = start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,

            _ => IsMostlyUtf8(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(WesternWindows)!,
        };
        string text = encoding.GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        if (
            text.Contains('\0', StringComparison.Ordinal)
            || start is [0xD0, 0xCF, 0x11, 0xE0, ..] or [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..]
        )
            throw new InputException($"{name} is not a text file, an xlsx workbook or Parquet: save it as CSV or xlsx.");
        if (encoding.CodePage == WesternWindows)
            warn?.Invoke(
                $"{name} is not UTF-8, so it was read as Western Windows text. If accents or signs come out wrong, save it as UTF-8."
            );
        text = text.Replace("\r\r\n", "\n", StringComparison.Ordinal).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

        // Text copied from a chat or a forum often keeps its code fence.
        return text.AsSpan().TrimStart().StartsWith("```")
            ? string.Join('\n', text.Split('\n').Select(line => line.StartsWith("```", StringComparison.Ordinal) ? "" : line))
            : text;
    }

    // One stray byte must not turn a whole UTF-8 file into another encoding.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        int surplus = 0;
        while (bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and var next)
        {
            surplus += Rune.DecodeFromUtf8(bytes[next..], out _, out int length) == System.Buffers.OperationStatus.Done ? 1 : -1;
            bytes = bytes[(next + length)..];
        }

        return surplus >= 0;
    }
}
