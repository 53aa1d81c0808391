using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Searching;

namespace CountdownDb.Queries.Running;

/// <summary>Stands before a count or a sort, which must read every set. By the plan's cost it refuses one that would take too long.</summary>
internal static class ScanGuard
{
    /// <summary>Runs a scan of puzzles. If it is refused, nothing has been solved.</summary>
    public static TResult ScanPuzzles<TResult>(QueryPlan plan, SearchControl control, Func<Matcher, TResult> scan)
    {
        if (plan.IsStored || plan.TargetCount == 0)
            return scan(new Matcher(plan, control));

        WholeScan guarded = Forecast(plan, control, Remedy.EstimateInstead);

        // Making the matcher finds any tier, and that time must not count toward the pace of this scan.
        Matcher matcher = new(plan, control);
        return guarded.Run(() => scan(matcher));
    }

    /// <summary>Runs a scan of sets. If it is refused, nothing has been solved.</summary>
    public static TResult ScanSets<TResult>(QueryPlan plan, SearchControl control, Func<TResult> scan)
    {
        bool needsNoSolving = plan.Source is not null || plan.PerfectSets is not null;
        return needsNoSolving ? scan() : Forecast(plan, control, quickerWay: null).Run(scan);
    }

    private static WholeScan Forecast(QueryPlan plan, SearchControl control, Remedy? quickerWay) =>
        new(control, plan.Cost.ScanSeconds(control.Threads), plan.Filter.Space.Count, quickerWay, () => OfferBuild(plan, control));

    private static Message OfferBuild(QueryPlan plan, SearchControl control)
    {
        // No build stores the methods, which a likeness and a strain need.
        GamePart part = plan.Filter.SmallestPart;
        if (plan.Filter.Criteria.Like is not null || plan.FindsMethods || part.HasNoSets)
            return Message.Empty;

        return BuildOffer.For(part, plan.Query.NeedsAnalysis, Math.Max(control.Threads, control.BurstThreads));
    }
}
