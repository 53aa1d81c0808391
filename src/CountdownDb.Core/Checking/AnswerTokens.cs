using System.Numerics;
using System.Text;
using CountdownDb.Notation;

namespace CountdownDb.Checking;

internal enum Symbol
{
    Number,
    Plus,
    Minus,
    Times,
    Over,
    Squared,
    Open,
    Close,
    Is,

    /// <summary>A line end, a semicolon, a comma or "then".</summary>
    Break,

    /// <summary>"It" or "that": the last result.</summary>
    That,
    End,
}

internal readonly record struct Token(Symbol Symbol, Exact Value = default);

/// <summary>Says why an answer is invalid. It is always caught inside the checker.</summary>
internal sealed class FaultException(string reason) : Exception(reason);

/// <summary>Cuts an answer into numbers and symbols, whichever signs and words it is written with.</summary>
internal static class AnswerTokens
{
    private const int MaxDigits = 38;

    private static readonly Dictionary<string, Symbol?> Words = Vocabulary(
        (Symbol.Plus, "plus add adding added más mas"),
        (Symbol.Minus, "minus less subtract subtracting take taking moins menos"),
        (Symbol.Times, "x times cdot multiply multiplied multiplying fois multiplié multiplie por multiplicado"),
        (Symbol.Over, "over divide divided dividing div divisé divise sur entre dividido"),
        (Symbol.Squared, "squared square carré cuadrado"),
        (
            Symbol.Is,
            "is equals equal makes make gives give gets get leaves are égale égal égalent egale egal font fait donne est es son igual da dan"
        ),
        (Symbol.Break, "then and so next finally now therefore thus puis ensuite et donc luego y entonces"),
        (Symbol.That, "it that ans"),
        (
            null,
            "left right by the away off on to for a you me us which other another answer total result solution final par à au ça ce qui al que"
        )
    );

    /// <param name="text">Text from <see cref="Typing.Plain"/>.</param>
    public static List<Token> Read(string text, bool fractions)
    {
        List<Token> tokens = [];
        int index = 0;
        while (index < text.Length)
        {
            if (char.IsAsciiDigit(text[index]))
                ReadNumber(text, ref index, tokens, fractions);
            else if (char.IsLetter(text[index]))
                ReadWord(text, ref index, tokens);
            else if (ReadSign(text, ref index) is { } symbol)
                tokens.Add(new Token(symbol));
        }

        tokens.Add(new Token(Symbol.End));
        return tokens;
    }

    private static Dictionary<string, Symbol?> Vocabulary(params (Symbol? Symbol, string Words)[] groups) =>
        groups.SelectMany(group => group.Words.Split(' ').Select(word => (word, group.Symbol))).ToDictionary();

    private static void ReadNumber(string text, ref int index, List<Token> tokens, bool fractions)
    {
        int start = index;
        int end = EndOfDigits(text, index);
        bool beginsLine = tokens.Count == 0 || tokens[^1].Symbol == Symbol.Break;

        // "1. " or "2) " numbers a line, and is no tile.
        if (beginsLine && end - start <= 2 && text.AsSpan(end) is ['.' or ')', ' ', not '\n', ..])
        {
            index = end + 1;
            return;
        }

        index = end;
        while (end - start <= 3 && IsThousands(text, index))
            index += 4;
        int places = text.AsSpan(index) is ['.', >= '0' and <= '9', ..] ? EndOfDigits(text, index + 1) - index - 1 : 0;
        if (places > 0)
            index += places + 1;
        if (places > 0 && !fractions)
            throw new FaultException($"{text[start..index]} is no whole number; write thousands with a comma or no mark.");

        string digits = string.Concat(text[start..index].Where(char.IsAsciiDigit));
        if (digits.Length > MaxDigits)
            throw new FaultException($"A number has more than {MaxDigits} digits.");

        Exact number = Exact.Reduce(Int128.Parse(digits, provider: null), (Int128)BigInteger.Pow(10, places));
        tokens.Add(new Token(Symbol.Number, number));
    }

    // In "500,100+3" the comma could also separate two steps. That is decided later, by which reading adds up.
    private static bool IsThousands(string text, int index) =>
        index < text.Length && text[index] is ',' or '\'' or '\u2009' && EndOfDigits(text, index + 1) == index + 4;

    private static int EndOfDigits(string text, int index)
    {
        while (index < text.Length && char.IsAsciiDigit(text[index]))
            index++;
        return index;
    }

    private static void ReadWord(string text, ref int index, List<Token> tokens)
    {
        int start = index;
        while (index < text.Length && char.IsLetter(text[index]))
            index++;
        string word = text[start..index];
        if (word == "step")
            index = EndOfDigits(text, index < text.Length && text[index] == ' ' ? index + 1 : index);
        else if (!Words.TryGetValue(word, out Symbol? symbol))
            throw new FaultException($"{InputException.Quote(word)} cannot be read; use digits, + - * / and brackets.");
        else if (symbol is not null && !RepeatsOperator(word, tokens))
            tokens.Add(new Token(symbol.Value));

        // After a label, a colon is no division.
        if (word is "step" or "answer" or "total" or "result" or "solution" && index < text.Length && text[index] is ':' or '.' or ')')
        {
            index++;
            tokens.Add(new Token(Symbol.Break));
        }
    }

    // In "dividido por" the second word means "by". Alone, it multiplies.
    private static bool RepeatsOperator(string word, List<Token> tokens) =>
        word is "por" or "entre" && tokens is [.., { Symbol: Symbol.Times or Symbol.Over }];

    // Returns the first character as a person sees it, since an emoji takes two chars.
    private static string FirstLetter(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out Rune first, out _);
        return first.ToString();
    }

    private static Symbol? ReadSign(string text, ref int index)
    {
        ReadOnlySpan<char> rest = text.AsSpan(index++);
        if (rest is ['-' or '=', '>', ..])
        {
            index++;
            return Symbol.Is;
        }

        if (rest is ['^', ..] or ['*', '*', ..])
        {
            int power = index + (rest[0] == '*' ? 1 : 0);
            while (power < text.Length && text[power] == ' ')
                power++;
            index = EndOfDigits(text, power);
            if (text[power..index] != "2")
                throw new FaultException("Powers are not allowed; use only + - * and /.");

            return Symbol.Squared;
        }

        return rest[0] switch
        {
            '+' or '➕' => Symbol.Plus,
            '-' or '➖' => Symbol.Minus,
            '*' or '×' or '·' or '∗' or '⋅' or '∙' or '•' or '✕' or '✖' or '⨯' => Symbol.Times,
            '/' or '÷' or ':' or '∕' or '⁄' or '➗' => Symbol.Over,
            '²' => Symbol.Squared,
            '(' or '[' or '{' or '⟨' => Symbol.Open,
            ')' or ']' or '}' or '⟩' => Symbol.Close,
            '=' => Symbol.Is,
            '\n' or ';' or ',' or '.' or '|' => Symbol.Break,
            ' ' or '\u2009' or '"' or '“' or '”' or '`' or '\'' or '✓' or '✔' or '✅' or '$' => null,

            // As in \times, from LaTeX.
            '\\' when rest.Length > 1 && char.IsLetter(rest[1]) => null,
            _ => throw new FaultException($"{InputException.Quote(FirstLetter(rest))} cannot be read; use digits, + - * / and brackets."),
        };
    }
}
