using CountdownDb.Cli.Options;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Exports;
using CountdownDb.Packs.Choosing;
using CountdownDb.Queries;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class SwapCommand : ToolCommand
{
    public SwapCommand()
        : base("swap", "Replace one round with another that meets the same criteria.")
    {
        Arguments.Add(PackCommands.NameArgument());
        Takes([
            CommonOptions.Text("episode", "N", "The episode (default: 1)"),
            CommonOptions.Text("round", "N", "The round, as the pack numbers it"),
            CommonOptions.Text("pick", "N", "In a pack with all picks, only the puzzle with this many large tiles"),
            CommonOptions.Text("seed", "N", "The seed of the draw (default: the pack's)"),
            CommonOptions.TimeLimit(),
            .. PackCommands.ExportOptions(),
        ]);
    }

    public override IReadOnlyList<string> Examples => ["pack swap week-1 --episode 2 --round 9"];

    public override int Run(Session session)
    {
        SwapRequest request = SwapRequest.Read(session.Option);
        using Destination destination = new(session, PackExport.Formats);
        PackExport export = new(destination.Format, session.Option);

        using SearchControl search = session.Search();
        var (pack, swapped) = session.Maker(search).Swap(session.PackName(), request);
        session.Say($"Swapped round {request.Round} of episode {request.Episode}. Copies printed before now are out of date.");

        // The screen shows what changed, and a file gets the whole pack.
        destination.Write(stream => export.Write(stream, pack, destination.IsFile ? null : swapped));
        return ExitCode.Done;
    }
}
