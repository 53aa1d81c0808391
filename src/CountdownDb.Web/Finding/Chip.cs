using CountdownDb.Files.Printing;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;

namespace CountdownDb.Web.Finding;

/// <summary>One choice of a search in words, with the search that is left without it.</summary>
internal sealed record Chip(string Words, FindSearch Without)
{
    /// <summary>Returns the chips of the game, and of the choices that hold in every alternative.</summary>
    public static IEnumerable<Chip> Shared(FindSearch search)
    {
        foreach (OptionInfo option in FindOptions.Search)
        {
            if (
                search.Options.TryGetValue(option.Name, out string? text)
                && (option.Name, text) != (GameOptions.Game.Name, GameCatalog.StandardName)
            )
                yield return new Chip(SearchWords.Phrase(new WrittenOption(option, text)), search.With(option.Name, null));
        }

        if (search.RoundTo is { } divisor)
            yield return new Chip($"the target is a multiple of {divisor}", search with { RoundTo = null });

        foreach ((Facet facet, NumberList values) in search.Excluded.All)
        {
            string words = SearchWords.Phrase(facet.Criterion.Is(values));
            yield return new Chip($"leaving out “{words}”", search with { Excluded = search.Excluded.With(facet, null) });
        }

        if (search.SkipsTileTargets)
            yield return new Chip("the target is not a tile", search with { SkipsTileTargets = false });

        if (search.Condition is { } condition)
            yield return new Chip(SearchWords.Condition(condition)?.Words ?? condition, search with { Condition = null });
    }

    /// <summary>Returns the chips of each alternative. The last is the one on the form, and may have none yet.</summary>
    public static List<List<Chip>> OfAlternatives(FindSearch search)
    {
        static List<Chip> Of(FacetValues ticked, Func<FacetValues, FindSearch> replace) =>
            [
                .. ticked.All.Select(one => new Chip(
                    SearchWords.Phrase(one.Facet.Criterion.Is(one.Values)),
                    replace(ticked.With(one.Facet, null))
                )),
            ];

        FindSearch WithEarlier(int index, FacetValues left) =>
            search with
            {
                Earlier = left.IsEmpty ? search.Earlier.RemoveAt(index) : search.Earlier.SetItem(index, left),
            };

        return
        [
            .. search.Earlier.Select((ticked, index) => Of(ticked, left => WithEarlier(index, left))),
            Of(search.Ticked, left => left.IsEmpty ? WithoutLast(search) : search with { Ticked = left }),
        ];
    }

    /// <summary>Returns the search without the alternative on the form. The one before takes its place there.</summary>
    public static FindSearch WithoutLast(FindSearch search) =>
        search.Earlier is [.., var last]
            ? search with
            {
                Earlier = search.Earlier.RemoveAt(search.Earlier.Count - 1),
                Ticked = last,
            }
            : search with
            {
                Ticked = FacetValues.None,
            };
}
