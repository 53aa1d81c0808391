using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.App.Searches;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Searching;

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
            SavedSearchOptions.Saved,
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
            return WriteCounts(session);

        using FindPuzzles find = Find(session, session.Asked);
        using Destination destination = new(session);
        if (find.WouldGainFromBuild)
            session.Say(
                $"The analysis is not stored, so it is worked out as needed. 'countdowndb build {find.ToBuild.Choice}' stores it, and makes this instant."
            );

        using SearchControl search = session.Search();
        if (session.Has(SearchOptions.Count))
            SearchOutput.WriteCount(session, destination, find, search);
        else if (destination.Format == OutputFormat.Xlsx && find.IsKnownToExceed(WorkbookRows.MostRows, search))
            throw WorkbookRows.TooManyRows();
        else
            SearchOutput.WriteRows(session, find, search, rows => destination.WritePuzzles(find.Fields, rows));
        return ExitCode.Done;
    }

    private static FindPuzzles Find(Session session, OptionValues given, Grouping? grouping = null)
    {
        SearchRequest<PuzzleRecord> request = SearchOptions.ReadPuzzles(given) with { Split = SearchOptions.ReadSplit(given) };
        FindPuzzles find = new(session.Workspace, request with { Fields = grouping?.By ?? request.Fields });
        session.SayAll(find.Readings);
        if (session.Get(SavedSearchOptions.Save) is { } name)
            Save(session, new SavedSearch(name, SavedSearchOptions.HeldIn(given)));
        return find;
    }

    // --force also lets --out replace a file, so whoever gives it may not know that the name is taken.
    private static void Save(Session session, SavedSearch search)
    {
        SavedSearch? replaced = new KeepSearches(session.Workspace).Save(search, _ => session.Has(OutputOptions.Force));
        session.Say($"Saved the search {InputException.Quote(search.Name)}.");
        if (replaced is not null)
            session.Say($"It replaced the search of that name, which was: {KeepSearches.InWords(replaced)}.");
    }

    /// <summary>An estimate, or a count or an estimate for each group.</summary>
    private static int WriteCounts(Session session)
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
        using FindPuzzles find = Find(session, session.Asked.With(SearchOptions.Seed, null).With(OutputOptions.Columns, null), grouping);
        using Destination destination = new(session);
        using SearchControl search = session.Search();
        long seed = SearchOptions.SeedOrNew(session.Given);
        List<GroupCount> groups = isEstimate ? find.Estimate(grouping, seed, search) : find.Count(grouping, search);
        destination.WriteRows(fields, groups);
        if (groups.Count == 0)
            session.Say(isEstimate ? "No match turned up in the sample." : find.ExplainEmpty(search));
        if (groups.Exists(group => group.Estimate.Error > 0) && !session.Has(SearchOptions.Seed))
            session.Say($"To repeat this sample, add --seed {seed}.");
        return ExitCode.Done;
    }
}
