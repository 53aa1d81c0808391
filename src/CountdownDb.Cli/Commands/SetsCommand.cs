using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Queries;

namespace CountdownDb.Cli.Commands;

internal sealed class SetsCommand : ToolCommand
{
    public SetsCommand()
        : base("sets", "Find sets of tiles, with how many targets each reaches.") =>
        Takes([.. SearchOptions.SetCriteria, .. GameOptions.All, .. SearchOptions.Listing, .. OutputOptions.Rows]);

    public override IReadOnlyList<string> Examples =>
        ["sets --perfect --large 0", "sets --sort solvable --limit 5", "sets --game extended --each-tile 26.. --count"];

    public override int Run(Session session)
    {
        using FindSets find = new(session.Workspace, session.Option);
        using Destination destination = new(session);
        using SearchControl search = session.Search();
        if (session.Has("count"))
            Listings.WriteCount(session, destination, find, search);
        else
            Listings.WriteRows(session, find, search, rows => destination.WriteRows(find.Fields, rows));
        return ExitCode.Done;
    }
}
