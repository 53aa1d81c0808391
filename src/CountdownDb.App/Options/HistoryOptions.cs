using CountdownDb.Packs;

namespace CountdownDb.App.Options;

/// <summary>How the history is searched and added to.</summary>
internal static class HistoryOptions
{
    public static OptionInfo Search =>
        new("search", "TEXT", "Tiles, a target or an episode's number, a day or a month, or part of the name of a pack or a file")
        {
            Label = "Tiles, target, episode, date or pack",
            Example = "8101",
        };

    public static OptionInfo Status =>
        new("status", "NAME", string.Join(", ", UseStatuses.Names)) { Label = "Status", Suggestions = () => UseStatuses.Names };

    public static OptionInfo Import => new("import", "N", "The import's number, which 'pack imports' shows");

    public static OptionInfo Preview => OptionInfo.Flag("preview", "Say how the file is read, and save nothing");

    public static IEnumerable<OptionInfo> Reading =>
        [
            InputOptions.Map with
            {
                Value = "tiles=COL,target=COL,episode=COL,date=COL,round=COL",
            },
            InputOptions.UsualTarget,
            .. GameOptions.All,
        ];
}
