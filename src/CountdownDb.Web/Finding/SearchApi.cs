using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Model;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Finding;

/// <summary>The routes to the saved searches.</summary>
internal sealed class SearchApi(Workspace workspace, RateLimits limits)
{
    private const string OptionsKey = "options";

    private static readonly OptionInfo<string> Name = SavedSearchOptions.Save with { Name = "name", Help = "What to call it" };

    private static readonly OptionInfo<bool?> Force = OptionInfo.Flag(
        OutputOptions.Force.Name,
        "Replace a different search that has the name"
    );

    private static readonly OptionInfo[] BodyOptions = [Name, .. SavedSearchOptions.Held, CriterionOptions.Saved, Force];

    private static readonly JsonShape<SavedSearch> SearchShape = new JsonShape<SavedSearch>("SavedSearch")
        .Text("name", search => search.Name)
        .TextsByName(OptionsKey, search => SavedSearchOptions.Written(search.Options).ByName());

    public IEnumerable<ApiRoute> Routes =>
        [
            ApiRoute.Json(
                "listSearches",
                "GET /searches",
                "The saved searches. Any route that takes criteria begins from one with saved=NAME",
                new JsonShape<List<SavedSearch>>("SavedSearchList").List("items", SearchShape, searches => searches),
                _ => new KeepSearches(workspace).All()
            ),
            ApiRoute.Json(
                "saveSearch",
                "POST /searches",
                "Save a game, criteria and an order under a name. They may stand beside the name, or in options as the list gives them",
                SearchShape,
                SaveAsync,
                StatusCodes.Status201Created
            ) with
            {
                Body = () => Schemas.Object("SaveSearchRequest", [.. Schemas.Options(BodyOptions), (OptionsKey, Schemas.TextsByName())]),
            },
            ApiRoute.Json("deleteSearch", "DELETE /searches/{name}", "Delete a saved search, and give it as it was", SearchShape, Delete),
        ];

    private async Task<SavedSearch> SaveAsync(RequestInput input)
    {
        limits.SpendChange(input);
        OptionValues given = (await JsonBody.ReadAsync(input, BodyOptions, groupKey: OptionsKey)).Given;
        string name = given.Get(Name) ?? throw new InputException(ProblemCode.BadValue, $"The search needs a {Name}.");
        KeepSearches searches = new(workspace);
        SavedSearch search = new(name, searches.Extend(given.Get(CriterionOptions.Saved), SavedSearchOptions.HeldIn(given)));
        return searches.Save(search, mayReplace: _ => given.IsOn(Force)).Saved;
    }

    private SavedSearch Delete(RequestInput input)
    {
        limits.SpendChange(input);
        try
        {
            return new KeepSearches(workspace).Delete(input.Route("name"));
        }
        catch (InputException unknown) when (unknown.Reason == ProblemReason.UnknownSearch)
        {
            // Here the name is the address itself, and not the value of a parameter.
            throw new RefusedException(StatusCodes.Status404NotFound, unknown.Said, unknown.Reason);
        }
    }
}
