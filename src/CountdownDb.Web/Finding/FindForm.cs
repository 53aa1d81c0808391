using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Finding;

/// <summary>What Find's form sends. It is turned into a plain address at once, so no other page need know of its controls.</summary>
internal static class FindForm
{
    /// <summary>The form always sends this, with the game that it was drawn for.</summary>
    public const string ShownGame = "shown-game";

    public const string Earlier = "earlier";

    /// <summary>The name of the buttons. Each one's value says where the search is to go.</summary>
    public const string Go = "go";

    public const string ExcludedPrefix = "not-";

    public static Control RoundTo { get; } = new("round", "Round targets");

    public static Control SkipsTileTargets { get; } = new("no-tile-target", "Leave out rounds where the target is a tile");

    /// <summary>Returns the search of a request, whether it came from the form or from an address.</summary>
    public static FindSearch SearchOf(RequestInput input, Workspace workspace)
    {
        if (!input.Sent.Names.Any())
            return FindSearch.New;

        Dictionary<string, string> options = [];
        foreach (string name in input.Sent.Names.Where(name => !IsOfFormAlone(name)))
        {
            if (input[name] is { } text)
                options[name] = text;
        }

        return IsSent(input) ? ReadForm(input, options, workspace) : FindSearch.FromOptions(options);
    }

    public static bool IsSent(RequestInput input) => input[ShownGame] is not null;

    private static bool IsOfFormAlone(string name) =>
        name is ShownGame or Earlier or Go
        || name == RoundTo.Name
        || name == SkipsTileTargets.Name
        || name.StartsWith(ExcludedPrefix, StringComparison.Ordinal)
        || ShownValues.IsReport(name);

    private static FindSearch ReadForm(RequestInput input, Dictionary<string, string> options, Workspace workspace)
    {
        options.Remove(CriterionOptions.Where.Name, out string? condition);
        FindSearch search = FindSearch.FromOptions(options) with
        {
            Condition = condition?.Trim(),
            Earlier = FindSearch.ReadAlternatives(input[Earlier] ?? "") ?? [],
            RoundTo = input.Number(RoundTo.Name, 1, Limits.Target),
            SkipsTileTargets = input[SkipsTileTargets.Name] is not null,
        };
        foreach (Facet facet in Facet.All)
        {
            string excludedText = string.Join(
                facet.Criterion.Separator,
                input.Context.Request.Query[ExcludedPrefix + facet.Criterion.Name].AsEnumerable()
            );
            if (excludedText == "")
                continue;

            NumberList excluded = facet.Criterion.Parse(excludedText);
            search = search with
            {
                Excluded = search.Excluded.With(facet, excluded),
                Ticked = search.Ticked.With(facet, search.Ticked[facet].Intersect(excluded.Complement())),
            };
        }

        bool isOtherGame = (input[GameOptions.Game.Name] ?? GameCatalog.StandardName) != input[ShownGame];
        return isOtherGame ? ForNewGame(search, workspace) : search;
    }

    /// <summary>Drops whatever belonged to the game that was chosen before: its own settings, and the choices that the new one lacks.</summary>
    private static FindSearch ForNewGame(FindSearch search, Workspace workspace)
    {
        search = search with { Options = search.Options.RemoveRange(GameOptions.All.Names().Skip(1).Except(RuleBoxes.Names)) };
        Game game = workspace.LatestRated(GameOptions.Read(search.Given));
        List<OptionInfo> lacking = [.. CriterionOptions.OfFields.Where(one => !one.Field.ExistsIn(game)).Select(one => one.Option)];
        if (!game.HasAnalysis)
            lacking.AddRange([CriterionOptions.Tier, CriterionOptions.Like, SortOptions.Sort]);

        FacetValues Possible(FacetValues values) =>
            values.All.Aggregate(FacetValues.None, (kept, one) =>
                kept.With(one.Facet, one.Values.Intersect(new NumberList(one.Facet.ChoicesIn(game))))
            );

        return search with
        {
            Options = search.Options.RemoveRange(lacking.Names()),
            Ticked = Possible(search.Ticked),
            Excluded = Possible(search.Excluded),
            Earlier = search.Earlier.ConvertAll(Possible).RemoveAll(one => one.IsEmpty),
        };
    }
}
