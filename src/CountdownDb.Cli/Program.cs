using System.Runtime.InteropServices;
using CountdownDb.Cli;
using CountdownDb.Cli.Terminal;

// The first signal asks the command to stop. A second ends the process, which the store is built to survive.
using CancellationTokenSource interrupt = new();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
return App.Run(args, Streams.OfProcess(), interrupt.Token);

void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();

    // A command that waits on standard input or a lock never sees the request.
    Task.Delay(TimeSpan.FromSeconds(5)).ContinueWith(_ => Environment.Exit(ExitCode.Interrupted), TaskScheduler.Default);
}

/// <summary>Declared here because ASP.NET Core would otherwise make it public.</summary>
internal sealed partial class Program;
