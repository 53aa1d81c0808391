using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Cli.Commands;

internal sealed class SetsCommand : ToolCommand
{
    public SetsCommand()
        : base("sets", "Find sets of tiles, with how many targets each reaches.") =>
        Takes([
            .. SetCriterionOptions.All,
            CriterionOptions.Where,
            .. GameOptions.All,
            .. SearchOptions.Printing,
            CriterionOptions.Saved,
            .. OutputOptions.Rows,
        ]);

    public override IReadOnlyList<string> Examples =>
        ["sets --perfect --large 0", "sets --sort solvable --limit 5", "sets --game extended --each-tile 26.. --count"];

    public override int Run(Session session)
    {
        RowRequest<SetRecord> request = SearchOptions.ReadSets(session.Given);
        if (session.Has(SearchOptions.Count))
            WriteCount(session, request.Query);
        else
            WriteRows(session, request);
        return ExitCode.Done;
    }

    private static void WriteCount(Session session, QueryRequest request)
    {
        using CountMatches count = CountMatches.OfSets(session.Workspace, request);
        using Destination destination = new(session);
        session.SayAll(count.Query.Filter.Notes);
        SearchOutput.WriteCount(session, destination, count);
    }

    private static void WriteRows(Session session, RowRequest<SetRecord> request)
    {
        using FindSets find = new(session.Workspace, request);
        using Destination destination = new(session);
        session.SayAll(find.Query.Filter.Notes);
        using SearchControl control = session.Search();
        SearchOutput.WriteRows(session, find, control, rows => destination.WriteRows(find.Query.Fields, rows));
    }
}
