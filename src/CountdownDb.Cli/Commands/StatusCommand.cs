using CountdownDb.Cli.Options;
using CountdownDb.Cli.Terminal;
using CountdownDb.Notation;
using CountdownDb.Store.Jobs;

namespace CountdownDb.Cli.Commands;

internal sealed class StatusCommand : ToolCommand
{
    public StatusCommand()
        : base("status", "Show what is stored, and how far unfinished work has got.") => Takes(CommonOptions.Output());

    public override IReadOnlyList<string> Examples => ["status"];

    public override int Run(Session session)
    {
        var fields = JobStatus.Fields.Pick(session["columns"]);
        using Destination destination = new(session);
        List<JobStatus> jobs = JobStatus.All(session.Database);
        string path = session.Database.Path;
        session.Say(
            jobs.Count == 0
                ? $"No game is stored in {path} yet: run 'countdowndb build'."
                : $"Store: {path} ({Roughly.Bytes(new FileInfo(path).Length)})"
        );
        destination.WriteRows(fields, jobs);
        return ExitCode.Done;
    }
}
