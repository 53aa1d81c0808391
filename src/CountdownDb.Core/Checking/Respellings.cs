using System.Text.RegularExpressions;
using CountdownDb.Notation;

namespace CountdownDb.Checking;

/// <summary>
/// Other ways to read marks that usually mean something else. They are tried only for an answer that fails as it
/// stands, and each must still pass every rule, so none can make a wrong answer right.
/// </summary>
internal static partial class Respellings
{
    private static readonly (Regex Mark, string Meaning)[] Readings =
    [
        (Comma(), ", "),
        (ThousandsMark(), ","),
        (TotalBefore(), "$1;"),
        (TotalInBrackets(), " = $1"),
        (SlashBetweenSteps(), ";"),
    ];

    /// <summary>The answer with each reading that changes it, and then with all but the first together.</summary>
    public static IEnumerable<string> Of(string answer)
    {
        string plain = Typing.Plain(answer).Trim();
        plain = Exclamation().Replace(Bullet().Match(plain) is { Success: true, Index: 0 } ? Bullet().Replace(plain, "") : plain, "");
        return Readings
            .Select(reading => reading.Mark.Replace(plain, reading.Meaning))
            .Prepend(plain)
            .Append(Readings.Skip(1).Aggregate(plain, (text, reading) => reading.Mark.Replace(text, reading.Meaning)))
            .Distinct()
            .Where(text => text != answer);
    }

    // In "=500,500+56" it parts two steps.
    [GeneratedRegex(",")]
    private static partial Regex Comma();

    // 1 112 and 1.112.
    [GeneratedRegex(@"(?<=[0-9])[ .](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex ThousandsMark();

    // "556: 50 × 10 ..." and "556 (50 × 10 ...)".
    [GeneratedRegex(@"^([0-9]+)(?: *:| +(?=\(.*\)$))")]
    private static partial Regex TotalBefore();

    // "50 × 10 (500)".
    [GeneratedRegex(@"(?<=[0-9)]) +\(([0-9,]+)\)")]
    private static partial Regex TotalInBrackets();

    [GeneratedRegex(@"(?<== ?[0-9,]+) +/ +(?=[0-9]+ *[^ 0-9=])")]
    private static partial Regex SlashBetweenSteps();

    // A list's bullets, if the first line has one and is a whole step. "- 3 + 50" is no list.
    [GeneratedRegex(@"^ *[-*•] +(?=.*=.*\n)|(?<=\n) *[-*•] +")]
    private static partial Regex Bullet();

    // After a result it is joy, and no factorial.
    [GeneratedRegex(@"(?<== ?[0-9,]+) *!+$")]
    private static partial Regex Exclamation();
}
