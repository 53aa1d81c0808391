using CountdownDb.Files.Writing;

namespace CountdownDb.App.Options;

/// <summary>How an answer is written.</summary>
internal static class OutputOptions
{
    public static OptionInfo Columns =>
        new("columns", "A,B,C", "The fields to show, or all") { ApiHelp = "The fields to give, between commas, or all" };

    public static OptionInfo Force => OptionInfo.Flag("force", "Replace the file if it exists");

    public static OptionInfo Excel =>
        OptionInfo.Flag("excel", "Begin CSV with a byte-order mark, so that Excel shows its signs and accents");

    public static IEnumerable<OptionInfo> Rows => For(OutputFormats.Rows);

    public static IEnumerable<OptionInfo> For(IReadOnlyList<OutputFormat> formats) =>
        [Format(formats), Columns, new("out", "FILE", "Write to a file, in the format of its extension"), Force, Excel];

    public static OptionInfo Format(IReadOnlyList<OutputFormat> formats)
    {
        string[] names = [.. formats.Select(format => format.Name())];
        return new("format", "NAME", string.Join(", ", names)) { Label = "Format", Suggestions = () => names };
    }
}
