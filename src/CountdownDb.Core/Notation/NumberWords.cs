using System.Text.RegularExpressions;

namespace CountdownDb.Notation;

/// <summary>Numbers below a million in English, French or Spanish words.</summary>
internal static partial class NumberWords
{
    private static readonly Dictionary<string, int> Values = new[]
    {
        CountWords(
            1,
            1,
            "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
        ),
        CountWords(20, 10, "twenty thirty forty fifty sixty seventy eighty ninety hundred"),
        CountWords(
            1,
            1,
            "un/une deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize dixsept dixhuit dixneuf"
        ),
        CountWords(20, 10, "vingt trente quarante cinquante soixante septante quatrevingt/quatrevingts nonante cent/cents"),
        CountWords(1, 1, "uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis/dieciseis"),
        CountWords(17, 1, "diecisiete dieciocho diecinueve veinte veintiuno veintidós/veintidos veintitrés/veintitres veinticuatro"),
        CountWords(25, 1, "veinticinco veintiséis/veintiseis veintisiete veintiocho veintinueve"),
        CountWords(30, 10, "treinta cuarenta cincuenta sesenta setenta ochenta noventa cien/ciento"),
        CountWords(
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
    /// <param name="andJoins">Whether "and" may stand inside a number. Otherwise it separates two numbers.</param>
    public static string ToDigits(string plain, bool andJoins = true)
    {
        // "quatre-vingt" and "dix-sept" become single words, as the table of values has them.
        string joined = FrenchCompound().Replace(plain, "$1$2");
        return Phrase().Replace(joined, phrase => Rewrite(Word().Matches(phrase.Value), andJoins));
    }

    /// <summary>Gives each word of a list its value, counting in steps from the first. A slash separates spellings of one word.</summary>
    private static IEnumerable<(string, int)> CountWords(int first, int step, string words) =>
        words.Split(' ').SelectMany((spellings, index) => spellings.Split('/').Select(word => (word, first + (index * step))));

    /// <summary>Writes a phrase again, with each run of words that spells one number as digits.</summary>
    private static string Rewrite(MatchCollection words, bool andJoins)
    {
        string WordAt(int index) => index < words.Count ? words[index].Groups["word"].Value : "";

        List<string> written = [];
        for (int index = 0; index < words.Count; index++)
        {
            if (!Values.TryGetValue(WordAt(index), out int number))
            {
                written.Add(words[index].Value);
                continue;
            }

            while (true)
            {
                bool skipsAnd = andJoins && WordAt(index + 1) is "and" or "et" or "y";
                int next = skipsAnd ? index + 2 : index + 1;
                if (!Values.TryGetValue(WordAt(next), out int value) || (skipsAnd && value >= 100))
                    break;

                // French counts on from sixty and from eighty, as in soixante-quinze.
                bool countsToTwenty = WordAt(index) is "soixante" or "quatrevingt";
                if (Extend(number, value, countsToTwenty) is not { } longer)
                    break;

                number = longer;
                index = next;
            }

            written.Add($"{number}{words[index].Groups["after"].Value}");
        }

        return string.Concat(written);
    }

    /// <summary>A number with one more word on its end, or null if that word begins another.</summary>
    private static int? Extend(int number, int word, bool countsToTwenty) =>
        word switch
        {
            1_000 => number < 1_000 ? number * 1_000 : null,

            // "Hundred" multiplies what stands after the last thousand.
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
