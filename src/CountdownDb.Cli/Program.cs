using CountdownDb.Cli;
using CountdownDb.Cli.Terminal;

CountdownDb.Store.Opening.WarmUp.Begin(willScan: args is ["query" or "sets", ..]);
if (args is ["build" or "census", ..])
    CountdownDb.EveryTarget.EveryTargetSolver.WarmUp();
using ConsoleCodePage codePage = new();
return CommandTree.Run(args, Streams.OfProcess(), Interruption.Listen(beforeSuddenExit: codePage.Dispose));

/// <summary>Declared here because ASP.NET Core would otherwise make it public.</summary>
internal sealed partial class Program;
