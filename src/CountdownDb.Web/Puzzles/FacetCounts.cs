using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Puzzles;

/// <summary>How many puzzles each choice on the Find form would give. find.js asks for one facet at a time, as the form changes.</summary>
internal sealed class FacetCounts(Workspace workspace, RequestQueue queue)
{
    public const string Path = "/find/facet";

    /// <summary>Returns what a choice's tick sends.</summary>
    public static string ValueOf(Facet facet, NumberRange choice) => facet.Criterion.Is(choice).Text;

    public async Task<IResult> AnswerAsync(RequestInput input)
    {
        Facet facet = Facet.All.FirstOrDefault(one => one.Criterion.Name == input["of"])
            ?? throw new InputException("There is no such choice on the form.");
        QueryFilter filter = new QueryResolver(workspace).ResolvePuzzles(CriterionOptions.ReadRequest(input.Given));
        Dictionary<string, string> counts = await CountAsync(input, facet, filter);
        return new JsonReply(json =>
        {
            foreach ((string value, string count) in counts)
                json.WriteString(value, count);
        });
    }

    /// <summary>Returns the words for each choice's count, by the choice's value.</summary>
    public async Task<Dictionary<string, string>> CountAsync(RequestInput input, Facet facet, QueryFilter filter)
    {
        if (!facet.ChoicesIn(filter.Game).Any())
            return [];

        using CountFacet count = new(workspace, facet, filter, FindOptions.Seed);
        List<(NumberRange Choice, Estimate Count)> counts = await queue.SearchAsync(input, count.Cost, count.Run);
        return counts.ToDictionary(one => ValueOf(facet, one.Choice), one => MatchCount.InBrief(one.Count));
    }

    /// <summary>Returns the counts of every facet by its name, or null if any would keep the page waiting.</summary>
    public async Task<Dictionary<string, Dictionary<string, string>>?> CountAllIfInstantAsync(RequestInput input, QueryFilter filter)
    {
        if (!Facet.All.Where(facet => facet.ChoicesIn(filter.Game).Any()).All(IsInstant))
            return null;

        Dictionary<string, Dictionary<string, string>> counts = [];
        foreach (Facet facet in Facet.All)
            counts[facet.Criterion.Name] = await CountAsync(input, facet, filter);
        return counts;

        bool IsInstant(Facet facet)
        {
            using CountFacet count = new(workspace, facet, filter, FindOptions.Seed);
            return count.Cost.IsInstant;
        }
    }
}
