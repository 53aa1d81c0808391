using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Json;
using CountdownDb.Files.Reading.ParquetFiles;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Files.Reading.Workbooks;

namespace CountdownDb.Files.Reading;

/// <summary>Reads a file of puzzles or answers. The content decides the format, whatever the file is called.</summary>
internal static class PuzzleFile
{
    public const int MaxMegabytes = 256;

    /// <summary>The file is read, and its columns chosen or refused, now. Its rows are taken apart as they are asked for.</summary>
    public static IEnumerable<InputRow> Read(Func<Stream> open, string name, ReadOptions options)
    {
        byte[] bytes = TextDecoder.ReadAll(open, name, MaxMegabytes);
        if (WorkbookInput.Recognises(bytes))
            return new WorkbookInput(bytes, name, options).Read();
        if (ParquetInput.Recognises(bytes))
            return new ParquetInput(bytes, name).Read(options);
        string text = TextDecoder.Decode(bytes, name, options.Say);
        return JsonInput.Recognises(text) ? JsonInput.Read(text, name, options) : DelimitedText.Read(text, name, options);
    }
}
