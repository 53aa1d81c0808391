using System.Text.RegularExpressions;

namespace CountdownDb.Notation;

/// <summary>
/// Finds a puzzle inside prose, such as a prompt. There must be one list of numbers and one number that a word marks as
/// the target. Any other number in their sentences could be a tile that was mistyped, so then nothing is found.
/// </summary>
internal static partial class PuzzleSentence
{
    private const int MinWordsOfProse = 4;

    /// <summary>The tiles and the target as they are written, or null if the text does not clearly hold one puzzle.</summary>
    /// <param name="plain">Text from <see cref="Typing.Plain"/>.</param>
    public static (string Tiles, string? Target)? Find(string plain)
    {
        HashSet<string> lists = [];
        HashSet<string> targets = [];
        foreach (string sentence in SentenceEnd().Split(plain))
        {
            MatchCollection marked = MarkedTarget().Matches(sentence);
            string rest = MarkedTarget().Replace(sentence, " : ");
            MatchCollection listed = ListOfTiles().Matches(rest);
            if (marked.Count + listed.Count == 0)
                continue;
            targets.UnionWith(marked.Select(target => target.Groups["target"].Value));
            lists.UnionWith(listed.Select(list => string.Join(' ', list.Groups["tile"].Captures)));
            int? tileCount = listed.FirstOrDefault()?.Groups["tile"].Captures.Count;
            if (HasStrayNumber(ListOfTiles().Replace(rest, " : "), tileCount))
                return null;
        }

        bool isProse = plain.Contains('[', StringComparison.Ordinal) || Word().Count(plain) >= MinWordsOfProse;
        if (!isProse || lists.Count != 1 || targets.Count > 1)
            return null;

        return (lists.Single(), targets.SingleOrDefault());
    }

    /// <summary>Whether a sentence still has a number once its list and target are taken out.</summary>
    private static bool HasStrayNumber(string rest, int? tileCount)
    {
        string inDigits = NumberWords.ToDigits(NotANumber().Replace(rest, " "));

        // "These six numbers" only counts the list.
        string withoutCount = CountOfTiles().Replace(inDigits, count => count.Groups[1].Value == $"{tileCount}" ? " " : count.Value);
        return withoutCount.Any(char.IsDigit);
    }

    [GeneratedRegex(@"(?<=[.!?;])(?<![0-9];)\s+|\n+(?![0-9\[])")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(
        """
            \b(?:target|goal|total|equals?|equalling|makes?|making|gives?|gets?|reach(?:es)?|obtain|find|calculate|compute|produces?|yields?
               |results?|evaluates?|comes?|arrive|hit|cible|objetivo)
            (?:[\ :=*"']+(?:to|in|at|of|is|the|a|exactly|number|value|target)\b)*[\ :=*"']*
            (?<target>[0-9]{1,3}(?:,[0-9]{3})+(?!,?[0-9])|[0-9]+)(?![\w/]|[.,-][0-9])
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex MarkedTarget();

    [GeneratedRegex(@"(?<![\w.+*/-])(?<tile>[0-9]+)(?:(?: *[,;] *(?:and +)?| +and +| +)(?<tile>[0-9]+))+(?![\w/]|\.[0-9])")]
    private static partial Regex ListOfTiles();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b(?:once|(?:each|every|only|at most|exactly) one|one time|(?:four|4) (?:basic |arithmetic )*operations)\b")]
    private static partial Regex NotANumber();

    [GeneratedRegex(@"\b([0-9]+) +(?:given |available )?(?:numbers|tiles|cards|integers)\b")]
    private static partial Regex CountOfTiles();
}
