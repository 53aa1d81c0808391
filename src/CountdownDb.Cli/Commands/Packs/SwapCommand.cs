using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Exports;
using CountdownDb.Queries;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class SwapCommand : ToolCommand
{
    public SwapCommand()
        : base("swap", "Replace one round with another that meets the same criteria.")
    {
        Arguments.Add(PackCommands.NameArgument());
        Takes([.. PackOptions.Swap, SearchOptions.TimeLimit, .. PackOptions.Export]);
    }

    public override IReadOnlyList<string> Examples => ["pack swap week-1 --episode 2 --round 9"];

    public override int Run(Session session)
    {
        SwapRound swap = new(session.Workspace, session.PackName(), session.Option);
        using Destination destination = new(session, PackExport.Formats);
        PackExport export = new(destination.Format, session.Option);

        using SearchControl search = session.Search();
        var (pack, swapped) = swap.Run(search);
        session.Say($"Swapped round {swap.Request.Round} of episode {swap.Request.Episode}. Copies printed before now are out of date.");

        // The screen shows what changed, and a file gets the whole pack.
        destination.Write(stream => export.Write(stream, pack, destination.IsFile ? null : swapped));
        return ExitCode.Done;
    }
}
