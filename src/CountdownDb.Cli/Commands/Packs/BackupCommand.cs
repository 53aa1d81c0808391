using System.CommandLine;
using CountdownDb.Cli.Options;
using CountdownDb.Packs.Output;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class BackupCommand : ToolCommand
{
    public BackupCommand()
        : base("backup", "Copy the packs and used puzzles to a small file, which is itself a store.")
    {
        Arguments.Add(new Argument<string>("file") { Description = "The copy to write" });
        Takes(CommonOptions.Flag("force", "Replace the file if it exists"));
    }

    public override IReadOnlyList<string> Examples => ["pack backup my-packs.db"];

    public override int Run(Session session)
    {
        string path = session.Parsed.GetRequiredValue<string>("file");
        session.RefuseStoreAsOutput(path);

        // Opening it proves that the name is free and the folder writable.
        new OutputFile(path, session.Has("force")).Dispose();
        session.Packs().BackUp(path);
        session.Say($"Wrote {path}. To restore it, use it as the store: --db {path}");
        return ExitCode.Done;
    }
}
