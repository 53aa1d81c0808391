using CountdownDb.Census;
using CountdownDb.Cli.Options;
using CountdownDb.Cli.Terminal;
using CountdownDb.JobUnits;
using CountdownDb.Notation;
using CountdownDb.Queries;
using CountdownDb.Store.Results;
using CountdownDb.Worker;

namespace CountdownDb.Cli.Commands;

internal sealed class CensusCommand : ToolCommand
{
    private const int WorthAWarningSeconds = 10;

    public CensusCommand()
        : base("census", "Count over every set of a game, however many. Safe to stop and run again.") =>
        Takes([
            .. CommonOptions.Criteria(ofSetsOnly: true),
            .. CommonOptions.Game(),
            CommonOptions.Flag("nearest-in-range", "Measure distance to the nearest value that is itself a target"),
            CommonOptions.Text("sample", "N", "Count only N sets, drawn at random"),
            CommonOptions.Text("seed", "N", "The sample's seed (default: 1)"),
            CommonOptions.Flag("per-target", "Give a row for each target: how many sets reach it"),
            CommonOptions.Flag("recount", "Count again, even if the totals are stored"),
            CommonOptions.Cluster(),
            .. CommonOptions.Output(),
        ]);

    public override IReadOnlyList<string> Examples =>
        ["census --range 101..999", "census --game extended --each-tile 26..40", "census --game nine --sample 20"];

    public override int Run(Session session)
    {
        int sample = session.Number("sample", 1, JobPlan.LargestSample) ?? 0;
        JobSpec spec = new(Stage.Census, session.Game)
        {
            Criteria = Criteria.Read(session.Option),
            NearestInRange = session.Has("nearest-in-range"),
            Sample = sample,
            Seed = sample == 0 ? 0 : Listing.ReadSeed(session["seed"] ?? "1"),
        };
        var targetFields = session.Has("per-target") ? CensusReport.TargetFields.Pick(session["columns"]) : null;
        var fields = targetFields is null ? CensusReport.Fields.Pick(session["columns"]) : [];
        using Destination destination = new(session);

        CensusReport report = new(
            spec,
            (session.Has("recount") ? null : CensusReader.Finished(session.Database, spec)) ?? Count(session, spec)
        );
        if (targetFields is not null)
            destination.WriteRows(targetFields, report.Targets);
        else if (destination.WantsProse)
            destination.WriteText(text => Describe(text, report));
        else
            destination.WriteRows(fields, [report]);
        if (report.Totals.Sets == 0)
        {
            using SearchControl search = session.Search();
            session.Say(new EmptyResult(session.Settings.Catalog, spec.Game, spec.Criteria, null, search).Explain("set"));
        }

        return ExitCode.Done;
    }

    private static CensusTotals Count(Session session, JobSpec spec)
    {
        JobPlan.Check(spec);
        WorkOrder order = new(session.Database, [spec], session.Has("recount"));
        if (order.SecondsLeft() / session.Settings.Threads is > WorthAWarningSeconds and var seconds)
            session.Say(
                $"This census needs about {Roughly.Time(seconds)} on this machine alone. Ctrl-C stops it, and the same command resumes it."
            );
        Building.RunAnywhere(session, order);
        return CensusReader.Finished(session.Database, spec)
            ?? throw new Store.StoreException("Another process has started this census afresh: run this again when it ends.");
    }

    private static void Describe(TextWriter text, CensusReport report)
    {
        CensusTotals totals = report.Totals;
        text.WriteLine($"Census of {report.Spec.Game} {report.Spec.Selection}".TrimEnd());
        Line("sets", totals.Sets, null);
        Line("perfect sets", totals.Perfect, totals.Sets);
        Line("puzzles", totals.Puzzles, null);
        Line("solvable", totals.Solvable, totals.Puzzles);
        for (int distance = 1; distance < CensusTotals.DistanceClasses; distance++)
            Line(
                distance == CensusTotals.DistanceClasses - 1 ? "further away" : $"{distance} away",
                totals.Distances[distance],
                totals.Puzzles
            );
        if (report.Hardest is var (target, sets))
            text.WriteLine($"The hardest target is {target:N0}, which {sets:N0} sets reach ({100.0 * sets / totals.Sets:0.00}%).");
        if (report.ShareError is { } error)
            text.WriteLine($"This is a sample: the solvable share has a standard error of {100 * error:0.00} percentage points.");

        void Line(string name, long count, long? whole) =>
            text.WriteLine($"  {name, -13}{count, 20:N0}{(whole > 0 ? $"{100.0 * count / whole, 9:0.00}%" : "")}");
    }
}
