using System.Net.Sockets;
using CountdownDb.Cli.Options;
using CountdownDb.Web;
using Microsoft.AspNetCore.Builder;

namespace CountdownDb.Cli.Commands;

internal sealed class ServeCommand : ToolCommand
{
    public ServeCommand()
        : base("serve", "Run the pages, the HTTP API and the background worker.") =>
        Takes(
            CommonOptions.Text(
                "urls",
                "URLS",
                "Where to listen (default: http://127.0.0.1:5080); beyond loopback it needs COUNTDOWNDB_TOKEN"
            )
        );

    public override IReadOnlyList<string> Examples => ["serve", "serve --urls http://127.0.0.1:8080"];

    public override int Run(Session session)
    {
        RunAsync(session).GetAwaiter().GetResult();
        return ExitCode.Interrupted;
    }

    private static async Task RunAsync(Session session)
    {
        await using WebApplication app = WebService.Create(session.Settings, session.Say);
        try
        {
            await app.StartAsync(CancellationToken.None);
            session.Say($"Serving {session.Database.Path} at {string.Join(" and ", app.Urls)}. Ctrl-C stops.");
            await Task.Delay(Timeout.Infinite, session.Cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new InputException(
                $"The service cannot listen ({error.Message.TrimEnd('.')}): choose another address with --urls.",
                error
            );
        }
        finally
        {
            await app.StopAsync(CancellationToken.None);
        }
    }
}
