using System.Runtime.InteropServices;

namespace CountdownDb.Cli.Terminal;

/// <summary>Turns Ctrl-C, a request to terminate and the closing of the window into a request that the command stop.</summary>
internal static class Interruption
{
    // Windows ends a process five seconds after its window is closed.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private static readonly CancellationTokenSource Request = new();

    // Kept for the life of the process: on Windows, removing a handler waits for one that is running.
    private static readonly List<PosixSignalRegistration> Registrations = [];

    public static CancellationToken Listen(Action beforeSuddenExit)
    {
        foreach (PosixSignal signal in (PosixSignal[])[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP])
            Registrations.Add(PosixSignalRegistration.Create(signal, context => Handle(context, beforeSuddenExit)));
        return Request.Token;
    }

    private static void Handle(PosixSignalContext context, Action beforeSuddenExit)
    {
        // Asking twice ends the process, which the store is built to survive. But one closing window can hang up twice.
        if (Request.IsCancellationRequested && context.Signal != PosixSignal.SIGHUP)
        {
            beforeSuddenExit();
            return;
        }

        context.Cancel = true;
        Request.Cancel();

        // A command that waits on standard input or a lock never sees the request.
        Task overdue = Task.Run(async () =>
        {
            await Task.Delay(Patience);
            beforeSuddenExit();
            Environment.Exit(ExitCode.Interrupted);
        });

        // Except after Ctrl-C, Windows ends the process as soon as this returns. So it waits for the command to do that.
        if (OperatingSystem.IsWindows() && context.Signal != PosixSignal.SIGINT)
            overdue.Wait();
    }
}
