using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using Quartz;

namespace CountdownDb.Worker;

/// <summary>The service's Quartz scheduler. It runs work orders one at a time, and background jobs on their schedules.</summary>
/// <param name="ended">Is called with each ticket when its work has ended, whether it succeeded or not.</param>
internal sealed class WorkQueue(int threads, Action<WorkTicket> ended)
{
    private const int MaxWaiting = 32;

    private readonly List<WorkTicket> _tickets = [];

    // This is a second lock, since recording an order may wait for the store and the list of tickets must stay readable meanwhile.
    private readonly Lock _submitting = new();
    private IScheduler? _scheduler;

    /// <summary>All the work since start-up. A ticket's number is its position here, counting from 1.</summary>
    public IReadOnlyList<WorkTicket> Tickets
    {
        get
        {
            lock (_tickets)
                return [.. _tickets];
        }
    }

    private IEnumerable<WorkTicket> Unfinished => Tickets.Where(ticket => !ticket.Ended.IsCompleted);

    /// <summary>Whether a build of a game or a part is running or waiting. A census of the same game is no build.</summary>
    public bool IsBuilding(GamePart part) => Unfinished.Any(ticket => ticket.Order.Jobs[0].IsOfBuild && ticket.Order.Part.Key == part.Key);

    /// <summary>Whether a job is running or waiting.</summary>
    public bool Has(JobSpec job) => Unfinished.Any(ticket => Includes(ticket, job));

    /// <summary>Creates the scheduler. From now on the queue takes orders, which wait for <see cref="StartAsync"/>.</summary>
    public async Task OpenAsync(IEnumerable<BackgroundJob> jobs)
    {
        _scheduler = await WorkJob.NewSchedulerAsync();
        foreach (BackgroundJob job in jobs)
            await job.ScheduleAsync(_scheduler);
    }

    public async Task StartAsync(CancellationToken cancellation) => await _scheduler!.Start(cancellation);

    public async Task StopAsync(CancellationToken cancellation)
    {
        foreach (WorkTicket ticket in Tickets)
            ticket.Cancel();
        if (_scheduler is not null)
            await _scheduler.Shutdown(waitForJobsToComplete: true, cancellation);
    }

    /// <summary>
    /// Queues an order, unless it is empty or its jobs are already queued. Returns the ticket that covers it, or null if it is empty.
    /// </summary>
    public async Task<WorkTicket?> SubmitAsync(WorkOrder order)
    {
        if (order.Jobs.Count == 0)
            return null;

        order.Check();
        WorkTicket ticket;

        // An order is recorded only once it is sure of its place. Otherwise the next start would build one that was refused.
        lock (_submitting)
        {
            if (Unfinished.FirstOrDefault(open => order.Jobs.All(job => Includes(open, job))) is { } same)
            {
                same.Order.Record();
                return same;
            }

            if (Unfinished.Count() >= MaxWaiting)
                throw new InputException($"{MaxWaiting} builds are waiting already: cancel one, or let them finish.");

            order.Record();
            ticket = new WorkTicket(order, new LocalUnitSolver(threads));
            lock (_tickets)
                _tickets.Add(ticket);
        }

        _ = ticket.Ended.ContinueWith(_ => ended(ticket), TaskScheduler.Default);
        await WorkJob.SubmitAsync(_scheduler!, ticket);
        return ticket;
    }

    private static bool Includes(WorkTicket ticket, JobSpec wanted) => ticket.Order.Jobs.Any(job => job.Key == wanted.Key);
}
