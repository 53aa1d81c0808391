using System.Globalization;
using Quartz;

namespace CountdownDb.Worker.Cluster;

/// <summary>The clustered Quartz job: one unit. Its key's group is the job, and its name the unit's number.</summary>
internal sealed class UnitJob : IJob
{
    public const string WorkerKey = "worker";

    public static JobKey KeyOf(string job, int unit) => new($"{unit}", job);

    /// <summary>
    /// Due now, and never a misfire however long it waits: Quartz would otherwise hold a late trigger back from
    /// the workers until its misfire handler came round.
    /// </summary>
    public static KeyValuePair<IJobDetail, IReadOnlyCollection<ITrigger>> For(JobKey key) =>
        new(
            JobBuilder.Create<UnitJob>().WithIdentity(key).RequestRecovery().Build(),
            [
                TriggerBuilder
                    .Create()
                    .WithIdentity(key.Name, key.Group)
                    .StartNow()
                    .WithSimpleSchedule(once => once.WithMisfireInstruction(SimpleTriggerMisfireInstruction.IgnoreMisfires))
                    .Build(),
            ]
        );

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        var worker = (ClusterWorker)context.Scheduler.Context[WorkerKey]!;
        JobKey key = context.JobDetail.Key;
        await Task.Factory.StartNew(
            () => worker.Run(key.Group, int.Parse(key.Name, CultureInfo.InvariantCulture), cancellationToken),
            cancellationToken,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }
}
