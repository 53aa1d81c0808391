using CountdownDb.App.Packs;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Packs.Model;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class ListCommand : ToolCommand
{
    public ListCommand()
        : base("list", "List the saved packs.") => Takes(OutputOptions.Rows);

    public override IReadOnlyList<string> Examples => ["pack list"];

    public override int Run(Session session)
    {
        var fields = PackSummary.Fields.Pick(session.Columns);
        using Destination destination = new(session);
        List<PackSummary> packs = new BrowsePacks(session.Workspace).All();
        destination.WriteRows(fields, packs);
        Message[] strays = [.. new RestorePacks(session.Workspace).StrayNotices()];
        Array.ForEach(strays, session.Say);
        if (packs.Count == 0 && strays.Length == 0)
            session.Say("There are no packs yet: make one with 'countdowndb pack create'.");
        return ExitCode.Done;
    }
}
