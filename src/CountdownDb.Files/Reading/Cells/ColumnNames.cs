using System.Text.RegularExpressions;
using CountdownDb.Notation;

namespace CountdownDb.Files.Reading.Cells;

/// <summary>What people call their columns, each list with the likeliest first. A name alone never decides.</summary>
internal static partial class ColumnNames
{
    private const int Longest = 200;

    public static readonly string[] Tiles = Words(
        "tiles numbers nums numberset numbersselection selection cards hand plaques tirage nombres números numeros cifras "
            + "startingnumbers starting availablenumbers available set"
    );

    public static readonly string[] WholePuzzle = Words("puzzle puzzles id puzzleid text question prompt problem input");

    public static readonly string[] Target = Words("target targetnumber targetcard goal cible objectif objetivo total");

    public static readonly string[] Answer = Words(
        "answer response solution expression working method completion reply output answers responses completions replies outputs"
    );

    /// <summary>Those of <see cref="Answer"/> that only a model's reply has.</summary>
    public static readonly string[] Reply = Words("response completion reply output responses completions replies outputs");

    /// <summary>Parts of the names that an answer key has.</summary>
    public static readonly string[] KeyMarks = Words("expected reference gold truth correct key label");

    public static readonly string[] Episode = Words(
        "episodenumber episodeno epnumber epno episode ep epnum épisode programme program show"
    );

    public static readonly string[] Date = Words(
        "airdate dateaired aired txdate tx broadcastdate broadcast transmissiondate transmission date day"
    );

    public static readonly string[] Round = Words("round roundnumber roundno rd");

    /// <summary>Columns of numbers that are never tiles.</summary>
    public static readonly string[] Bookkeeping = Words("id no index row rank size round episode series count");

    /// <summary>A heading without its case, spaces, signs and remark in brackets. Of a nested key, the last part counts.</summary>
    public static string Plain(string heading) =>
        string.Concat(
            Typing
                .Plain(Remark().Replace(Nesting().Replace(heading[..Math.Min(heading.Length, Longest)], ""), ""))
                .Where(char.IsLetterOrDigit)
        );

    /// <summary>Columns with a tile in each, such as n1, n2 and so on. Beside a target, plain 1, 2 and 3 will do.</summary>
    public static int[] Numbered(string[] names)
    {
        int[] named = [.. Enumerable.Range(0, names.Length).Where(column => TileColumn().IsMatch(names[column]))];
        if (named.Length > 0 || !names.Any(Target.Contains) || Array.IndexOf(names, "1") is not (>= 0 and var first))
            return named;
        return [.. Enumerable.Range(first, names.Length - first).TakeWhile(column => names[column] == $"{column - first + 1}")];
    }

    public static bool NameTiles(IEnumerable<string> headings)
    {
        string[] names = [.. headings.Select(Plain)];
        return names.Any(name => Tiles.Contains(name) || WholePuzzle.Contains(name)) || Numbered(names).Length > 1;
    }

    private static string[] Words(string list) => list.Split(' ');

    [GeneratedRegex(@"^(?:tile|number|num|card|plaque|large|small|n|t)s?[0-9]{1,2}$")]
    private static partial Regex TileColumn();

    [GeneratedRegex(@"\([^()]*\)\s*$")]
    private static partial Regex Remark();

    [GeneratedRegex(@"^(?:\w\w+\.)+(?=[^\W\d])")]
    private static partial Regex Nesting();
}
