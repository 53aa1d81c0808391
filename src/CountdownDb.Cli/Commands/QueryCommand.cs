using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Queries;

namespace CountdownDb.Cli.Commands;

internal sealed class QueryCommand : ToolCommand
{
    public QueryCommand()
        : base("query", "Find puzzles that meet criteria. A RANGE is 4, 2..5, 3.. or ..7.") =>
        Takes([
            .. SearchOptions.PuzzleCriteria,
            .. GameOptions.All,
            GameOptions.Model,
            SearchOptions.Estimate,
            .. SearchOptions.Listing,
            .. SearchOptions.Split,
            .. OutputOptions.Rows,
        ]);

    public override IReadOnlyList<string> Examples =>
        [
            "query --large 4 --ops 5.. --random --limit 5 --columns tiles,target,expression",
            "query --game extended --each-tile 26.. --ops 5.. --random --limit 10",
            "query --distance 1 --ops 5 --count",
            "query --game primes --level 5 --estimate",
            "query --primes --limit all --out primes.xlsx",
        ];

    public override int Run(Session session)
    {
        if (session.Has("estimate"))
            return WriteEstimate(session);

        using FindPuzzles find = new(session.Workspace, session.Option, session["columns"]) { Split = DataSplit.Read(session.Option) };
        using Destination destination = new(session);
        if (find.WouldGainFromBuild)
            session.Say(
                $"The analysis is not stored, so it is worked out as needed. 'countdowndb build {find.Game.Flags}' stores it, and makes this instant."
            );

        using SearchControl search = session.Search(offer: "For a rough count in a moment, use --estimate.");
        if (session.Has("count"))
            Listings.WriteCount(session, destination, find, search);
        else if (destination.Format == OutputFormat.Xlsx && find.IsKnownToExceed(WorkbookRows.MostRows, search))
            throw WorkbookRows.TooManyRows();
        else
            Listings.WriteRows(session, find, search, rows => destination.WritePuzzles(find.Fields, rows));
        return ExitCode.Done;
    }

    private static int WriteEstimate(Session session)
    {
        if (session.Has("count"))
            throw new InputException("A count cannot be both exact and estimated: drop --count or --estimate.");

        IReadOnlyList<Field<Estimate>> fields = Estimate.Fields.Pick(session["columns"]);

        // The seed is the sample's, and no draw's.
        using FindPuzzles find = new(session.Workspace, name => name == "seed" ? null : session.Option(name), columns: null)
        {
            Split = DataSplit.Read(session.Option),
        };
        using Destination destination = new(session);
        using SearchControl search = session.Search();
        long seed = Listing.ReadSeed(session["seed"]);
        Estimate estimate = find.Estimate(seed, search);
        destination.WriteRows(fields, [estimate]);
        if (estimate.Error > 0 && !session.Has("seed"))
            session.Say($"To repeat this sample, add --seed {seed}.");
        return ExitCode.Done;
    }
}
