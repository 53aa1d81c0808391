using System.Collections.Immutable;
using System.Text.RegularExpressions;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Finding;

/// <summary>
/// A search as Find's controls show it. Its address has only the options that every front end takes, so it can be saved, downloaded or
/// made into a pack as it stands. What no option can say is written into the condition, and is recognised there again:
/// <code>
///   NOT has(target) AND target % 100 = 0 AND NOT level IN (5) AND ((large IN (4)) OR (one_way)) AND peak > 1000
///   target no tile      round targets        an exclusion         two alternatives                  the condition box
/// </code>
/// </summary>
internal sealed partial record FindSearch
{
    public const string Path = "/find";

    /// <summary>The value that says that an alternative has been begun, and has no choices yet.</summary>
    public const string BegunName = "or";

    private const string NoTileTarget = "NOT has(target)";
    private const string Not = "NOT ";
    private const string BetweenAlternatives = ") OR (";

    /// <summary>What the page begins with.</summary>
    public static FindSearch New { get; } = new() { SkipsTileTargets = true };

    /// <summary>The text of every other option, by its name.</summary>
    public ImmutableDictionary<string, string> Options { get; init; } = [];

    /// <summary>The ticks of the alternatives that come before the one on the form.</summary>
    public ImmutableList<FacetValues> Earlier { get; init; } = [];

    public FacetValues Ticked { get; init; } = FacetValues.None;

    public FacetValues Excluded { get; init; } = FacetValues.None;

    /// <summary>The number that every target is a multiple of, if any.</summary>
    public int? RoundTo { get; init; }

    /// <summary>Whether puzzles whose target is one of their tiles are left out.</summary>
    public bool SkipsTileTargets { get; init; }

    /// <summary>What stands in the condition box.</summary>
    public string? Condition { get; init; }

    public string Address => AddressAt(Path);

    public OptionValues Given => OptionValues.From(ToOptions());

    /// <summary>Reads the options of an address. A value with a mistake is kept as it is, so that the page can show it.</summary>
    public static FindSearch FromOptions(IReadOnlyDictionary<string, string> options)
    {
        FindSearch search = new() { Options = options.ToImmutableDictionary().RemoveRange([CriterionOptions.Where.Name, BegunName]) };
        foreach (Facet facet in Facet.All)
        {
            if (options.TryGetValue(facet.Criterion.Name, out string? text) && TryParse(facet, text) is { } values)
                search = search with { Ticked = search.Ticked.With(facet, values), Options = search.Options.Remove(facet.Criterion.Name) };
        }

        if (options.TryGetValue(CriterionOptions.Where.Name, out string? where))
            search = search.WithCondition(where);

        return options.ContainsKey(BegunName) ? search.WithNewAlternative() : search;
    }

    public static NumberList? TryParse(Facet facet, string text)
    {
        try
        {
            return facet.Criterion.Parse(text);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public static string Write(IEnumerable<FacetValues> alternatives) =>
        $"(({string.Join(BetweenAlternatives, alternatives.Select(one => one.AsCondition))}))";

    /// <summary>Reads what <see cref="Write"/> wrote, or returns null.</summary>
    public static ImmutableList<FacetValues>? ReadAlternatives(string text)
    {
        if (text is not ['(', '(', .. var inside, ')', ')'])
            return null;

        FacetValues?[] read = Array.ConvertAll(inside.Split(BetweenAlternatives), FacetValues.FromCondition);
        return read.Contains(null) ? null : [.. read.OfType<FacetValues>()];
    }

    public FindSearch WithNewAlternative() =>
        Ticked.IsEmpty ? this : this with { Earlier = Earlier.Add(Ticked), Ticked = FacetValues.None };

    public FindSearch With(string name, string? text) =>
        this with
        {
            Options = text is null ? Options.Remove(name) : Options.SetItem(name, text),
        };

    /// <summary>Returns the search that a facet's choices are counted in: the alternative on the form, with nothing of that facet excluded.</summary>
    public FindSearch ForCounting(Facet facet) =>
        this with
        {
            Earlier = [],
            Excluded = facet == Facet.Themes ? Excluded : Excluded.With(facet, null),
        };

    /// <summary>Returns the address of a page with this search. Find's bare address is a new search, so no other is left bare.</summary>
    public string AddressAt(string path)
    {
        Dictionary<string, string> options = ToOptions();
        if (path == Path && Ticked.IsEmpty && !Earlier.IsEmpty)
            options[BegunName] = WrittenOption.On;

        if (path == Path && options.Count == 0)
            options[GameOptions.Game.Name] = GameCatalog.StandardName;

        List<string> order = [.. FindOptions.Search.Names()];
        IEnumerable<KeyValuePair<string, string>> inOrder = options
            .OrderBy(option => (uint)order.IndexOf(option.Key))
            .ThenBy(option => option.Key, StringComparer.Ordinal);
        return Links.To(path, inOrder.Select(option => (option.Key, (string?)option.Value)));
    }

    public Dictionary<string, string> ToOptions()
    {
        Dictionary<string, string> options = new(Options);
        List<string> terms = [];
        if (SkipsTileTargets)
            terms.Add(NoTileTarget);
        if (RoundTo is { } divisor)
            terms.Add($"target % {divisor} = 0");
        terms.AddRange(Excluded.All.Select(one => Not + FacetValues.TestOf(one.Facet, one.Values)));

        List<FacetValues> alternatives = [.. Earlier.Add(Ticked).Where(one => !one.IsEmpty)];
        if (alternatives.Count > 1)
            terms.Add(Write(alternatives));
        foreach ((Facet facet, NumberList values) in alternatives is [var only] ? only.All : [])
            options[facet.Criterion.Name] = facet.Criterion.Is(values).Text;

        if (Condition is not null)
            terms.Add(terms.Count > 0 && HasLooseOr(Condition) ? $"({Condition})" : Condition);
        if (terms.Count > 0)
            options[CriterionOptions.Where.Name] = string.Join(" AND ", terms.Distinct());
        return options;
    }

    /// <summary>Whether a condition has an OR outside all brackets, which would take in any term that is put beside it.</summary>
    private static bool HasLooseOr(string condition) => WhereClause.TryParse($"{condition} AND 1")?.Terms.Last() != "1";

    [GeneratedRegex("^target % ([1-9][0-9]{0,6}) = 0$")]
    private static partial Regex RoundTargets();

    private FindSearch WithCondition(string where)
    {
        FindSearch search = this;
        List<string> terms = [.. WhereClause.TryParse(where)?.Terms ?? [where]];
        List<string> others = [];
        foreach (string term in terms)
        {
            if (search.WithTermAsControl(term) is { } withControl)
                search = withControl;
            else
                others.Add(term);
        }

        string rest = others.Count == terms.Count ? where : string.Join(" AND ", others);
        return search with { Condition = rest == "" ? null : rest };
    }

    /// <summary>Returns the search with a term set by a control, or null if no free control writes that term.</summary>
    private FindSearch? WithTermAsControl(string term)
    {
        if (term == NoTileTarget)
            return this with { SkipsTileTargets = true };

        if (RoundTo is null && RoundTargets().Match(term) is { Success: true } round)
            return this with { RoundTo = int.Parse(round.Groups[1].ValueSpan, provider: null) };

        if (
            term.StartsWith(Not, StringComparison.Ordinal)
            && FacetValues.FromCondition(term[Not.Length..])?.All.ToList() is [var (facet, values)]
            && Excluded[facet].IsEmpty
        )
            return this with { Excluded = Excluded.With(facet, values) };

        if (Ticked.IsEmpty && ReadAlternatives(term) is [_, .., var last] alternatives)
            return this with { Earlier = alternatives.RemoveAt(alternatives.Count - 1), Ticked = last };

        return null;
    }
}
