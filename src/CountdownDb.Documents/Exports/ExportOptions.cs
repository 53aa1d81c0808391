using CountdownDb.Files.Printing;
using CountdownDb.Files.Writing;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Fields;
using CountdownDb.Rules;

namespace CountdownDb.Documents.Exports;

/// <summary>The options that say how a pack is written.</summary>
internal static class ExportOptions
{
    private static readonly string[] Copies = ["host", "contestant", "worksheet", "graphics"];

    public static OptionInfo<Copy?> Copy { get; } =
        new(
            "copy",
            "NAME",
            "host (default), contestant (no answers), worksheet (with an answer key) or graphics (a tile to a column)",
            (text, option) => (Copy)option.PlaceAmong(text, Copies)
        )
        {
            ApiHelp = "host (default), contestant, worksheet or graphics",
            Label = "Copy",
            Suggestions = () => Copies,
        };

    public static OptionInfo<bool?> LetterPaper { get; } =
        OptionInfo.Either("paper", "a4|letter", "a4 (default) or letter", unusual: "letter", defaultValue: "a4") with
        {
            Value = "SIZE",
            Label = "Paper",
        };

    public static OptionInfo<Phrases> Language { get; } =
        new("language", "CODE", "en (default), fr or es, for worksheets and the contestant's copy", (text, _) => Phrases.In(text))
        {
            Label = "Language",
            Suggestions = () => Phrases.Languages.Select(language => language.Code),
        };

    public static OptionInfo<OutputFormat?> Format { get; } =
        OutputOptions.Format(PackExport.Formats) with
        {
            ApiHelp = $"{OutputOptions.Format(PackExport.Formats).Help} (default: pdf)",
        };

    public static OptionInfo<NumberList> Episodes { get; } =
        RangeOption.Of("episode", "Only these episodes, counting from 1 or by the numbers that they air under", "Episodes");

    public static OptionInfo<DateRange> Days { get; } =
        new("date", "A..B", "Only the episodes on a date or between two, such as 2027-01-04..2027-01-10", DateRange.Parse)
        {
            Label = "Dates",
        };

    public static OptionInfo<bool?> NoBackground { get; } =
        OptionInfo.Flag("no-background", "Leave a picture's background transparent") with
        {
            Label = "No background",
        };

    /// <summary>For a command, which writes to the screen or to a file.</summary>
    public static IEnumerable<OptionInfo> ToFile => [Copy, LetterPaper, Language, .. OutputOptions.For(PackExport.Formats)];

    public static IEnumerable<OptionInfo> Download =>
        [
            Format,
            Copy,
            LetterPaper,
            Language,
            OutputOptions.Columns with
            {
                ApiHelp = "The fields of a row format, between commas",
            },
            OutputOptions.Excel,
            Episodes,
            Days,
        ];

    /// <summary>The pack, or just the episodes of it that are asked for.</summary>
    public static Pack Chosen(Pack pack, OptionValues given)
    {
        SlotFinder finder = new(pack);
        HashSet<int>? episodes = given.Get(Episodes) is { } listed ? finder.Episodes(listed) : null;
        if (given.Get(Days) is { } dates)
            episodes = finder.EpisodesOn(dates, among: episodes);

        return episodes is null ? pack : pack.Extract(episodes);
    }

    /// <param name="copy">The copy, if the user has no choice of it.</param>
    public static PackExport Read(OutputFormat format, OptionValues given, Copy? copy = null) =>
        new(
            format.ForExcel(given.IsOn(OutputOptions.Excel)),
            copy ?? given.Get(Copy) ?? Files.Printing.Copy.Host,
            given.Get(Language) ?? Phrases.English,
            given.IsOn(LetterPaper),
            given.Get(OutputOptions.Columns)
        );
}
