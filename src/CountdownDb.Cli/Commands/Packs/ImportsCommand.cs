using CountdownDb.App.History;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Packs.History;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class ImportsCommand : ToolCommand
{
    public ImportsCommand()
        : base("imports", "List the files of aired puzzles that have been imported.") => Takes(OutputOptions.Rows);

    public override IReadOnlyList<string> Examples => ["pack imports"];

    public override int Run(Session session)
    {
        var fields = Import.Fields.Pick(session.Columns);
        using Destination destination = new(session);
        List<Import> imports = new ShowHistory(session.Workspace).Imports();
        destination.WriteRows(fields, imports);
        if (imports.Count == 0)
            session.Say("Nothing has been imported: give a file to 'countdowndb pack import'.");

        return ExitCode.Done;
    }
}
