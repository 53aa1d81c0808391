using CountdownDb.Cli.Options;
using CountdownDb.Cli.Terminal;
using CountdownDb.Packs;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class ListCommand : ToolCommand
{
    public ListCommand()
        : base("list", "List the saved packs.") => Takes(CommonOptions.Output());

    public override IReadOnlyList<string> Examples => ["pack list"];

    public override int Run(Session session)
    {
        var fields = PackSummary.Fields.Pick(session["columns"]);
        using Destination destination = new(session);
        List<PackSummary> packs = session.Packs().List();
        destination.WriteRows(fields, packs);
        if (packs.Count == 0)
            session.Say("There are no packs yet: make one with 'countdowndb pack create'.");
        return ExitCode.Done;
    }
}
