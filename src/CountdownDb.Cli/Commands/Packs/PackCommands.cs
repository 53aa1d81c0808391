using System.CommandLine;
using CountdownDb.Cli.Running;

namespace CountdownDb.Cli.Commands.Packs;

/// <summary>The <c>pack</c> group, and what its commands share.</summary>
internal static class PackCommands
{
    public static Command Group() =>
        new("pack", "Make, edit, print and remember episode packs.")
        {
            new CreateCommand(),
            new ListCommand(),
            new ExportCommand(),
            new EditCommand(),
            new SwapCommand(),
            new SetCommand(),
            new MoveCommand(),
            new ExtendCommand(),
            new PublishCommand(),
            new UndoCommand(),
            new AirCommand(),
            new ReleaseCommand(),
            new ImportCommand(),
            new ImportsCommand(),
            new ForgetCommand(),
            new BackupCommand(),
            new RestoreCommand(),
        };

    public static Argument<string> NameArgument() => new("name") { Description = "The pack's name, or the key that 'pack list' gives it" };

    public static string PackName(this Session session) => session.Parsed.GetRequiredValue<string>("name").Trim();
}
