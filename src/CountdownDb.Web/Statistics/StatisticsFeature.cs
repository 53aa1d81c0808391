using CountdownDb.Files.Components;
using CountdownDb.Files.Exports;
using CountdownDb.Queries;
using CountdownDb.Statistics;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Statistics;

/// <summary>Statistics, as JSON and as a page.</summary>
internal static class StatisticsFeature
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
                Query = [new("table", $"One table only: {string.Join(", ", GameStatistics.Keys)}"), .. Parameter.Game],
                Reply = () =>
                    Schemas.Object([
                        ("game", Schemas.Of("string")),
                        .. GameStatistics.Keys.Select(key => (key, Schemas.List(Schemas.Of("object")))),
                    ]),
            },
        ];

    public static void Map(PageRoutes pages) =>
        pages.Get("/stats", async call => new Page(
            "Statistics",
            $"""
        <h1>Statistics</h1>
        <form method="get" action="/stats" class="row">{Controls.Game(call)}<button>Show</button></form>
        {(await ComputeAsync(call) is { } statistics
            ? StatisticsReport.ToHtml(statistics)
            : Html.Of($"<p>The game {call.Game} is not stored yet. The <a href=\"/worker\">worker</a> can build it.</p>"))}
        """
        ));

    /// <summary>Null if the game is not stored.</summary>
    private static async Task<GameStatistics?> ComputeAsync(Call call)
    {
        string? only = GameStatistics.ReadKey(call["table"]);
        using IStoredGame stored = call.Services.Games.Open(call.Game);
        (string, string?, bool) key = (call.Game.Key, only, stored.HasAnalysis);
        return !stored.HasResults ? null
            : call.Services.Statistics.TryGetValue(key, out GameStatistics? known) ? known
            : call.Services.Statistics[key] = await call.SolveAsync(search => GameStatistics.Of(call.Game, stored, only, search));
    }
}
