using System.Collections.Immutable;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;

namespace CountdownDb.Web.Finding;

/// <summary>Some values of each of some facets, such as those that are ticked. They can be written as a condition, and read back.</summary>
internal sealed class FacetValues(ImmutableDictionary<Facet, NumberList> values)
{
    private const string And = " AND ";

    public static FacetValues None { get; } = new([]);

    public bool IsEmpty => values.IsEmpty;

    /// <summary>The facets that have values, in the order of the form.</summary>
    public IEnumerable<(Facet Facet, NumberList Values)> All => Facet.All.Where(values.ContainsKey).Select(facet => (facet, values[facet]));

    /// <summary>The condition that each facet has one of its values.</summary>
    public string AsCondition => string.Join(And, All.Select(one => TestOf(one.Facet, one.Values)));

    public NumberList this[Facet facet] => values.GetValueOrDefault(facet) ?? new NumberList();

    /// <summary>Returns the condition that a facet has one of some values.</summary>
    public static string TestOf(Facet facet, NumberList chosen)
    {
        string name = facet.CountedField.Name;
        IEnumerable<int> listed = chosen
            .Ranges.Where(IsShort)
            .SelectMany(range => Enumerable.Range((int)range.Min, (int)(range.Max - range.Min + 1)));
        List<string> tests;
        if (facet == Facet.Themes)
        {
            tests = [.. listed.Select(index => PuzzleFields.ThemeFlags[index].Name)];
        }
        else
        {
            string list = string.Join(
                ", ",
                listed.Select(value => facet.CountedField.ValueNames is { } names ? $"'{names[value]}'" : $"{value}")
            );
            tests = list == "" ? [] : [$"{name} IN ({list})"];
            tests.AddRange(
                chosen
                    .Ranges.Where(range => !IsShort(range))
                    .Select(range =>
                        range.Max == NumberRange.Open ? $"{name} >= {range.Min}" : $"{name} BETWEEN {range.Min} AND {range.Max}"
                    )
            );
        }

        return tests.Count == 1 ? tests[0] : $"({string.Join(" OR ", tests)})";
    }

    /// <summary>Reads what <see cref="AsCondition"/> wrote. Returns null for any other text, even if it means the same.</summary>
    public static FacetValues? FromCondition(string text)
    {
        FacetValues read = None;
        foreach (string test in text.Split(And))
        {
            if (WhereClause.TryParse(test)?.Conditions is not [var condition] || ToValues(condition) is not var (facet, chosen))
                return null;

            read = read.With(facet, chosen);
        }

        return read.AsCondition == text ? read : null;
    }

    /// <summary>Returns a copy with one facet's values replaced. With none, the facet is left out.</summary>
    public FacetValues With(Facet facet, NumberList? chosen) =>
        new(chosen is null || chosen.IsEmpty ? values.Remove(facet) : values.SetItem(facet, chosen));

    private static bool IsShort(NumberRange range) => range.Max <= byte.MaxValue;

    private static (Facet, NumberList)? ToValues(Condition condition)
    {
        if (condition is InRange test && Facet.All.FirstOrDefault(facet => facet.CountedField == test.Field) is { } tested)
            return (tested, test.Values);

        Condition[] flags = condition is AnyOf several ? several.Conditions : [condition];
        int[] themes = Array.ConvertAll(flags, flag => flag is InRange one ? Array.IndexOf(PuzzleFields.ThemeFlags, one.Field) : -1);
        return themes.Contains(-1) ? null : (Facet.Themes, new NumberList(themes.Select(theme => NumberRange.Only(theme))));
    }
}
