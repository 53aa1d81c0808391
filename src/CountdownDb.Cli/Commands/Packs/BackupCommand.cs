using System.CommandLine;
using CountdownDb.Cli.Options;
using CountdownDb.Files.Writing;
using CountdownDb.Store;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class BackupCommand : ToolCommand
{
    public BackupCommand()
        : base("backup", "Copy the packs and used puzzles to a small file, for 'pack restore'.")
    {
        Arguments.Add(new Argument<string>("file") { Description = "The copy to write" });
        Takes(CommonOptions.Flag("force", "Replace the file if it exists"));
    }

    public override IReadOnlyList<string> Examples => ["pack backup my-packs.db"];

    public override int Run(Session session)
    {
        string path = session.Parsed.GetRequiredValue<string>("file");
        if (!string.IsNullOrWhiteSpace(path))
            StoreFiles.RefuseAsOutput(path, session.Database, mayBeBackup: true);

        // Opening it proves that the name is free and the folder writable.
        new OutputFile(path, session.Has("force")).Dispose();
        session.Packs().BackUp(path);
        session.Say($"Wrote {path}. To get its packs back, give it to 'countdowndb pack restore'.");
        return ExitCode.Done;
    }
}
