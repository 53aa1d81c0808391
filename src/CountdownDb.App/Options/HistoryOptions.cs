using CountdownDb.App.History;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Notation;
using CountdownDb.Packs.History;
using CountdownDb.Rules;

namespace CountdownDb.App.Options;

/// <summary>The options that search the history and add to it.</summary>
internal static class HistoryOptions
{
    public static OptionInfo<SearchText> Search { get; } =
        new(
            "search",
            "TEXT",
            "Some tiles, a target or an episode's number, a day or a month, or part of the name of a pack or a file",
            (text, _) => new SearchText(text.Trim())
        )
        {
            Label = "Tiles, target, episode, date or pack",
            Example = "episode 8101",
        };

    public static OptionInfo<UseStatus?> Status { get; } =
        new("status", "NAME", string.Join(", ", UseStatuses.Names), (text, _) => UseStatuses.Parse(text))
        {
            Label = "Status",
            Suggestions = () => UseStatuses.Names,
        };

    public static OptionInfo<int?> Import { get; } =
        OptionInfo.Number("import", "The import's number, which 'pack imports' shows", 1, int.MaxValue);

    public static OptionInfo<bool?> Preview { get; } = OptionInfo.Flag("preview", "Say how the file is read, and save nothing");

    public static IEnumerable<OptionInfo> Reading =>
        [
            ReadingOptions.Map with
            {
                Value = "tiles=COL,target=COL,episode=COL,date=COL,round=COL",
            },
            ReadingOptions.Target with
            {
                Help = "The target of a row that gives none",
            },
            .. GameOptions.All,
        ];

    public static HistorySearch ReadSearch(OptionValues given) =>
        new(given.Get(EditOptions.Puzzle) is { } puzzle ? PuzzleText.ParseWhole(puzzle) : null, given.Get(Status), given.Get(Search));

    public static ImportRequest ReadImport(OptionValues given) =>
        new(GameOptions.Read(given), ReadingOptions.Read(given), given.IsOn(Preview));
}
