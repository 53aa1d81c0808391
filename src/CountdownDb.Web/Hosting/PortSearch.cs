using System.Net;
using System.Net.NetworkInformation;
using System.Security.Cryptography;
using System.Text;
using CountdownDb.App.Setup;

namespace CountdownDb.Web.Hosting;

/// <summary>Searches a few ports, beginning with the one in the settings, for this store's service or for a free port to start it on.</summary>
internal sealed class PortSearch(Settings settings)
{
    /// <summary>A header that the health check sends, since many programs give the same answer at that address.</summary>
    public const string StoreHeader = "CountdownDb-Store";

    private const int PortsToTry = 20;
    private const int AnyFreePort = 0;

    private static readonly TimeSpan HealthCheckTimeout = TimeSpan.FromSeconds(4);

    private readonly BindingAddress _first = BindingAddress.Parse(new Access(settings).Urls[0]);
    private readonly HashSet<int> _tried = [];

    private IEnumerable<int> Ports =>
        _first.Port == AnyFreePort ? [] : Enumerable.Range(_first.Port, PortsToTry).Where(port => port <= IPEndPoint.MaxPort);

    /// <summary>Returns a hash that tells stores apart without showing their paths.</summary>
    public static string StoreHashOf(Settings settings) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(settings.Db)), 0, 8);

    /// <summary>Returns the address that a browser on this machine would use for a service that listens at this one.</summary>
    public static Uri PageOf(string url)
    {
        BindingAddress address = BindingAddress.Parse(url);
        bool isOneInterface =
            address.Host == "localhost"
            || (IPAddress.TryParse(address.Host, out IPAddress? host) && !host.Equals(IPAddress.Any) && !host.Equals(IPAddress.IPv6Any));
        return new Uri($"http://{(isOneInterface ? address.Host : IPAddress.Loopback)}:{address.Port}/");
    }

    /// <summary>Returns the home page of a service that is running on the same store, or null if there is none.</summary>
    public async Task<Uri?> FindOursAsync(CancellationToken cancellation)
    {
        using HttpClient client = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
        {
            Timeout = HealthCheckTimeout,
        };
        IEnumerable<Uri> pages = Ports.Intersect(Listening()).Select(port => PageOf($"http://{_first.Host}:{port}"));
        await foreach (Task<Uri?> asked in Task.WhenEach(pages.Select(page => IfOursAsync(client, page, cancellation))))
        {
            if (await asked is { } ours)
                return ours;
        }

        return null;
    }

    /// <summary>Returns the next port that looks free. After the last it returns 0, which lets the system choose, and then null.</summary>
    public int? NextPort() => Ports.Except(Listening()).Append(AnyFreePort).Where(_tried.Add).Cast<int?>().FirstOrDefault();

    private static IEnumerable<int> Listening() =>
        IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Select(listener => listener.Port);

    private async Task<Uri?> IfOursAsync(HttpClient client, Uri page, CancellationToken cancellation)
    {
        try
        {
            using HttpResponseMessage reply = await client.GetAsync(
                new Uri(page, "health"),
                HttpCompletionOption.ResponseHeadersRead,
                cancellation
            );
            return reply.Headers.TryGetValues(StoreHeader, out IEnumerable<string>? marks) && marks.Contains(StoreHashOf(settings))
                ? page
                : null;
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException && !cancellation.IsCancellationRequested)
        {
            return null;
        }
    }
}
