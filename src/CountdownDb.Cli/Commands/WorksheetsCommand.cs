using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Printing;
using CountdownDb.Files.Writing;
using CountdownDb.Notation;
using CountdownDb.Packs.Model;
using CountdownDb.Searching;

namespace CountdownDb.Cli.Commands;

internal sealed class WorksheetsCommand : ToolCommand
{
    public WorksheetsCommand()
        : base("worksheets", "Print sheets for a class, with an answer key. They use up no puzzles.") =>
        Takes([
            .. SheetOptions.All,
            ExportOptions.Language,
            ExportOptions.LetterPaper,
            SearchOptions.TimeLimit,
            .. OutputOptions.For(PackExport.Formats),
        ]);

    public override IReadOnlyList<string> Examples =>
        [
            "worksheets --age 7-9 --sheets 30 --groups 3 --out class.pdf",
            "worksheets --size 3 --largest-tile 12 --range 10..30 --operators \"+-\" --language fr --out fiche.pdf",
        ];

    public override int Run(Session session)
    {
        MakeWorksheets make = new(session.Workspace, SheetOptions.Read(session.Given));
        using Destination destination = new(session, PackExport.Formats);
        PackExport export = ExportOptions.Read(destination.Format, session.Given, Copy.Worksheet);
        using SearchControl control = session.Search();
        Pack sheets = make.Run(control);

        session.Say(
            $"Made {Plural.Of(sheets.Episodes, "sheet")} with the seed {sheets.Seed}. "
                + (make.IsKept ? $"They are saved as the pack {InputException.Quote(sheets.Name)}." : "Nothing was saved or used up.")
        );
        if (MakeWorksheets.RepeatsWarning(sheets) is { } advice)
            session.Say(advice);

        destination.WritePack(export, sheets);
        return ExitCode.Done;
    }
}
