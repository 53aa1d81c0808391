using System.Text.RegularExpressions;
using CountdownDb.Notation;

namespace CountdownDb.Checking;

/// <summary>
/// The ways to read marks that can mean two things, such as "(10)" for a factor or a score. Each reading must pass
/// every rule by itself, so none can make a wrong sum right.
/// </summary>
internal static partial class Respellings
{
    private const int MaxReadings = 48;

    private static readonly Func<string, string>[] OfWords =
    [
        text => Speaker().Replace(text, ""),
        text => NumberWords.ToDigits(text),
        text => NumberWords.ToDigits(text, andJoins: false),
        Remarks.Drop,
        text => text.Replace("i.e.", ";", StringComparison.Ordinal),
        text => Instruction().Replace(text, Infix),
        Cards.ToNumbers,
    ];

    private static readonly Func<string, string>[] OfMarks =
    [
        text => Bullet().Match(text) is { Success: true, Index: 0 } ? Bullet().Replace(text, "") : text,
        WithoutStepNumbers,
        text => Exclamation().Replace(text, ""),
        text => Score().Replace(text, ""),
        text => TotalBefore().Replace(text, "${total};"),
        text => ThousandsMark().Replace(text, ","),
        text => TotalInBrackets().Replace(text, " = $1"),
        text => SlashBetweenSteps().Replace(text, ";"),
        text => SpaceBeforeBracketedStep().Replace(text, ";"),
        text => Comma().Replace(text, ", "),
        text => NegativeStart().Replace(text, "($0)"),
    ];

    /// <summary>Returns the text as it stands, and then with each mixture of the changes that apply to it.</summary>
    /// <param name="plain">Text from <see cref="Typing.Plain"/>.</param>
    public static IEnumerable<string> Of(string plain)
    {
        // A list of the numbers that remain is never part of a sum, so every reading goes without those.
        List<string> readings = [Remarks.DropRemainingNumbers(plain).Trim()];
        yield return readings[0];
        bool hasWords = plain.Any(letter => char.IsLetter(letter) && letter != 'x');
        foreach (Func<string, string> change in hasWords ? [.. OfWords, .. OfMarks] : OfMarks)
        {
            // Past the limit, only the reading with the most changes is carried on.
            List<string> carried = readings.Count < MaxReadings / 2 ? readings : readings[^1..];
            foreach (string changed in carried.ConvertAll(text => change(text).Trim()))
            {
                if (readings.Contains(changed))
                    continue;
                readings.Add(changed);
                yield return changed;
            }
        }
    }

    // Drops the numbers before steps, but only if they count up from 1, since a colon may also divide.
    private static string WithoutStepNumbers(string text) =>
        StepNumber().Matches(text).Select((mark, index) => mark.Groups["number"].Value == $"{index + 1}").All(isNext => isNext)
            ? StepNumber().Replace(text, "")
            : text;

    private static string Infix(Match said) =>
        said.Groups["verb"].Value switch
        {
            "add" => $"{said.Groups["one"]} + {said.Groups["other"]}",
            "multiply" => $"{said.Groups["one"]} * {said.Groups["other"]}",
            "divide" => $"{said.Groups["one"]} / {said.Groups["other"]}",
            _ => $"{said.Groups["other"]} - {said.Groups["one"]}",
        };

    [GeneratedRegex(
        @"(?<=^|[\n;] {0,8})(?:(?<number>[0-9]{1,2}):|[(\[](?<number>[0-9]{1,2})[)\]] |#(?<number>[0-9]{1,2})[:. ])(?=[^\n;=]*=)"
    )]
    private static partial Regex StepNumber();

    // A label with a number in it may say who answers, as "C2:" and "Table 12:" do. A verb before the number is part of the sum.
    [GeneratedRegex(
        @"^(?!(?:x|take|add|plus|minus|times|divide|multiply|subtract|start|with|from|use)\b)\p{L}{1,20}[ #.]{0,2}[0-9]{1,4}\p{L}? ?:(?=\s)"
    )]
    private static partial Regex Speaker();

    // A recap gives the points won: "(10)", "[7]" or "10 points".
    [GeneratedRegex(@"(?<=[0-9)\]]\.?)(?: +[(\[] *(?:0|5|7|10) *[)\]]|[ ,-]+(?:0|5|7|10) (?:points|pts))[ .]*$")]
    private static partial Regex Score();

    [GeneratedRegex(
        """
            \b(?:(?<verb>add)\ (?<one>[0-9]+)\ (?:to|and)|(?<verb>multiply)\ (?<one>[0-9]+)\ (?:by|and)|(?<verb>divide)\ (?<one>[0-9]+)\ by
               |(?<verb>subtract|take)\ (?:away\ )?(?<one>[0-9]+)\ (?:away\ )?from)\ (?<other>[0-9]+)
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Instruction();

    // This finds the space in "3 × 5 = 15 (300 + 15) × 2", which separates two steps.
    [GeneratedRegex(@"(?<== *[0-9][0-9,]*) +(?=[(\[])")]
    private static partial Regex SpaceBeforeBracketedStep();

    // In "=500,500+56" the comma separates two steps.
    [GeneratedRegex(",(?=[0-9])")]
    private static partial Regex Comma();

    // Where the rules allow negative numbers, a step may begin with one, and does not then subtract from the last result.
    [GeneratedRegex(@"(?<=[\n;,] {0,8})-[0-9]+(?:[./][0-9]+)?")]
    private static partial Regex NegativeStart();

    // Thousands may be marked as in 1 112 or in 1.112.
    [GeneratedRegex(@"(?<=[0-9])[ .](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex ThousandsMark();

    // "556: 50 × 10 ...", "556 (50 × 10 ...)", "I declare 556, ..." and, as no usual tile is above 100, "556 - 50 × 10 ...".
    [GeneratedRegex(
        """
            ^(?:(?:i(?:'ve|\ have)?\ )?(?:declared?|declares|got|have|make)\ (?<total>[0-9]+)\ *[:.,;-]
               |(?:i(?:'ve|\ have)?\ (?:got\ )?)?(?<total>[0-9]+)(?:\ *:|\ +(?=\(.*\)$)|\ (?:from|with|via|using)\b)
               |(?!100\b)(?<total>[0-9]{3,})\ -(?=\ ))
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex TotalBefore();

    // A result may stand in brackets, as in "50 × 10 (500)".
    [GeneratedRegex(@"(?<=[0-9)]) +\(([0-9,]+)\)")]
    private static partial Regex TotalInBrackets();

    [GeneratedRegex(@"(?<== ?[0-9,]+) +/ +(?=[0-9]+ *[^ 0-9=])")]
    private static partial Regex SlashBetweenSteps();

    // A list's bullets, if the first line has one and is a whole step. "- 3 + 50" is no list.
    [GeneratedRegex(@"^ *[-*•] +(?=.*=.*\n)|(?<=\n) *[-*•] +")]
    private static partial Regex Bullet();

    // After a result, an exclamation mark is no factorial.
    [GeneratedRegex(@"(?<== ?[0-9,]+) *!+$")]
    private static partial Regex Exclamation();
}
