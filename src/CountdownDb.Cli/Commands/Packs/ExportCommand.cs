using CountdownDb.App.Packs;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Documents.Exports;
using CountdownDb.Packs.Model;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class ExportCommand : ToolCommand
{
    public ExportCommand()
        : base("export", "Write a saved pack again, in any format.")
    {
        Arguments.Add(PackCommands.NameArgument());
        Takes([ExportOptions.Episodes, ExportOptions.Days, .. ExportOptions.ToFile]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "pack export week-1 --copy contestant --paper letter --out board.pdf",
            "pack export week-1 --out week-1.xlsx",
            "pack export week-1 --episode 1..2 --out monday.pptx",
        ];

    public override int Run(Session session)
    {
        using Destination destination = new(session, PackExport.Formats);
        PackExport export = ExportOptions.Read(destination.Format, session.Given);
        Pack pack = ExportOptions.Chosen(new BrowsePacks(session.Workspace).Open(session.PackName()), session.Given);
        session.Warn(pack.RepeatWarnings());
        destination.WritePack(export, pack);
        return ExitCode.Done;
    }
}
