using CountdownDb.Files.Reading.Cells;
using CountdownDb.Notation;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>What a user says about a file of puzzles. Null means not given.</summary>
/// <param name="Target">The target for a row that gives none.</param>
internal sealed record ReadingChoice(GivenColumns Map, int? Target);

/// <summary>The options that say how to read a file.</summary>
internal static class ReadingOptions
{
    public static OptionInfo<int?> Target { get; } =
        new("target", "N", "The number to make", (text, _) => PuzzleText.ParseTarget(text)) { Bounds = (1, Rules.Limits.Target) };

    public static OptionInfo<GivenColumns> Map { get; } =
        new(
            "map",
            "tiles=COL,target=COL,answer=COL",
            "Which of the file's columns hold what, by name or by position from 1. The target may be last, the last number of the tiles",
            GivenColumns.Parse
        );

    public static ReadingChoice Read(OptionValues given) => new(given.Get(Map) ?? GivenColumns.None, given.Get(Target));
}
