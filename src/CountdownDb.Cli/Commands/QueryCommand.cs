using CountdownDb.Cli.Options;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Queries;
using CountdownDb.Store.Results;

namespace CountdownDb.Cli.Commands;

internal sealed class QueryCommand : ToolCommand
{
    public QueryCommand()
        : base("query", "Find puzzles that meet criteria. A RANGE is 4, 2..5, 3.. or ..7.") =>
        Takes([
            .. CommonOptions.Criteria(),
            .. CommonOptions.Game(),
            .. CommonOptions.Listing(),
            CommonOptions.Text("split", "train|test", "Keep one side of a division of the sets into two; no set is on both"),
            CommonOptions.Text("test-percent", "N", "The share of sets on the test side (default: 10)"),
            .. CommonOptions.Output(),
        ]);

    public override IReadOnlyList<string> Examples =>
        [
            "query --large 4 --ops 5.. --random --limit 5 --columns tiles,target,expression",
            "query --game extended --each-tile 26.. --ops 5.. --random --limit 10",
            "query --distance 1 --ops 5 --count",
            "query --primes --limit all --out primes.xlsx",
        ];

    public override int Run(Session session)
    {
        Criteria criteria = Criteria.Read(session.Option);
        criteria.Check(session.Game);
        Listing listing = Listing.Read(session.Option);
        listing.Sort?.Key(PuzzleFields.Puzzles, session.Game);
        var fields = PuzzleFields.Puzzles.Pick(session["columns"] ?? PuzzleFields.Default(criteria, listing.Sort?.Field));
        DataSplit? split = DataSplit.Read(session.Option);
        using Destination destination = new(session);

        using StoredGame stored = Building.Open(session, session.Game);
        using SearchControl search = session.Search();
        PuzzleFinder finder = new(session.Game, criteria, stored, search, split);
        if (stored.HasResults && !finder.IsStored && session.Game.HasAnalysis)
            session.Say(
                $"The analysis is not stored, so it is worked out as needed. 'countdowndb build {session.Game.Flags}' stores it, and makes this instant."
            );
        string Explain() => new EmptyResult(session.Settings.Catalog, session.Game, criteria, stored, search).Explain("puzzle");

        if (session.Has("count"))
        {
            Listings.WriteCount(session, destination, finder.Count(), Explain);
            return ExitCode.Done;
        }

        if (
            destination.Format == OutputFormat.Xlsx
            && listing.Limit > WorkbookRows.MostRows
            && finder.IsStored
            && finder.Count() > WorkbookRows.MostRows
        )
            throw WorkbookRows.TooManyRows();
        Listings.Write(
            session,
            listing,
            listing.Puzzles(finder, session.Game, fields),
            rows => PuzzleRows.Write(session, destination, fields, rows),
            Explain
        );
        return ExitCode.Done;
    }
}
