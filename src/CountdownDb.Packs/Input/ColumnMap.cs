using System.Text.RegularExpressions;
using CountdownDb.Notation;

namespace CountdownDb.Packs.Input;

/// <summary>Which columns hold the tiles, the target and the answer, going by their usual names.</summary>
internal sealed partial class ColumnMap
{
    private static readonly string[] TileNames = ["tiles", "numbers", "nums", "selection", "cards", "plaques", "set"];
    private static readonly string[] WholeNames = ["puzzle", "id", "text", "question"];
    private static readonly string[] TargetNames = ["target", "targetnumber", "goal", "total", "cible"];
    private static readonly string[] AnswerNames = ["answer", "response", "solution", "expression", "working", "method"];

    private readonly int[] _tiles;
    private readonly int _target;
    private readonly int _answer;
    private readonly int _width;
    private readonly bool _mayHaveGaps;
    private readonly string? _problem;

    private ColumnMap(string[] names, int[] tiles)
    {
        (_tiles, _target, _answer, _width) = (tiles, Find(names, TargetNames), Find(names, AnswerNames), names.Length);
        _mayHaveGaps = tiles.Any(column => names[column].StartsWith("large", StringComparison.Ordinal));
        _problem =
            _target >= 0 && names.Count(name => name == names[_target]) > 1
                ? $"Two columns are called {names[_target]}: rename one."
                : null;
    }

    /// <summary>The map for a header row, or null if these cells are no header.</summary>
    public static ColumnMap? From(IReadOnlyList<string> cells)
    {
        string[] names = [.. cells.Select(cell => string.Concat(Typing.Plain(Remark().Replace(cell, "")).Where(char.IsLetterOrDigit)))];
        int[] several = [.. Enumerable.Range(0, names.Length).Where(column => TileColumn().IsMatch(names[column]))];
        int one = Find(names, TileNames);
        if (one < 0 && several.Length >= 2)
            return new ColumnMap(names, several);
        if (one < 0)
            return Find(names, WholeNames) is >= 0 and var whole ? new ColumnMap(names, [whole]) : null;

        // One heading may stand over several columns of tiles: merged, or repeated.
        int end = one + 1;
        while (end < names.Length && (names[end].Length == 0 || names[end] == names[one]))
            end++;
        return new ColumnMap(names, [.. Enumerable.Range(one, end - one)]);
    }

    public InputRow Row(string place, IReadOnlyList<string> cells)
    {
        // Unquoted commas in a list of tiles spill into extra cells. They can be told from the rest only by counting.
        int extra = cells.Count - _width;
        bool hasExtra = extra > 0 && cells.Skip(_width).Any(cell => !string.IsNullOrWhiteSpace(cell));
        if (hasExtra && _tiles.Length == 1 && cells.Skip(_tiles[0]).Take(extra + 1).All(cell => LoneNumber().IsMatch(cell)))
            cells =
            [
                .. cells.Take(_tiles[0]),
                string.Join(' ', cells.Skip(_tiles[0]).Take(extra + 1)),
                .. cells.Skip(_tiles[0] + extra + 1),
            ];
        else if (hasExtra)
            return new InputRow(
                place,
                "",
                Problem: $"It has {cells.Count} cells, and the header has {_width}: put quotes round a value that holds the separator."
            );

        string? Cell(int column) =>
            column < 0 ? null
            : column < cells.Count ? cells[column]
            : "";

        // A smaller set leaves its last columns empty. A gap is a tile that has gone missing.
        if (
            !_mayHaveGaps
            && _tiles.SkipWhile(column => !string.IsNullOrWhiteSpace(Cell(column))).Any(column => !string.IsNullOrWhiteSpace(Cell(column)))
        )
            return new InputRow(place, "", Problem: "A tile's cell is empty: fill it in, or move the tiles after it to the left.");
        string tiles = string.Join(
            ' ',
            _tiles.Select(column => _tiles.Length > 1 ? WholeDecimal().Replace(WithoutExponent(Cell(column))!, "") : Cell(column))
        );
        return new InputRow(place, tiles, WithoutExponent(Cell(_target)), Cell(_answer), _problem);
    }

    // 1.407E+03 is 1407. But 1.41E+03 has lost a digit, so it is left to be refused.
    private static string? WithoutExponent(string? cell) =>
        cell is not null
        && Exponent().Match(cell) is { Success: true } number
        && number.Groups[2].Value is var fraction
        && int.Parse(number.Groups[3].ValueSpan, provider: null) is var places
        && places <= fraction.Length
        && fraction[places..].All(digit => digit == '0')
            ? number.Groups[1].Value + fraction[..places]
            : cell;

    private static int Find(string[] names, string[] wanted) =>
        wanted.Select(name => Array.IndexOf(names, name)).FirstOrDefault(column => column >= 0, -1);

    [GeneratedRegex(@"^(?:(?:tile|number|num|card|plaque|large|small|n|t)s?[0-9]{1,2})$")]
    private static partial Regex TileColumn();

    [GeneratedRegex(@"\([^()]*\)\s*$")]
    private static partial Regex Remark();

    [GeneratedRegex(@"^[\s\[(]*[0-9]+[\s\])]*$")]
    private static partial Regex LoneNumber();

    [GeneratedRegex(@"^\s*([0-9])[.,]?([0-9]*)[eE]\+?(0?[0-9])\s*$")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"[.,]0+\s*$")]
    private static partial Regex WholeDecimal();
}
