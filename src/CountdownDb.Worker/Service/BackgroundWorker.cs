using CountdownDb.JobUnits;
using CountdownDb.Rules;
using CountdownDb.Store;
using CountdownDb.Store.Health;
using CountdownDb.Store.Jobs;
using CountdownDb.Store.Packs;
using Microsoft.Extensions.Hosting;
using Quartz;

namespace CountdownDb.Worker.Service;

/// <summary>The service's Quartz scheduler: it builds the listed games, resumes unfinished work, verifies the store and makes packs.</summary>
internal sealed class BackgroundWorker : IHostedService
{
    private const int MostWaiting = 32;
    private const string Off = "off";

    private readonly Settings _settings;
    private readonly Database _database;
    private readonly GameCache _games;
    private readonly Action<string> _log;
    private readonly List<WorkTicket> _tickets = [];
    private readonly Game[] _listed;
    private IScheduler? _scheduler;

    public BackgroundWorker(Settings settings, Database database, GameCache games, Action<string> log)
    {
        (_settings, _database, _games, _log) = (settings, database, games, log);
        _listed = [.. (settings.List("Build") ?? [GameCatalog.StandardName]).Where(name => name != Off).Select(settings.Catalog.Named)];
        string verifyAt = settings.Text("Verify") ?? "30 3 * * *";
        Verification = verifyAt == Off ? null : new Chore("verify", verifyAt, Verify, log);
        PackStore packs = new(database) { Warn = log };
        Chores =
        [
            .. Verification is null ? [] : (Chore[])[Verification],
            .. settings
                .Sections("Schedules")
                .Select(entry => new ScheduledPack(settings, entry))
                .Select(pack => new Chore(pack.Name, pack.Cron, cancellation => pack.Make(packs, games, cancellation), log)),
        ];
    }

    public IReadOnlyList<Chore> Chores { get; }

    public Chore? Verification { get; }

    /// <summary>All the work since start-up. A ticket's number is its place here, from 1.</summary>
    public IReadOnlyList<WorkTicket> Tickets
    {
        get
        {
            lock (_tickets)
                return [.. _tickets];
        }
    }

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        _scheduler = await WorkJob.NewSchedulerAsync();
        foreach (Chore chore in Chores)
            await chore.ScheduleAsync(_scheduler);
        foreach (Game game in _listed)
            await TryAsync(() => WorkOrder.ToBuild(_database, game, resultsOnly: false, force: false));
        foreach (JobSpec job in JobStatus.All(_database).Where(job => job.Finished == 0).Select(job => job.Spec(_settings.Catalog)))
            await TryAsync(() => new WorkOrder(_database, [job], restart: false));
        await _scheduler.Start(cancellationToken);
        _ = Task.Run(() => Array.ForEach(_listed, _games.Load), cancellationToken);

        async Task TryAsync(Func<WorkOrder> order)
        {
            try
            {
                await SubmitAsync(order());
            }
            catch (Exception error) when (error is StoreException or InputException)
            {
                _log(error.Message);
            }
        }
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        foreach (WorkTicket ticket in Tickets)
            ticket.Cancel();
        if (_scheduler is not null)
            await _scheduler.Shutdown(waitForJobsToComplete: true, cancellationToken);
    }

    /// <summary>Queues an order, unless it is empty or its last job is in hand already. Returns the ticket that covers it, if any.</summary>
    public async Task<WorkTicket?> SubmitAsync(WorkOrder order)
    {
        if (order.Jobs.Count == 0)
            return null;
        foreach (JobSpec job in order.Jobs)
            JobPlan.Check(job);
        WorkTicket ticket;
        lock (_tickets)
        {
            WorkTicket[] open = [.. _tickets.Where(ticket => !ticket.Ended.IsCompleted)];
            if (Array.Find(open, ticket => ticket.Order.Jobs.Any(job => job.Key == order.Jobs[^1].Key)) is { } same)
                return same;
            if (open.Length >= MostWaiting)
                throw new InputException($"{MostWaiting} builds are waiting already: cancel one, or let them finish.");
            _tickets.Add(ticket = new WorkTicket(order, new LocalUnitSolver(_settings.Threads)));
        }

        _ = ticket.Ended.ContinueWith(ended => Report(order.Jobs[0].Game, ended), TaskScheduler.Default);
        await WorkJob.SubmitAsync(_scheduler!, ticket);
        return ticket;
    }

    private void Report(Game game, Task ended)
    {
        Exception? error = ended.Exception?.InnerException;
        _log(
            ended.IsCompletedSuccessfully
                ? $"Finished the work on {game}."
                : $"Stopped the work on {game}. {(StoreException.Behind(error, _database.Path) ?? error)?.Message}".TrimEnd()
        );
        if (ended.IsCompletedSuccessfully)
            _games.Load(game);
    }

    private string Verify(CancellationToken cancellation) =>
        File.Exists(_database.Path)
            ? $"{new Verifier(_database, _settings.Catalog, cancellation).Run(Verifier.DefaultSample).Count()} checks passed."
            : "There is no store yet.";
}
