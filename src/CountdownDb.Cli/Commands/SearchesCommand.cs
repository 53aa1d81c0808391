using CountdownDb.App.Queries;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Model;
using CountdownDb.Tables;

namespace CountdownDb.Cli.Commands;

internal sealed class SearchesCommand : ToolCommand
{
    private static readonly OptionInfo<string> Delete = OptionInfo.Text("delete", "NAME", "Delete this one");

    public SearchesCommand()
        : base("searches", "List the saved searches. 'query --save' makes one, and --saved uses it.") =>
        Takes([Delete, .. OutputOptions.Rows]);

    public override IReadOnlyList<string> Examples => ["searches"];

    public override int Run(Session session)
    {
        KeepSearches searches = new(session.Workspace);
        if (session.Get(Delete) is { } name)
        {
            SavedSearch deleted = searches.Delete(name);
            session.Say($"Deleted the search {InputException.Quote(deleted.Name)}: {KeepSearches.InWords(deleted)}.");
            return ExitCode.Done;
        }

        FieldList<SavedSearch> fields = new(
            new("name", CellKind.Text, search => search.Name),
            new("options", CellKind.Text, search => SavedSearchOptions.Written(search.Options).In(CommandLineVoice.Instance))
        );
        var shown = fields.Pick(session.Columns);
        using Destination destination = new(session);
        List<SavedSearch> all = searches.All();
        destination.WriteRows(shown, all);
        if (all.Count == 0)
            session.Say("No search has been saved: add --save NAME to a query, or use the Find page.");

        return ExitCode.Done;
    }
}
