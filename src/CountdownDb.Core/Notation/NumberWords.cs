using System.Text.RegularExpressions;

namespace CountdownDb.Notation;

/// <summary>Numbers below a million in English, French or Spanish words.</summary>
internal static partial class NumberWords
{
    private static readonly Dictionary<string, int> Values = new[]
    {
        Counting(
            1,
            1,
            "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
        ),
        Counting(20, 10, "twenty thirty forty fifty sixty seventy eighty ninety hundred"),
        Counting(
            1,
            1,
            "un/une deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize dixsept dixhuit dixneuf"
        ),
        Counting(20, 10, "vingt trente quarante cinquante soixante septante quatrevingt/quatrevingts nonante cent/cents"),
        Counting(1, 1, "uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis/dieciseis"),
        Counting(17, 1, "diecisiete dieciocho diecinueve veinte veintiuno veintidós/veintidos veintitrés/veintitres veinticuatro"),
        Counting(25, 1, "veinticinco veintiséis/veintiseis veintisiete veintiocho veintinueve"),
        Counting(30, 10, "treinta cuarenta cincuenta sesenta setenta ochenta noventa cien/ciento"),
        Counting(
            200,
            100,
            "doscientos trescientos cuatrocientos quinientos seiscientos setecientos ochocientos novecientos thousand/mille/mil"
        ),
    }
        .SelectMany(words => words)
        .Distinct()
        .ToDictionary();

    /// <summary>Rewrites each number as digits: "four hundred and three, times two" becomes "403, times 2".</summary>
    /// <param name="plain">Text from <see cref="Typing.Plain"/>.</param>
    /// <param name="andJoins">Whether "and" may stand inside a number. Otherwise it parts two.</param>
    public static string ToDigits(string plain, bool andJoins = true) =>
        Phrase().Replace(FrenchCompound().Replace(plain, "$1$2"), phrase => Rewrite(Word().Matches(phrase.Value), andJoins));

    private static IEnumerable<(string, int)> Counting(int first, int step, string words) =>
        words.Split(' ').SelectMany((spellings, at) => spellings.Split('/').Select(word => (word, first + (at * step))));

    private static string Rewrite(MatchCollection words, bool andJoins)
    {
        int? ValueAt(int at) => at < words.Count && Values.TryGetValue(words[at].Groups["word"].Value, out int value) ? value : null;
        bool Joins(int at) => andJoins && at < words.Count && words[at].Groups["word"].Value is "and" or "et" or "y";

        List<string> written = [];
        for (int at = 0; at < words.Count; at++)
        {
            if (ValueAt(at) is not { } number)
            {
                written.Add(words[at].Value);
                continue;
            }

            // French counts on from sixty and from eighty, as in soixante-quinze.
            for (int next; (next = at + (Joins(at + 1) ? 2 : 1)) < words.Count && ValueAt(next) is { } value; at = next)
            {
                bool countsToTwenty = words[at].Groups["word"].Value is "soixante" or "quatrevingt";
                if ((next > at + 1 && value >= 100 ? null : Extend(number, value, countsToTwenty)) is not { } longer)
                    break;
                number = longer;
            }

            written.Add($"{number}{words[at].Groups["after"].Value}");
        }

        return string.Concat(written);
    }

    /// <summary>A number with one more word on its end, or null if that word begins another.</summary>
    private static int? Extend(int number, int word, bool countsToTwenty) =>
        word switch
        {
            1_000 => number < 1_000 ? number * 1_000 : null,
            100 when number < 20 || number % 1_000 is > 0 and < 10 => number + (number % 1_000 * 99),
            >= 100 => number % 1_000 == 0 ? number + word : null,
            >= 10 => number % 100 == 0 || (countsToTwenty && word < 20) ? number + word : null,
            _ => number % 10 == 0 && number % 100 != 10 ? number + word : null,
        };

    [GeneratedRegex(@"\p{L}+(?:(?: +|-)\p{L}+)*")]
    private static partial Regex Phrase();

    [GeneratedRegex(@"(?<word>\p{L}+)(?<after>[ -]*)")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b(quatre(?=.vingt)|dix(?=.(?:sept|huit|neuf)))[ -](\p{L}+)")]
    private static partial Regex FrenchCompound();
}
