using CountdownDb.Cli.Options;
using CountdownDb.Cli.Terminal;
using CountdownDb.Queries;
using CountdownDb.Store.Results;

namespace CountdownDb.Cli.Commands;

internal sealed class SetsCommand : ToolCommand
{
    public SetsCommand()
        : base("sets", "Find sets of tiles, with how many targets each reaches.") =>
        Takes([
            .. CommonOptions.Criteria(ofSetsOnly: true),
            .. CommonOptions.Game(),
            .. CommonOptions.Listing(),
            .. CommonOptions.Output(),
        ]);

    public override IReadOnlyList<string> Examples =>
        ["sets --perfect --large 0", "sets --sort solvable --limit 5", "sets --game extended --each-tile 26.. --count"];

    public override int Run(Session session)
    {
        Criteria criteria = Criteria.Read(session.Option);
        Listing listing = Listing.Read(session.Option);
        listing.Sort?.Key(PuzzleFields.Sets, session.Game);
        var fields = PuzzleFields.Sets.Pick(session["columns"]);
        using Destination destination = new(session);

        using StoredGame stored =
            session.Has("count") && !criteria.NeedsWholeRange
                ? new StoredGame(session.Database, session.Game)
                : Building.Open(session, session.Game);
        using SearchControl search = session.Search();
        SetFinder finder = new(session.Game, criteria, stored, search);
        string Explain() => new EmptyResult(session.Settings.Catalog, session.Game, criteria, stored, search).Explain("set");

        if (session.Has("count"))
            Listings.WriteCount(session, destination, finder.Count(), Explain);
        else
            Listings.Write(session, listing, listing.Sets(finder, session.Game), rows => destination.WriteRows(fields, rows), Explain);
        return ExitCode.Done;
    }
}
