using CountdownDb.App.Setup;
using CountdownDb.JobUnits;
using CountdownDb.Notation;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Store.Jobs;
using CountdownDb.Store.Opening;
using CountdownDb.Worker;

namespace CountdownDb.App.Games;

/// <param name="Rebuilds">Whether to solve everything again, even if it is stored.</param>
internal sealed record BuildRequest(GameChoice Game, bool ResultsOnly, bool Rebuilds = false)
{
    /// <summary>Criteria on sets. If there are any, only the matching sets are stored, as a part.</summary>
    public SetCriteria Sets { get; init; } = SetCriteria.None;

    public string? Name { get; init; }
}

/// <summary>Stores a game or a part: its results, then its analysis.</summary>
internal sealed class BuildGame(Workspace workspace, BuildRequest request)
{
    public GamePart Part { get; } = new PartNamer(workspace).Choose(request);

    /// <summary>Returns the work that is still to do. It has no jobs if everything is stored.</summary>
    public WorkOrder Plan() => WorkOrder.ToBuild(workspace.Database, Part, request.ResultsOnly, request.Rebuilds);

    /// <summary>Returns the work for a build that starts now. A part that is already stored takes its new name.</summary>
    public WorkOrder Begin()
    {
        WorkOrder order = Plan();
        if (order.Jobs.Count == 0 && !Part.IsWhole)
            StoredBuild.RecordWanted(workspace.Database, JobSpec.Of(Stage.Results, Part));
        return order;
    }

    /// <summary>Returns a sentence with the time and the disk space that an order needs.</summary>
    /// <param name="expected">About how many sets a census will find, if that is known.</param>
    public string DescribeNeeds(WorkOrder order, long? expected = null)
    {
        const int SomeSets = 10_000;
        int threads = workspace.Settings.Threads;
        double seconds = order.SecondsLeft(threads, expected ?? 0);
        if (!order.SeeksSets || expected is not null)
            return $"This needs about {Roughly.Time(seconds)} and {Roughly.Bytes(order.BytesLeft(expected ?? 0))} of disk.";

        string each =
            $"{Roughly.Time(order.SecondsLeft(threads, SomeSets) - seconds)} and {Roughly.Bytes(order.BytesLeft(SomeSets))} of disk";
        return $"The census needs about {Roughly.Time(seconds)}, and each {SomeSets:N0} sets that it finds need about {each}.";
    }

    /// <summary>Says what the build needs, and then runs it.</summary>
    /// <param name="work">Carries out an order, here or on a cluster.</param>
    public void Run(Action<WorkOrder> work)
    {
        WorkOrder order = Begin();
        if (order.Jobs.Count == 0)
        {
            workspace.Log.Inform($"The {Part.Noun} {Part} is already stored in {workspace.Database.Path}.");
            return;
        }

        order.Check();

        // The last connection to close a store tidies its log. Holding one open spares the short connections that follow from doing so.
        using IDisposable held = workspace.Database.OpenToWrite();
        order.Record();
        string stages = string.Join(order.Jobs.Count > 2 ? ", " : " and ", order.Jobs.Select(job => job.StageName));
        workspace.Log.Inform($"Building {Part} ({order.SetsOf(order.Jobs[0]):N0} sets): {stages}. {DescribeNeeds(order)}");
        long start = workspace.Clock.GetTimestamp();
        work(order);
        string found = Part.IsListed ? $" {order.ListedSetCount:N0} sets as {Part}" : "";
        workspace.Log.Inform($"Stored{found} in {workspace.Database.Path} in {workspace.Clock.GetElapsedTime(start).TotalSeconds:0.0} s.");
    }
}
