using CountdownDb.App.Editing;
using CountdownDb.App.Options;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Documents.Exports;
using CountdownDb.Searching;

namespace CountdownDb.Cli.Commands.Packs;

/// <summary>A command that changes a pack. The screen shows the puzzles that changed, and a file gets the whole pack.</summary>
internal abstract class EditingCommand : ToolCommand
{
    private readonly ChangeOptions _kind;

    protected EditingCommand(string name, string description, ChangeOptions kind, params IEnumerable<OptionInfo> more)
        : base(name, description)
    {
        _kind = kind;
        Arguments.Add(PackCommands.NameArgument());
        Takes([.. kind.Options, .. more, .. ExportOptions.ToFile]);
    }

    public override int Run(Session session)
    {
        EditPack edit = _kind.Read(session.Workspace, session.PackName(), Given(session));
        using Destination destination = new(session, PackExport.Formats);
        PackExport export = ExportOptions.Read(destination.Format, session.Given);
        using SearchControl control = session.Search();
        EditedPack edited = edit.Run(control);

        session.Say(
            edited.Change is { } change
                ? $"{change.Summary} The pack is at revision {change.Revision}.{(change.Replaced.AltersPrint ? " Copies printed before now are out of date." : "")}"
                : "The pack is as you ask already, so nothing was changed."
        );
        session.Warn(edited.Warnings);
        if (destination.IsFile || !destination.WantsProse || edited.Changed.Any())
            destination.WritePack(export, edited.Pack, destination.IsFile ? null : edited.Changed);

        return ExitCode.Done;
    }

    protected virtual OptionValues Given(Session session) => session.Given;
}
