using CountdownDb.App.Games;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Statistics;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Statistics;

/// <summary>The route to statistics.</summary>
internal sealed class StatisticsApi(Workspace workspace, RequestQueue queue, StatisticsCache kept)
{
    private static readonly OptionInfo<bool?> Exact = OptionInfo.Flag(
        "exact",
        "Answer 409 in place of any estimate, for a program that waits for a build"
    );

    public ApiRoute Route =>
        ApiRoute.Json(
            "getStatistics",
            "GET /stats",
            "Tables of statistics about a game or a search, estimated where it is not stored",
            MakeShape(),
            AnswerAsync
        ) with
        {
            Query = [GameStatistics.Table, .. GameOptions.All, .. CriterionOptions.All, CriterionOptions.Saved, Exact],
        };

    /// <summary>Returns statistics that were worked out earlier, or else queues the work.</summary>
    public Task<GameStatistics> GetAsync(RequestInput input, ShowStatistics show, bool isBrief) =>
        kept.GetAsync(show, isBrief, work => queue.SearchAsync(input, work));

    private static JsonShape<GameStatistics> MakeShape()
    {
        JsonShape<GameStatistics> shape = new JsonShape<GameStatistics>("Statistics").Text("game", statistics => $"{statistics.Scope}");
        foreach (string key in GameStatistics.Keys)
            shape.UntypedRows(key, statistics =>
                statistics.Tables.FirstOrDefault(table => table.Key == key) is { } table ? new(table.Fields.All, table.Rows) : null
            );
        return shape
            .Flag("exact", statistics => statistics.IsExact)
            .Text("note", statistics => Message.Sentences(statistics.Notes) is { } note ? ApiVoice.Say(note) : null);
    }

    private static RefusedException NotStored(Message message) => new(StatusCodes.Status409Conflict, message, ProblemReason.NotStored);

    private async Task<GameStatistics> AnswerAsync(RequestInput input)
    {
        using ShowStatistics show = new(workspace, CriterionOptions.ReadRequest(input.Given), input.Given.Get(GameStatistics.Table));
        GamePart scope = show.Query.Filter.Scope;
        if (input.Given.IsOn(Exact) && !show.Maker.IsExact)
            throw NotStored($"The {scope.Noun} {scope} is not stored yet: start a build, or wait for the one that is running.");

        try
        {
            return await GetAsync(input, show, isBrief: false);
        }
        catch (InputException error) when (error.Reason == ProblemReason.NotStored)
        {
            throw NotStored(Message.Of(error));
        }
    }
}
