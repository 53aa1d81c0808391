using CountdownDb.Where;

namespace CountdownDb.Queries.Conditions;

/// <summary>A condition that a user wrote, divided into the terms that AND joins at its top level.</summary>
internal sealed class WhereClause
{
    private readonly Term[] _terms;

    private WhereClause(string text, Term[] terms)
    {
        Text = text;
        _terms = terms;
    }

    public string Text { get; }

    /// <summary>The conditions that must all hold.</summary>
    public Condition[] Conditions => field ??= new AllOf(_terms.Select(term => term.Condition)).Conditions;

    /// <summary>The text of each term.</summary>
    public IEnumerable<string> Terms => _terms.Select(term => term.Text);

    /// <summary>Returns null if the text has a mistake.</summary>
    public static WhereClause? TryParse(string written)
    {
        try
        {
            return Parse(written);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public static WhereClause Parse(string written)
    {
        WhereText text = new(written);
        WhereCompiler compiler = new(text);
        List<Term> terms = [];
        Syntax? previous = null;
        foreach (Syntax operand in WhereCompiler.Operands(new WhereParser(text).Parse(), Sign.And))
        {
            // The parser turns a BETWEEN into two comparisons whose texts overlap. To the user they are one term.
            bool endsBetween = previous is not null && previous.End > operand.Start;
            if (endsBetween)
                terms[^1] = new Term(text[operand], new AllOf([terms[^1].Condition, compiler.ToCondition(operand)]));
            else
                terms.Add(new Term(text[operand], compiler.ToCondition(operand)));
            previous = operand;
        }

        return new WhereClause(written.Trim(), [.. terms]);
    }

    /// <summary>Returns the text of each term in turn, with the clause that is made of the terms up to that one.</summary>
    public IEnumerable<(string LastTerm, WhereClause Clause)> Prefixes()
    {
        for (int count = 1; count <= _terms.Length; count++)
            yield return (_terms[count - 1].Text, Of(_terms[..count]));
    }

    /// <summary>Returns the clause of those terms that ask only about the set, or null if there are none.</summary>
    public WhereClause? AboutSets()
    {
        Term[] terms = Array.FindAll(_terms, term => term.Condition.Fields.All(field => field.IsOfSet));
        return terms.Length == 0 ? null : Of(terms);
    }

    public override string ToString() => Text;

    private static WhereClause Of(Term[] terms) => new(string.Join(" AND ", terms.Select(term => term.Text)), terms);

    private sealed record Term(string Text, Condition Condition);
}
