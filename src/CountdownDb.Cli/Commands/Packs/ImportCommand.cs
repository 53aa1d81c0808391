using System.CommandLine;
using CountdownDb.App.History;
using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.Cli.Running;
using CountdownDb.Notation;
using CountdownDb.Packs.History;
using CountdownDb.Rules;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class ImportCommand : ToolCommand
{
    public ImportCommand()
        : base("import", "Record puzzles that have aired, with their episodes and dates, so that no pack draws them.")
    {
        Arguments.Add(new Argument<string>("file") { Description = InputOptions.FileKinds });
        Takes([.. HistoryOptions.Reading, HistoryOptions.Preview]);
    }

    public override IReadOnlyList<string> Examples => ["pack import week-1.xlsx"];

    public override int Run(Session session)
    {
        PuzzleSource source = session.Source(session.Parsed.GetRequiredValue<string>("file"));
        Imported imported = new ImportAired(session.Workspace, HistoryOptions.ReadImport(session.Given)).Run(source, session.Cancellation);
        foreach ((string place, Use use) in imported.File.Examples.Take(session.Has(HistoryOptions.Preview) ? int.MaxValue : 1))
            session.Say($"{place} is read as: {use.Puzzle} {use.StatusInWords}.");

        session.Say(
            session.Has(HistoryOptions.Preview)
                ? $"It has {Plural.Of(imported.File.Aired.Count, "puzzle")}.{imported.File.IncompleteSummary} Nothing was saved."
                : imported.Summary + (imported.Number is { } number ? $" To take this back: countdowndb pack forget --import {number}" : "")
        );
        imported.File.Clashes.ForEach(clash => session.Say(clash));
        foreach (LoggedPack own in session.Has(HistoryOptions.Preview) ? [] : imported.File.Logged)
            session.Say($"{own.Summary} To mark them as aired: countdowndb pack air {ShellWord.For(own.Pack) ?? own.Key} --imported");

        return PuzzleInput.Outcome(imported.File.BadRows);
    }
}
