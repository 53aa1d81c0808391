using CountdownDb.Store.Opening;
using Microsoft.Extensions.Logging;
using Quartz;

namespace CountdownDb.Worker;

/// <summary>Work that runs on a cron schedule, and the outcome of its last run.</summary>
/// <param name="work">Does the work, and returns a sentence that says what it did.</param>
internal sealed class BackgroundJob(string name, string cron, Func<CancellationToken, string> work, ILogger log, TimeProvider clock)
{
    private const string JobKey = "job";

    private readonly CronExpression _schedule = ParseSchedule(name, cron, clock);

    public string Name => name;

    /// <summary>What the job does, as the Worker page lists it.</summary>
    public required string Purpose { get; init; }

    /// <summary>Whether it also runs when the service starts, to make up for the time that it was off.</summary>
    public bool RunsAtStart { get; init; }

    /// <summary>When the job next runs, in local time, or null if it never will.</summary>
    public DateTimeOffset? NextRun => _schedule.GetNextValidTimeAfter(clock.GetUtcNow())?.ToLocalTime();

    public Message? LastOutcome { get; private set; }

    public Exception? LastError { get; private set; }

    // Adds the job to a scheduler. If the machine was asleep when it was due, it runs once on waking.
    public async Task ScheduleAsync(IScheduler scheduler)
    {
        IJobDetail job = JobBuilder.Create<Job>().UsingJobData(new JobDataMap { [JobKey] = this }).Build();
        await scheduler.ScheduleJob(
            job,
            TriggerBuilder
                .Create()
                .WithCronSchedule(_schedule, schedule => schedule.WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed))
                .Build()
        );
        if (RunsAtStart)
            await scheduler.TriggerJob(job.Key);
    }

    private static CronExpression ParseSchedule(string name, string cron, TimeProvider clock)
    {
        bool hasFiveFields = cron.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length == 5;
        if (!CronExpression.TryParse(cron, hasFiveFields ? CronFormat.Unix : CronFormat.Quartz, out CronExpression? parsed))
            throw new InputException(
                $"The schedule of {name} cannot be {InputException.Quote(cron)}: write minute, hour, day, month and weekday, as in \"0 9 * * MON\"."
            );

        if (parsed.GetNextValidTimeAfter(clock.GetUtcNow()) is null)
            throw new InputException($"The schedule of {name}, {InputException.Quote(cron)}, never comes round: check its day and month.");

        return parsed;
    }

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
            ((BackgroundJob)context.MergedJobDataMap[JobKey]!).Run(cancellationToken);
            return default;
        }
    }
}
