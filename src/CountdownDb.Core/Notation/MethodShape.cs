namespace CountdownDb.Notation;

/// <summary>The same text for two expressions whose chains are the same, in any order. A recorded method need not be legal as written.</summary>
internal sealed class MethodShape(string text)
{
    private int _at;

    public static string Of(string expression) =>
        Write(new MethodShape(expression.Replace(" ", "", StringComparison.Ordinal)).Read('+', '-'));

    private static string Write(Node node) =>
        node.Tile
        ?? $"({string.Join(node.Sign, node.Terms.Select(term => (term.Inverted ? "~" : "") + Write(term.Term)).Order(StringComparer.Ordinal))})";

    private Node Read(char sign, char inverse)
    {
        List<(Node Term, bool Inverted)> terms = [];
        for (bool inverted = false; ; inverted = text[_at++] == inverse)
        {
            Node term = sign == '+' ? Read('*', '/') : ReadFactor();
            terms.AddRange(term.Sign == sign ? term.Terms.Select(inner => (inner.Term, inner.Inverted != inverted)) : [(term, inverted)]);
            if (_at == text.Length || (text[_at] != sign && text[_at] != inverse))
                return terms.Count == 1 ? term : new Node(null, sign, terms);
        }
    }

    private Node ReadFactor()
    {
        if (text[_at] == '(')
        {
            _at++;
            Node inside = Read('+', '-');
            _at++;
            return inside;
        }

        int start = _at;
        while (_at < text.Length && char.IsAsciiDigit(text[_at]))
            _at++;
        return new Node(text[start.._at], ' ', []);
    }

    private sealed record Node(string? Tile, char Sign, List<(Node Term, bool Inverted)> Terms);
}
