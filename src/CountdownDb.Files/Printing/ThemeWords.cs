using CountdownDb.Notation;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Themes;
using CountdownDb.Rules;

namespace CountdownDb.Files.Printing;

/// <summary>What makes a puzzle worth watching, in a viewer's words.</summary>
internal static class ThemeWords
{
    /// <summary>Such a puzzle counts as having one solution, since any working would be padding. A viewer would not agree, so this is said instead.</summary>
    public const string TargetIsTile = "the target is a tile";

    public static string[] Of(PuzzleRecord puzzle) =>
        puzzle is { Operations: 0, IsSolvable: true } ? [TargetIsTile] : Of(PuzzleThemes.NamesOf(puzzle), puzzle.Tiles);

    public static string[] Of(PackPuzzle puzzle) =>
        puzzle.Operations == 0 && puzzle.Nearest == puzzle.Target ? [TargetIsTile] : Of(puzzle.Interest?.Themes, puzzle.Tiles);

    /// <summary>Returns a theme's name as a phrase. Any other text is left as it is.</summary>
    public static string Label(string name) => PuzzleThemes.Find(name)?.Label ?? name;

    /// <summary>Returns phrases for one puzzle's themes, without those that go without saying beside another.</summary>
    public static string[] Of(IReadOnlyList<string>? names, TileSet tiles)
    {
        names ??= [];
        IEnumerable<string> implied = names.SelectMany(name => PuzzleThemes.Find(name)?.Implies ?? []);
        return [.. names.Except(implied).Select(name => PuzzleThemes.Find(name)?.LabelForTiles?.Invoke(tiles) ?? Label(name))];
    }

    /// <summary>Such as "Most will declare 953: (6 + 3) × 100 + 50 + 75 ÷ 25". Null if no miss is much easier.</summary>
    public static string? Expected(this Interest interest) =>
        interest.NearMiss is { } miss
            ? $"{(interest.Tease >= PuzzleThemes.MinSoNearTease ? "Most" : "Some")} will declare {miss.Value}: {ExpressionWriter.ForPrint(miss.Method)}"
            : null;
}
