using CountdownDb.App.Games;
using CountdownDb.App.Setup;
using CountdownDb.App.Upkeep;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Sets;
using CountdownDb.Statistics;
using CountdownDb.Store.Jobs;
using CountdownDb.Store.Opening;
using CountdownDb.Worker;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace CountdownDb.Web.Background;

/// <summary>
/// The work that the service does unasked. It builds the listed games, resumes unfinished work, renews old ratings, verifies the
/// store, makes scheduled packs and keeps a series going.
/// </summary>
internal sealed class BackgroundWork : IHostedService, IDisposable
{
    private const string Off = "off";

    // Statistics are prepared in advance only up to this many puzzles, which take about ten seconds to read.
    private const double MaxPuzzlesToPrepare = 1e9;

    private readonly IGameProvider _games;
    private readonly Game[] _listed;
    private IDisposable? _openStore;

    /// <summary>Throws if the store is not ours, or a schedule in the settings is wrong.</summary>
    public BackgroundWork(Settings settings, ILogger log, TimeProvider clock)
    {
        Workspace = Workspace.ForService(settings, log, clock).RequireValidStore();
        _games = Workspace.Games;
        _listed = [.. (settings.List("Build") ?? [GameCatalog.StandardName]).Where(name => name != Off).Select(settings.Catalog.Named)];
        Queue = new WorkQueue(settings.Threads, Report);

        string verifyAt = settings.Text("Verify") ?? "30 3 * * *";
        Verification = verifyAt == Off ? null : new BackgroundJob("verify", verifyAt, Verify, log, clock) { Purpose = "Check the store" };
        Jobs = [.. new[] { Verification }.OfType<BackgroundJob>(), .. settings.Sections("Schedules").Select(entry => JobFor(entry, log))];
    }

    /// <summary>The service's workspace, which holds stored games in memory as they are built.</summary>
    public Workspace Workspace { get; }

    public WorkQueue Queue { get; }

    public StatisticsCache Statistics { get; } = new();

    public IReadOnlyList<BackgroundJob> Jobs { get; }

    public BackgroundJob? Verification { get; }

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        _openStore = Workspace.HoldStoreOpen();
        await Queue.OpenAsync(Jobs);
        List<StoredBuild> builds = new StoredParts(Workspace).All;
        foreach (Func<WorkOrder> order in new UnfinishedWork(Workspace).AtStartUp(_listed))
            await TrySubmitAsync(order);

        await Queue.StartAsync(cancellationToken);
        _ = Task.Run(
            async () =>
            {
                Array.ForEach(_listed, _games.Load);
                foreach (StoredBuild build in builds.Where(build => build.Part.IsWhole))
                    await PrepareStatisticsAsync(build.Part.Game);
            },
            cancellationToken
        );
    }

    public Task StopAsync(CancellationToken cancellationToken) => Queue.StopAsync(cancellationToken);

    public void Dispose() => _openStore?.Dispose();

    private BackgroundJob JobFor(IConfigurationSection entry, ILogger log)
    {
        if (!ScheduledSeries.IsAskedBy(entry))
        {
            ScheduledPack pack = new(Workspace, entry);
            return new BackgroundJob(pack.Name, pack.Cron, pack.Make, log, Workspace.Clock) { Purpose = $"Make the pack {pack.Name}" };
        }

        ScheduledSeries series = new(Workspace, entry);
        return new BackgroundJob(entry.Key, entry["cron"] ?? ScheduledSeries.DefaultCron, series.Run, log, Workspace.Clock)
        {
            Purpose = series.Purpose,
            RunsAtStart = true,
        };
    }

    private async Task TrySubmitAsync(Func<WorkOrder> order)
    {
        try
        {
            await Queue.SubmitAsync(order());
        }
        catch (Exception error) when (error is InputException || StoreException.FromException(error, Workspace.StorePath) is not null)
        {
            Workspace.Log.Warn(Message.Of(StoreException.FromException(error, Workspace.StorePath) ?? error));
        }
    }

    /// <summary>Works out a stored game's statistics before anyone asks for their page.</summary>
    private async Task PrepareStatisticsAsync(Game game)
    {
        using ShowStatistics show = new(Workspace, StatisticsQuery.Of(QueryFilter.OfPuzzles(game, Criteria.None), table: null));
        if (!show.Plan.HasStoredAnalysis || (double)SetSpace.Of(game).Count * game.TargetCount > MaxPuzzlesToPrepare)
            return;
        using SearchControl control = new(1, Deadline.Never, default);
        await Statistics.GetAsync(show, isBrief: true, work => Task.FromResult(work(control)));
    }

    private void Report(WorkTicket ticket)
    {
        GamePart part = ticket.Order.Part;
        Game game = part.Game;
        if (ticket.Ended.IsCompletedSuccessfully)
        {
            Workspace.Log.Inform($"Finished the work on {part}.");
            _games.Load(game);
            _ = Task.Run(() => PrepareStatisticsAsync(game));
            return;
        }

        Exception? error = ticket.Ended.Exception?.InnerException;
        Message why = error is null
            ? Message.Empty
            : (Message)$" {Message.Of(StoreException.FromException(error, Workspace.StorePath) ?? error)}";
        Workspace.Log.Warn($"Stopped the work on {part}.{why}", error);
    }

    private string Verify(CancellationToken cancellation) =>
        File.Exists(Workspace.StorePath)
            ? $"{new VerifyStore(Workspace).Run(sample: null, cancellation).Count()} checks passed."
            : "There is no store yet.";
}
