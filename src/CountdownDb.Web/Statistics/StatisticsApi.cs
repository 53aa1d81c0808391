using CountdownDb.App.Games;
using CountdownDb.App.Setup;
using CountdownDb.Rules;
using CountdownDb.Statistics;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Statistics;

/// <summary>The route to the statistics of a stored game.</summary>
internal sealed class StatisticsApi(Workspace workspace, RequestQueue queue, StatisticsCache kept)
{
    public ApiRoute Route =>
        ApiRoute.Json("getStatistics", "GET /stats", "Tables of statistics about a stored game", MakeShape(), GetExactAsync) with
        {
            Query = [GameStatistics.Table, .. GameOptions.All],
        };

    /// <summary>Returns statistics that were worked out earlier, or else queues the work.</summary>
    public Task<GameStatistics> GetAsync(RequestInput input, ShowStatistics show, bool isBrief) =>
        kept.GetAsync(show, isBrief, work => queue.SearchAsync(input, work));

    private static JsonShape<GameStatistics> MakeShape()
    {
        JsonShape<GameStatistics> shape = new JsonShape<GameStatistics>("Statistics").Text("game", statistics =>
            statistics.Part?.Name ?? statistics.Game.Name
        );
        foreach (string key in GameStatistics.Keys)
            shape.UntypedRows(key, statistics =>
                statistics.Tables.FirstOrDefault(table => table.Key == key) is { } table ? new(table.Fields.All, table.Rows) : null
            );
        return shape;
    }

    // Returns exact statistics, or refuses. A program may poll until the refusal ends, so it is never given a sample.
    private async Task<GameStatistics> GetExactAsync(RequestInput input)
    {
        using ShowStatistics show = new(workspace, GameOptions.Read(input.Given), input.Given.Get(GameStatistics.Table));
        if (!show.IsStored)
            throw new RefusedException(
                StatusCodes.Status409Conflict,
                $"The {show.Part.Noun} {show.Part} is not stored yet: start a build, or wait for the one that is running.",
                ProblemReason.NotStored
            );

        return await GetAsync(input, show, isBrief: false);
    }
}
