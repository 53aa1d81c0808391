using System.Text.RegularExpressions;
using CountdownDb.Notation;

namespace CountdownDb.Files.Reading;

/// <summary>What a cell looks like, whatever its column is called.</summary>
internal static partial class CellText
{
    public static bool IsFilled(string? cell) => !string.IsNullOrWhiteSpace(cell);

    /// <summary>One whole number, perhaps with the bracket of a list that has spilt over several cells.</summary>
    public static bool IsLoneNumber(string cell) => LoneNumber().IsMatch(AsWholeNumber(cell));

    /// <summary>Three numbers or more, with nothing but spaces and commas between.</summary>
    public static bool IsList(string cell) => List().IsMatch(cell);

    /// <summary>Arithmetic, in signs or in words. A declared number or a tick is none.</summary>
    public static bool IsWorking(string cell) => Operation().IsMatch(cell);

    public static int CountNumbers(string text) =>
        text.Where((letter, at) => char.IsDigit(letter) && (at == 0 || !char.IsDigit(text[at - 1]))).Count();

    public static TypedPuzzle? TryParse(string text, int? target = null)
    {
        try
        {
            return PuzzleText.Parse(text, target);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public static int? TryParseTarget(string text)
    {
        try
        {
            return PuzzleText.ParseTarget(WithoutExponent(text));
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>A number without the decimals or the exponent that a spreadsheet gave it.</summary>
    public static string AsWholeNumber(string cell) => WholeDecimal().Replace(WithoutExponent(cell), "");

    /// <summary>1.407E+03 is 1407. But 1.41E+03 has lost a digit, so it is left to be refused.</summary>
    public static string WithoutExponent(string cell) =>
        Exponent().Match(cell) is { Success: true } number
        && number.Groups[2].Value is var fraction
        && int.Parse(number.Groups[3].ValueSpan, provider: null) is var places
        && places <= fraction.Length
        && fraction[places..].All(digit => digit == '0')
            ? number.Groups[1].Value + fraction[..places]
            : cell;

    public static string WithoutExponents(string line) => ExponentInLine().Replace(line, number => WithoutExponent(number.Value));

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
