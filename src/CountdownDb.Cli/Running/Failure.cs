using System.Data;
using CountdownDb.Cli.Terminal;
using CountdownDb.Cluster;
using CountdownDb.Store.Opening;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Cli.Running;

/// <summary>Turns whatever ended a command into one sentence and an exit code.</summary>
internal static class Failure
{
    // EPIPE on Unix; ERROR_BROKEN_PIPE, ERROR_NO_DATA and ERROR_PIPE_NOT_CONNECTED on Windows.
    private static readonly int[] ClosedPipe = [32, unchecked((int)0x8007_006D), unchecked((int)0x8007_00E8), unchecked((int)0x8007_00E9)];

    public static int Report(Exception error, Session session)
    {
        (string? message, int code) = Describe(error, session);
        session.Progress.Clear();
        if (message is not null)
            session.Say(message);
        return code;
    }

    private static int ExitCodeOf(ProblemCode code) =>
        code switch
        {
            ProblemCode.GaveUp or ProblemCode.CannotFill or ProblemCode.StoreDamaged => ExitCode.No,
            ProblemCode.EditRefused or ProblemCode.PuzzleUsed or ProblemCode.ChangedMeanwhile => ExitCode.No,
            _ => ExitCode.BadInput,
        };

    private static (string? Message, int Code) Describe(Exception error, Session session) =>
        error switch
        {
            ProblemException problem => (problem.Said.In(CommandLineVoice.Instance), ExitCodeOf(problem.Code)),
            ClusterException cluster => (error.Message, cluster.IsFailedJob ? ExitCode.No : ExitCode.BadInput),
            SqliteException or DataException => Describe(StoreException.FromException(error, session.Workspace.StorePath)!, session),
            OperationCanceledException => (
                session.IsInJob ? "Interrupted. Work that was saved is kept: the same command goes on from there." : "Interrupted.",
                ExitCode.Interrupted
            ),
            IOException when ClosedPipe.Contains(error.HResult) => (null, ExitCode.Done),
            IOException or UnauthorizedAccessException => (
                $"A file could not be read or written: {error.Message.TrimEnd('.')}.",
                ExitCode.BadInput
            ),
            OutOfMemoryException => (
                "There is not enough memory for this: use fewer threads, fewer tiles or a narrower range.",
                ExitCode.BadInput
            ),
            { InnerException: { } cause } => Describe(cause, session),
            _ => (
                $"countdowndb has a fault ({error.GetType().Name}: {error.Message.TrimEnd('.')}): please report it, with the command that you ran.",
                ExitCode.Fault
            ),
        };
}
