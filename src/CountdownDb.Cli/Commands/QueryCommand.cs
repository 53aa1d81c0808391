using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Tables;

namespace CountdownDb.Cli.Commands;

internal sealed class QueryCommand : ToolCommand
{
    public QueryCommand()
        : base("query", "Find puzzles that meet criteria. A RANGE is 4, 2..5, 3.. or ..7, or several between commas.") =>
        Takes([
            .. CriterionOptions.All,
            .. GameOptions.All,
            GameOptions.Model,
            SearchOptions.Estimate,
            SearchOptions.By,
            SearchOptions.Measure,
            SearchOptions.Dealt,
            .. SearchOptions.Printing,
            CriterionOptions.Saved,
            SavedSearchOptions.Save,
            SearchOptions.TestSide,
            SearchOptions.TestPercent,
            .. OutputOptions.Rows,
        ]);

    public override IReadOnlyList<string> Examples =>
        [
            "query --large 4 --ops 5.. --random --limit 5 --columns tiles,target,expression",
            "query --game extended --each-tile 26.. --ops 5.. --random --limit 10",
            "query --where \"level = 5 OR solutions = 1\" --large 0,4 --sort level:desc,target",
            "query --distance 1 --count --by operations",
            "query --by tile --measure \"avg(difficulty) AS mean\" --dealt",
            "query --by tiles --measure \"sum(one_way) AS one_way\" --sort one_way:desc --limit 1",
            "query --large 4 --level 5 --save showpieces",
            "query --game primes --level 5 --estimate",
            "query --primes --limit all --out primes.xlsx",
        ];

    public override int Run(Session session)
    {
        if (
            session.Has(SearchOptions.Estimate)
            || session.Has(SearchOptions.By)
            || session.Has(SearchOptions.Measure)
            || session.Has(SearchOptions.Dealt)
        )
            WriteGroups(session);
        else if (session.Has(SearchOptions.Count))
            WriteCount(session);
        else
            WriteRows(session);
        return ExitCode.Done;
    }

    private static void WriteRows(Session session)
    {
        using FindPuzzles find = new(session.Workspace, SearchOptions.ReadPuzzles(session.Given));
        Acknowledge(session, find.Query.Filter.Notes);
        using Destination destination = new(session);
        SuggestBuild(session, find.Plan);
        using SearchControl control = session.Search();
        bool mayOverflowWorkbook = destination.Format == OutputFormat.Xlsx && find.Query.Rows.Limit > WorkbookRows.MaxRows;
        if (mayOverflowWorkbook && find.CountIfQuick(control) > WorkbookRows.MaxRows)
            throw WorkbookRows.TooManyRows();

        SearchOutput.WriteRows(session, find, control, rows => destination.WritePuzzles(find.Query.Fields, rows));
    }

    private static void WriteCount(Session session)
    {
        // The options for rows are read too, so that a mistake in one is still reported.
        using CountMatches count = new(session.Workspace, new CountRequest(SearchOptions.ReadPuzzles(session.Given).Query));
        Acknowledge(session, count.Query.Filter.Notes);
        using Destination destination = new(session);
        SuggestBuild(session, count.Plan);
        SearchOutput.WriteCount(session, destination, count);
    }

    private static void SuggestBuild(Session session, QueryPlan plan)
    {
        if (plan.AnalysisToBuild is { } part)
            session.Say(
                $"The analysis is not stored, so it is worked out as needed. 'countdowndb build {part.Choice}' stores it, and makes this instant."
            );
    }

    /// <summary>Says how the criteria were read, and saves them if that was asked for.</summary>
    private static void Acknowledge(Session session, IEnumerable<Message> notes)
    {
        session.SayAll(notes);
        if (session.Get(SavedSearchOptions.Save) is not { } name)
            return;

        KeepSearches searches = new(session.Workspace);
        Dictionary<string, string> options = searches.Extend(
            session.Get(CriterionOptions.Saved),
            SavedSearchOptions.HeldIn(session.Given),
            keepsOrder: !session.Has(SearchOptions.Random)
        );
        (SavedSearch search, SavedSearch? replaced) = searches.Save(new SavedSearch(name, options), _ => session.Has(OutputOptions.Force));

        // --force also lets --out replace a file, so whoever gives it may not know that the name was taken.
        session.Say($"Saved the search {InputException.Quote(search.Name)}.");
        if (replaced is not null)
            session.Say($"It replaced the search of that name, which was: {KeepSearches.InWords(replaced)}.");
    }

    /// <summary>Writes measures, an estimate, or a count for each group.</summary>
    private static void WriteGroups(Session session)
    {
        bool isEstimate = session.Has(SearchOptions.Estimate);
        RefuseContradictions(session, isEstimate);
        long seed = SearchOptions.SeedOrNew(session.Given);
        using MeasurePuzzles measure = new(session.Workspace, SearchOptions.ReadMeasures(session.Given, isEstimate ? seed : null));
        IReadOnlyList<Field<Group>> fields = measure.Fields.Pick(session.Columns);
        Acknowledge(session, measure.Notes);
        using Destination destination = new(session);
        if (!isEstimate)
            SuggestBuild(session, measure.Plan);

        using SearchControl control = session.Search();
        List<Group> groups = measure.Run(control);

        // A count that is weighed as dealt is still one bare number, like any other count.
        if (session.Has(SearchOptions.Count) && !session.Has(SearchOptions.By))
            destination.WriteText(text => text.WriteLine(groups[0].Figures[0].Cell));
        else
            destination.WriteRows(fields, groups);

        bool isSampled = groups.Exists(group => Array.Exists(group.Figures, figure => figure.Error > 0));
        if (groups.TrueForAll(group => group.Count == 0) && session.Get(SearchOptions.Limit) != 0)
            session.Say(isEstimate ? "No match turned up in the sample." : measure.ExplainEmpty(control));

        if (isSampled && !session.Has(SearchOptions.Seed))
            session.Say($"To repeat this sample, add --seed {seed}.");
    }

    private static void RefuseContradictions(Session session, bool isEstimate)
    {
        bool isCount = session.Has(SearchOptions.Count);
        if (isCount && isEstimate)
            throw new InputException("A count cannot be both exact and estimated: drop --count or --estimate.");

        if (isCount && session.Has(SearchOptions.Measure))
            throw new InputException("--count gives only the count: drop it, and put count(*) among the measures.");

        if (!isCount && !isEstimate && !session.Has(SearchOptions.Measure))
            throw new InputException(
                $"{(session.Has(SearchOptions.By) ? "--by divides" : "--dealt weighs")} a count: add --count, --estimate or --measure."
            );
    }
}
