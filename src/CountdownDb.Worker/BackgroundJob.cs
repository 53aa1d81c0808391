using CountdownDb.Store;
using Microsoft.Extensions.Logging;
using Quartz;

namespace CountdownDb.Worker;

/// <summary>Work on a cron schedule, and how its last run went.</summary>
/// <param name="work">Returns what it did, in a sentence.</param>
internal sealed class BackgroundJob(string name, string cron, Func<CancellationToken, string> work, ILogger log, TimeProvider clock)
{
    private const string ChoreKey = "chore";

    private readonly CronExpression _schedule = CronExpression.TryParse(
        cron,
        cron.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length == 5 ? CronFormat.Unix : CronFormat.Quartz,
        out CronExpression? parsed
    )
        ? parsed.GetNextValidTimeAfter(clock.GetUtcNow()) is null
            ? throw new InputException($"The schedule of {name}, {InputException.Quote(cron)}, never comes round: check its day and month.")
            : parsed
        : throw new InputException(
            $"The schedule of {name} cannot be {InputException.Quote(cron)}: write minute, hour, day, month and weekday, as in \"0 9 * * MON\"."
        );

    public string Name => name;

    /// <summary>In local time, or null if it will not come round again.</summary>
    public DateTimeOffset? NextRun => _schedule.GetNextValidTimeAfter(clock.GetUtcNow())?.ToLocalTime();

    public Message? LastOutcome { get; private set; }

    public Exception? LastError { get; private set; }

    // If the machine was asleep when it was due, it runs once on waking.
    public async Task ScheduleAsync(IScheduler scheduler) =>
        await scheduler.ScheduleJob(
            JobBuilder.Create<Job>().UsingJobData(new JobDataMap { [ChoreKey] = this }).Build(),
            TriggerBuilder
                .Create()
                .WithCronSchedule(_schedule, schedule => schedule.WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed))
                .Build()
        );

    private void Run(CancellationToken cancellation)
    {
        Message outcome;
        try
        {
            outcome = work(cancellation);
            LastError = null;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            outcome = (Message)$"Failed: {Message.Of(error)}";
            LastError = error;
        }

        LastOutcome = $"{clock.GetLocalNow():yyyy-MM-dd HH:mm} {outcome}";
        log.Inform($"{name}: {outcome}");
    }

    [DisallowConcurrentExecution]
    internal sealed class Job : IJob
    {
        public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
        {
            ((BackgroundJob)context.MergedJobDataMap[ChoreKey]!).Run(cancellationToken);
            return default;
        }
    }
}
