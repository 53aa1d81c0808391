using CountdownDb.App.Setup;
using CountdownDb.Census;
using CountdownDb.JobUnits;
using CountdownDb.Notation;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Store;
using CountdownDb.Store.Results;
using CountdownDb.Worker;

namespace CountdownDb.App.Games;

/// <summary>Counts over every set of a game, or finds the totals stored.</summary>
internal sealed class TakeCensus(Workspace workspace, Func<string, string?> valueOf)
{
    private const int WorthAWarningSeconds = 10;

    private readonly JobSpec _spec = ReadSpec(workspace, valueOf);

    public CensusReport Run(WorkRunner runner)
    {
        bool recounts = valueOf("recount") is not null;
        return new CensusReport(_spec, (recounts ? null : CensusReader.Finished(workspace.Database, _spec)) ?? Count(runner, recounts));
    }

    public string ExplainEmpty(SearchControl search) =>
        new EmptyResult(workspace.Catalog, _spec.Game, _spec.Criteria, null, search).Explain("set");

    private static JobSpec ReadSpec(Workspace workspace, Func<string, string?> valueOf)
    {
        int sample = valueOf("sample") is { } text ? (int)Numbers.Parse(text, "--sample", 1, JobPlan.LargestSample) : 0;
        return new JobSpec(Stage.Census, workspace.GameFrom(valueOf))
        {
            Criteria = Criteria.Read(valueOf),
            NearestInRange = valueOf("nearest-in-range") is not null,
            Sample = sample,
            Seed = sample == 0 ? 0 : Listing.ReadSeed(valueOf("seed") ?? "1"),
        };
    }

    private CensusTotals Count(WorkRunner runner, bool afresh)
    {
        JobPlan.Check(_spec);
        WorkOrder order = new(workspace.Database, [_spec], afresh);
        if (order.SecondsLeft() / workspace.Settings.Threads is > WorthAWarningSeconds and var seconds)
            workspace.Say(
                $"This census needs about {Roughly.Time(seconds)} on this machine alone. Ctrl-C stops it, and the same command resumes it."
            );
        runner.RunAnywhere(order, valueOf);
        return CensusReader.Finished(workspace.Database, _spec)
            ?? throw new StoreException("Another process has started this census afresh: run this again when it ends.");
    }
}
