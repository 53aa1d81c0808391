using Quartz;

namespace CountdownDb.Worker;

/// <summary>
/// The Quartz job that builds and counts, in the command line and in the service. There is one job with a trigger
/// for each ticket, so tickets take turns. The checkpoints are in the store, so the scheduler need keep nothing.
/// </summary>
[DisallowConcurrentExecution]
internal sealed class WorkJob : IJob
{
    private const string TicketKey = "ticket";
    private const int BriefSeconds = 5;

    private static readonly JobKey Key = new("work");

    /// <summary>Creates a scheduler in memory. It has a unique name, since Quartz keeps one scheduler of each name in a process.</summary>
    public static async Task<IScheduler> NewSchedulerAsync() =>
        await QuartzSchedulerBuilder
            .Create(quartz =>
                quartz.ConfigureScheduler(options =>
                {
                    options.InstanceName = $"countdowndb-{Guid.NewGuid():N}";
                    options.ShutdownJobInterruption = ShutdownJobInterruption.Always;
                })
            )
            .BuildScheduler();

    public static async Task SubmitAsync(IScheduler scheduler, WorkTicket ticket)
    {
        await scheduler.AddJob(JobBuilder.Create<WorkJob>().WithIdentity(Key).StoreDurably().Build(), new AddJobOptions { Replace = true });
        await scheduler.TriggerJob(Key, new JobDataMap { [TicketKey] = ticket });
    }

    /// <summary>Runs one ticket to its end. Starting a scheduler takes a sixth of a second, so brief work runs without one.</summary>
    public static async Task RunAloneAsync(WorkTicket ticket, CancellationToken cancellation)
    {
        if (ticket.Order.RoughSecondsLeft() > BriefSeconds)
            await ScheduleAloneAsync(ticket, cancellation);
        else
            await ticket.RunAsync(cancellation);
        await ticket.Ended;
    }

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default) =>
        await ((WorkTicket)context.MergedJobDataMap[TicketKey]!).RunAsync(cancellationToken);

    private static async Task ScheduleAloneAsync(WorkTicket ticket, CancellationToken cancellation)
    {
        IScheduler scheduler = await NewSchedulerAsync();
        try
        {
            using CancellationTokenRegistration interrupt = cancellation.Register(ticket.Cancel);
            await SubmitAsync(scheduler, ticket);
            await scheduler.Start(CancellationToken.None);
            await ticket.Ended;
        }
        finally
        {
            await scheduler.Shutdown(waitForJobsToComplete: false, CancellationToken.None);
        }
    }
}
