using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Finding;

/// <summary>How many puzzles each choice on the Find form would give. Counts that are not instant are left to find.js, which asks for one facet at a time.</summary>
internal sealed class FacetCounts(Workspace workspace, RequestQueue queue)
{
    public const string Path = "/find/facet";

    /// <summary>Returns what a choice's tick sends.</summary>
    public static string ValueOf(Facet facet, NumberRange choice) => facet.Criterion.Is(choice).Text;

    public async Task<IResult> AnswerAsync(RequestInput input)
    {
        Facet facet = Facet.All.FirstOrDefault(one => one.Criterion.Name == input["of"])
            ?? throw new InputException("There is no such choice on the form.");
        Dictionary<string, string> counts = await CountAsync(input, facet, FindForm.SearchOf(input, workspace), onlyIfInstant: false) ?? [];
        return new JsonReply(json =>
        {
            foreach ((string value, string count) in counts)
                json.WriteString(value, count);
        });
    }

    /// <summary>Returns the words for each choice's count by the choice's value, or null if they would keep a page waiting or fail it.</summary>
    public async Task<Dictionary<string, string>?> CountIfInstantAsync(RequestInput input, Facet facet, FindSearch search)
    {
        try
        {
            return await CountAsync(input, facet, search, onlyIfInstant: true);
        }
        catch (Exception error) when (Refusal.Of(error) is not null)
        {
            return null;
        }
    }

    /// <summary>Returns the counts of every facet that has them at once, by its name.</summary>
    public async Task<Dictionary<string, Dictionary<string, string>>> CountAllIfInstantAsync(RequestInput input, FindSearch search)
    {
        Dictionary<string, Dictionary<string, string>> all = [];
        foreach (Facet facet in Facet.All)
        {
            if (await CountIfInstantAsync(input, facet, search) is { } counts)
                all[facet.Criterion.Name] = counts;
        }

        return all;
    }

    private async Task<Dictionary<string, string>?> CountAsync(RequestInput input, Facet facet, FindSearch search, bool onlyIfInstant)
    {
        QueryFilter filter = new QueryResolver(workspace).ResolvePuzzles(CriterionOptions.ReadRequest(search.ForCounting(facet).Given));
        if (!facet.ChoicesIn(filter.Game).Any())
            return [];

        using CountFacet count = new(workspace, facet, filter, FindOptions.Seed);
        if (onlyIfInstant && !count.Cost.IsInstant)
            return null;

        List<(NumberRange Choice, Estimate Count)> counts = await queue.SearchAsync(input, count.Cost, count.Run);
        return counts.ToDictionary(one => ValueOf(facet, one.Choice), one => MatchCount.InBrief(one.Count));
    }
}
