using CountdownDb.App.Games;
using CountdownDb.App.Options;
using CountdownDb.Files.Exports;
using CountdownDb.Statistics;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Statistics;

/// <summary>Statistics. They take seconds, so the API and the page share those that have been worked out.</summary>
internal static class StatisticsApi
{
    public static IEnumerable<ApiRoute> Routes =>
        [
            new("GET", "/stats", "Tables of statistics about a stored game", async call =>
                await ComputeAsync(call) is { } statistics
                    ? JsonReply.Ok(json => StatisticsReport.WriteJson(json, statistics))
                    : throw new RefusedException(
                        StatusCodes.Status409Conflict,
                        $"The game {call.Game} is not stored yet: start a build, or wait for the one that is running."
                    )
            )
            {
                Query = [WorkOptions.Table, .. GameOptions.All],
                Reply = () =>
                    Schemas.Object([
                        ("game", Schemas.Of("string")),
                        .. GameStatistics.Keys.Select(key => (key, Schemas.List(Schemas.Of("object")))),
                    ]),
            },
        ];

    /// <summary>Null if the game is not stored.</summary>
    public static async Task<GameStatistics?> ComputeAsync(Call call)
    {
        using ShowStatistics show = new(call.Workspace, call.Value);
        if (!show.IsStored)
            return null;
        var kept = call.Services.Statistics;
        return kept.TryGetValue(show.Key, out GameStatistics? known) ? known : kept[show.Key] = await call.SolveAsync(show.Run);
    }
}
