using CountdownDb.Cli.Options;
using CountdownDb.Store.Health;

namespace CountdownDb.Cli.Commands;

internal sealed class VerifyCommand : ToolCommand
{
    public VerifyCommand()
        : base("verify", "Check the store against its checksums and an independent solver.") =>
        Takes(CommonOptions.Text("sample", "N", $"Sets of each game to solve again (default: {Verifier.DefaultSample})"));

    public override IReadOnlyList<string> Examples => ["verify"];

    public override int Run(Session session)
    {
        using StreamWriter output = session.Streams.OpenText();
        output.AutoFlush = true;
        foreach (
            string passed in new Verifier(session.Database, session.Settings.Catalog, session.Cancellation).Run(
                session.Number("sample", 0, int.MaxValue) ?? Verifier.DefaultSample
            )
        )
            output.WriteLine($"ok  {passed}");
        return ExitCode.Done;
    }
}
