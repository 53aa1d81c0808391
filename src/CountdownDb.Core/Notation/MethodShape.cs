using System.Globalization;
using CountdownDb.Rules;

namespace CountdownDb.Notation;

/// <summary>
/// Writes an expression in a form that ignores the order of the terms in its sums and products. It has its own parser,
/// because a recorded method need not be legal as written.
/// </summary>
internal sealed class MethodShape(string text)
{
    private const char SumSign = '+';
    private const char ProductSign = '*';
    private const char NoSign = ' ';

    private int _at;

    /// <summary>A key that is equal for two expressions if they differ only in the order of their terms.</summary>
    public static string Of(string expression) => WriteKey(Parse(expression));

    /// <summary>The method with L for each large tile and s for any other. The order of its terms does not affect the text.</summary>
    public static string Outline(string expression) => WriteOutline(Parse(expression));

    private static Node Parse(string expression) =>
        new MethodShape(expression.Replace(" ", "", StringComparison.Ordinal)).ReadChain(SumSign);

    private static char Invert(char sign) => sign == SumSign ? '-' : '/';

    private static string WriteOutline(Node node)
    {
        if (node.Tile is { } tile)
            return int.Parse(tile, CultureInfo.InvariantCulture) > TileSet.LargestSmall ? "L" : "s";

        char inverse = Invert(node.Sign);
        List<string> terms = [];
        foreach ((Node term, bool inverted) in node.Terms)
        {
            char sign = inverted ? inverse : node.Sign;
            string outline = WriteOutline(term);
            terms.Add(term.Sign == SumSign ? $" {sign} ({outline})" : $" {sign} {outline}");
        }

        // Inverted terms go last. The longest terms come first, as they do when people say a method.
        IEnumerable<string> ordered = terms
            .OrderBy(term => term[1] == inverse ? 1 : 0)
            .ThenByDescending(term => term.Length)
            .ThenBy(term => term, StringComparer.Ordinal);
        return string.Concat(ordered)[" + ".Length..];
    }

    private static string WriteKey(Node node)
    {
        if (node.Tile is { } tile)
            return tile;

        IEnumerable<string> terms = node.Terms.Select(term => (term.Inverted ? "~" : "") + WriteKey(term.Term));
        return $"({string.Join(node.Sign, terms.Order(StringComparer.Ordinal))})";
    }

    /// <summary>Reads a sum or a product. A bracketed chain of the same kind is merged into it.</summary>
    private Node ReadChain(char sign)
    {
        char inverse = Invert(sign);
        List<(Node Term, bool Inverted)> terms = [];
        bool inverted = false;
        while (true)
        {
            Node term = sign == SumSign ? ReadChain(ProductSign) : ReadFactor();
            if (term.Sign == sign)
                terms.AddRange(term.Terms.Select(inner => (inner.Term, inner.Inverted != inverted)));
            else
                terms.Add((term, inverted));

            bool continues = _at != text.Length && (text[_at] == sign || text[_at] == inverse);
            if (!continues)
                return terms.Count == 1 ? term : new Node(null, sign, terms);

            inverted = text[_at] == inverse;
            _at++;
        }
    }

    private Node ReadFactor()
    {
        if (text[_at] == '(')
        {
            _at++;
            Node inside = ReadChain(SumSign);
            _at++;
            return inside;
        }

        int start = _at;
        while (_at < text.Length && char.IsAsciiDigit(text[_at]))
            _at++;
        return new Node(text[start.._at], NoSign, []);
    }

    /// <summary>A tile, or a chain of terms. An inverted term is subtracted or divided.</summary>
    private sealed record Node(string? Tile, char Sign, List<(Node Term, bool Inverted)> Terms);
}
