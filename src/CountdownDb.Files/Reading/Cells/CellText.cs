using System.Text.RegularExpressions;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Files.Reading.Cells;

/// <summary>What a cell looks like, whatever its column is called.</summary>
internal static partial class CellText
{
    public static bool IsFilled(string? cell) => !string.IsNullOrWhiteSpace(cell);

    /// <summary>One whole number, perhaps with the bracket of a list that has spilt over several cells.</summary>
    public static bool IsLoneNumber(string cell) => IsShort(cell) && LoneNumber().IsMatch(AsWholeNumber(cell));

    /// <summary>Three numbers or more, with nothing but spaces and commas between.</summary>
    public static bool IsList(string cell) => IsShort(cell) && List().IsMatch(cell);

    /// <summary>Arithmetic, in signs or in words. A declared number or a tick is none.</summary>
    public static bool IsWorking(string cell) => Operation().IsMatch(cell);

    public static bool IsSum(string cell) => cell.AsSpan().ContainsAny("+*×÷");

    public static int CountNumbers(string text) =>
        text.Where((letter, index) => char.IsDigit(letter) && (index == 0 || !char.IsDigit(text[index - 1]))).Count();

    public static TypedPuzzle? TryParse(string text, int? target = null) => OrNull(() => PuzzleText.Parse(text, target));

    public static int? TryParseTarget(string text) => OrNull<int?>(() => PuzzleText.ParseTarget(WithoutExponent(text)));

    /// <summary>What an answer makes from a puzzle's tiles, if it is legal with any number of them.</summary>
    public static UInt128? Value(Puzzle? puzzle, string answer, Game game) =>
        puzzle is null ? null : OrNull(() => AnswerChecker.Check(puzzle, answer, new SolveRules(game.Rules) { MinUsed = 1 }))?.Value;

    /// <summary>A number without the decimals or the exponent that a spreadsheet gave it.</summary>
    public static string AsWholeNumber(string cell) => IsShort(cell) ? WholeDecimal().Replace(WithoutExponent(cell), "") : cell;

    /// <summary>1.407E+03 is 1407. But 1.41E+03 has lost a digit, so it is left to be refused.</summary>
    public static string WithoutExponent(string cell)
    {
        if (!IsShort(cell) || Exponent().Match(cell) is not { Success: true } number)
            return cell;

        string fraction = number.Groups[2].Value;
        int places = int.Parse(number.Groups[3].ValueSpan, provider: null);
        bool isWhole = places <= fraction.Length && fraction[places..].All(digit => digit == '0');
        return isWhole ? number.Groups[1].Value + fraction[..places] : cell;
    }

    public static string WithoutExponents(string line) =>
        IsShort(line) ? ExponentInLine().Replace(line, number => WithoutExponent(number.Value)) : line;

    /// <summary>Returns null in place of the refusal of bad input.</summary>
    public static TValue? OrNull<TValue>(Func<TValue> read)
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return default;
        }
    }

    // Longer text is never a puzzle, and the patterns are spared it.
    private static bool IsShort(string cell) => cell.Length <= PuzzleText.MaxTextLength;

    [GeneratedRegex(@"(?<![\w.])[0-9](?:\.[0-9]+)?[eE]\+?[0-9]+")]
    private static partial Regex ExponentInLine();

    [GeneratedRegex(@"^[\s\[(]*[0-9]+[\s\])]*$")]
    private static partial Regex LoneNumber();

    [GeneratedRegex(@"^[\s\[({]*[0-9]+(?:[\s,;|]+[0-9]+){2,}[\s\])}]*$")]
    private static partial Regex List();

    [GeneratedRegex(@"\d[^\d.,]*?[^\d\s.,][^\d]*\d|\p{L}+\s+\p{L}+\s+\p{L}", RegexOptions.NonBacktracking)]
    private static partial Regex Operation();

    [GeneratedRegex(@"^\s*([0-9])[.,]?([0-9]*)[eE]\+?(0?[0-9])\s*$")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"[.,]0+\s*$")]
    private static partial Regex WholeDecimal();
}
