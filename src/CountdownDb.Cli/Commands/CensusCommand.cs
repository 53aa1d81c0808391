using CountdownDb.App.Games;
using CountdownDb.App.Options;
using CountdownDb.Census;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Cli.Commands;

internal sealed class CensusCommand : ToolCommand
{
    public CensusCommand()
        : base("census", "Count over every set of a game, however many. Safe to stop and run again.") =>
        Takes([.. SetCriterionOptions.All, .. GameOptions.All, .. WorkOptions.Census, ToolOptions.Cluster, .. OutputOptions.Rows]);

    public override IReadOnlyList<string> Examples =>
        ["census --range 101..999", "census --game extended --each-tile 26..40", "census --game nine --sample 20"];

    public override int Run(Session session)
    {
        TakeCensus census = new(session.Workspace, WorkOptions.ReadCensus(session.Given));
        var targetFields = session.Has(WorkOptions.PerTarget) ? CensusReport.TargetFields.Pick(session.Columns) : null;
        var fields = targetFields is null ? CensusReport.Fields.Pick(session.Columns) : [];
        using Destination destination = new(session);

        session.SayAll(census.Notes);
        CensusReport report = census.Run(session.RunAnywhere);
        if (targetFields is not null)
            destination.WriteRows(targetFields, report.Targets);
        else if (destination.WantsProse)
            destination.WriteText(text => Describe(text, report));
        else
            destination.WriteRows(fields, [report]);
        if (report.Totals.Sets == 0)
        {
            using SearchControl control = session.Search();
            session.Say(census.ExplainEmpty(control));
        }

        return ExitCode.Done;
    }

    private static void Describe(TextWriter text, CensusReport report)
    {
        CensusTotals totals = report.Totals;
        text.WriteLine($"Census of {report.Spec.Game} {report.Spec.Selection.AsFlags}".TrimEnd());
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

        void Line(string name, long count, long? whole)
        {
            string share = whole > 0 ? $"{100.0 * count / whole:0.00}%".PadLeft(10) : "";
            text.WriteLine($"  {name.PadRight(13)}{$"{count:N0}".PadLeft(20)}{share}");
        }
    }
}
