namespace CountdownDb.Packs.Input;

/// <summary>Reads a file of puzzles or answers. The content decides the format, whatever the file is called.</summary>
internal static class PuzzleFile
{
    public const int MostMegabytes = 256;

    /// <summary>The file is read and recognised now; its rows are taken apart as they are asked for.</summary>
    public static IEnumerable<InputRow> Read(Func<Stream> open, string name, Action<string>? warn = null)
    {
        byte[] bytes = TextDecoder.ReadAll(open, name, MostMegabytes);
        if (WorkbookInput.Recognises(bytes))
            return WorkbookInput.Read(bytes, name);
        string text = TextDecoder.Decode(bytes, name, warn);
        return JsonInput.Recognises(text) ? JsonInput.Read(text) : DelimitedText.Read(text);
    }
}
