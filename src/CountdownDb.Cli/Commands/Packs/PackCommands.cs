using System.CommandLine;
using CountdownDb.Cli.Options;
using CountdownDb.Files.Exports;
using CountdownDb.Queries;
using CountdownDb.Store.Packs;
using CountdownDb.Worker;

namespace CountdownDb.Cli.Commands.Packs;

/// <summary>The <c>pack</c> group, and what its commands share.</summary>
internal static class PackCommands
{
    public static Command Group() =>
        new("pack", "Make, print and remember episode packs.")
        {
            new CreateCommand(),
            new ListCommand(),
            new ExportCommand(),
            new SwapCommand(),
            new ReleaseCommand(),
            new ImportCommand(),
            new BackupCommand(),
            new RestoreCommand(),
        };

    public static Argument<string> NameArgument() => new("name") { Description = "The pack's name" };

    public static string PackName(this Session session) => session.Parsed.GetRequiredValue<string>("name").Trim();

    public static IEnumerable<Option> ExportOptions() =>
        [
            CommonOptions.Text("copy", "NAME", "host (default), contestant (no answers) or worksheet (with an answer key)", () =>
                ["host", "contestant", "worksheet"]
            ),
            CommonOptions.Text("paper", "SIZE", "a4 (default) or letter", () => ["a4", "letter"]),
            .. CommonOptions.Output(PackExport.Formats),
        ];

    public static PackStore Packs(this Session session) => new(session.Database) { Warn = session.Say };

    public static PackMaker Maker(this Session session, SearchControl search) =>
        new(session.Packs(), session.Settings.Catalog, game => Building.Open(session, game), search);
}
