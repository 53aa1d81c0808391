using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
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
            "query --large 4 --level 5 --save showpieces",
            "query --game primes --level 5 --estimate",
            "query --primes --limit all --out primes.xlsx",
        ];

    public override int Run(Session session)
    {
        if (session.Has(SearchOptions.Estimate) || session.Has(SearchOptions.By))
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
        Acknowledge(session, find.Query);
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
        Acknowledge(session, count.Query);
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
    private static void Acknowledge(Session session, Query query)
    {
        session.SayAll(query.Filter.Notes);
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

    /// <summary>Writes an estimate, or a count or an estimate for each group.</summary>
    private static void WriteGroups(Session session)
    {
        bool isEstimate = session.Has(SearchOptions.Estimate);
        if (isEstimate == session.Has(SearchOptions.Count))
            throw new InputException(
                isEstimate
                    ? "A count cannot be both exact and estimated: drop --count or --estimate."
                    : "--by divides a count: add --count or --estimate."
            );

        Grouping grouping = session.Get(SearchOptions.By) ?? Grouping.None;
        IReadOnlyList<Field<GroupCount>> fields = grouping.Fields(withError: isEstimate).Pick(session.Columns);

        // The seed and the columns are the counts' own, and not those of any rows.
        QueryRequest request = SearchOptions
            .ReadPuzzles(session.Given.With(SearchOptions.Seed, null).With(OutputOptions.Columns, null))
            .Query;
        long seed = SearchOptions.SeedOrNew(session.Given);
        using CountMatches count = new(session.Workspace, new CountRequest(request, grouping, isEstimate ? seed : null));
        Acknowledge(session, count.Query);
        using Destination destination = new(session);
        using SearchControl control = session.Search();
        List<GroupCount> groups = count.Groups(control);
        destination.WriteRows(fields, groups);
        if (groups.Count == 0)
            session.Say(isEstimate ? "No match turned up in the sample." : count.ExplainEmpty(control));
        if (groups.Exists(group => group.Estimate.Error > 0) && !session.Has(SearchOptions.Seed))
            session.Say($"To repeat this sample, add --seed {seed}.");
    }
}
