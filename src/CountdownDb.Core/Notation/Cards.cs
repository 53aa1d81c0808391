using System.Text.RegularExpressions;

namespace CountdownDb.Notation;

/// <summary>Playing cards, with which the 24 game is played: an ace is 1, and the jack, queen and king are 11 to 13.</summary>
internal static partial class Cards
{
    private const int King = 13;
    private const int MaxHandSize = 6;

    /// <summary>Drops the suits, and writes each ace, jack, queen and king as its number.</summary>
    /// <param name="plain">Text from <see cref="Typing.Plain"/>.</param>
    public static string ToNumbers(string plain)
    {
        string withoutSuits = Suit().Replace(plain, "");
        return Card().Replace(withoutSuits, card => ToNumber(card.Value));
    }

    /// <summary>Whether the numbers could be a hand of cards. The last may be a target, and so can have any size.</summary>
    public static bool CouldBeHand(List<long> numbers) => numbers.Count <= MaxHandSize && numbers.SkipLast(1).All(number => number <= King);

    private static string ToNumber(string card) =>
        card switch
        {
            "a" => "1",
            "j" => "11",
            "q" => "12",
            _ => "13",
        };

    // "Q:" and "Q 3:" label a question, and "a" after most words or before any is only a word.
    [GeneratedRegex(
        @"(?<![\w'])(?!^[aq] ?[0-9]*[:.)])(?:[jqk]|(?<!\p{L} )a(?! (?!and)\p{L}{2})|(?<=\b(?:[ajqkx]|and|from|with|using|hand|cards) )a(?! (?!and)\p{L}{2}))(?![\w'])"
    )]
    private static partial Regex Card();

    [GeneratedRegex("[♠♥♦♣♤♡♢♧]")]
    private static partial Regex Suit();
}
