using System.Net;
using System.Security.Cryptography;
using System.Text;
using CountdownDb.App.Setup;

namespace CountdownDb.Web.Hosting;

/// <summary>Where the service listens, under which names, and who may use it.</summary>
internal sealed class Access
{
    private const string DefaultUrl = "http://127.0.0.1:5080";
    private const int MinTokenLength = 8;

    private readonly HashSet<string> _hosts = new(StringComparer.OrdinalIgnoreCase) { "localhost" };
    private readonly byte[]? _tokenHash;

    public Access(Settings settings, int? port = null)
    {
        string? token = settings.Text("Token");
        if (token?.Length < MinTokenLength)
            throw new InputException($"The access token is too short to keep a secret: use at least {MinTokenLength} characters.");
        _tokenHash = token is null ? null : Hash(token);
        Urls = settings.List("Urls") is { Length: > 0 } urls ? urls : [DefaultUrl];
        foreach (string url in Urls)
        {
            string host = HostOf(url);
            if (token is null && !IsLoopback(host))
                throw new InputException(
                    $"Listening on {url} would show unaired packs to the network: set an access token in {Settings.Prefix}TOKEN, or use {DefaultUrl}."
                );
            _hosts.Add(host);
        }

        if (port is not null)
            Urls[0] = $"http://{HostOf(Urls[0])}:{port}";

        // Behind a proxy the service is on loopback but not private, so other names need the token too.
        string[] others = settings.List("Hosts") ?? [];
        if (token is null && others.Length > 0)
            throw new InputException(
                $"The setting Hosts would show unaired packs to the network: set an access token in {Settings.Prefix}TOKEN too."
            );
        _hosts.UnionWith(token is null ? [] : [.. others, Environment.MachineName]);
    }

    public string[] Urls { get; }

    public bool NeedsToken => _tokenHash is not null;

    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out IPAddress? address) && IPAddress.IsLoopback(address));

    /// <summary>
    /// Whether the service answers to a host name. Another site can point its own name at this machine, but it cannot make a browser
    /// send our name, or a bare address.
    /// </summary>
    public bool AnswersTo(string host) =>
        _hosts.Contains(host) || IsLoopback(host) || (_tokenHash is not null && IPAddress.TryParse(host, out _));

    /// <summary>Accepts the token as a bearer token, or as the password that a browser asks for.</summary>
    public bool AcceptsToken(string authorization)
    {
        string[] parts = authorization.Split(' ', 2, StringSplitOptions.TrimEntries);
        byte[] decoded = new byte[authorization.Length];
        string? offered = parts[0].ToUpperInvariant() switch
        {
            "BEARER" => parts[^1],
            "BASIC" when Convert.TryFromBase64String(parts[^1], decoded, out int length) => Encoding
                .UTF8.GetString(decoded, 0, length)
                .Split(':', 2)[^1],
            _ => null,
        };
        return offered is not null && CryptographicOperations.FixedTimeEquals(Hash(offered), _tokenHash);
    }

    private static byte[] Hash(string token) => SHA256.HashData(Encoding.UTF8.GetBytes(token));

    // Returns an address's host, read as Kestrel reads it. Kestrel takes any host that is not an IP address or localhost to mean every
    // interface.
    private static string HostOf(string url)
    {
        try
        {
            if (
                BindingAddress.Parse(url) is { Scheme: "http", PathBase: "", Port: >= 0 and <= IPEndPoint.MaxPort } address
                && !(address is { Host: "localhost", Port: 0 })
            )
                return address.Host;
        }
        catch (FormatException)
        {
            // The error is reported below, as for any other address that cannot be used.
        }

        throw new InputException(
            $"The service cannot listen on {InputException.Quote(url)}: give an address such as {DefaultUrl}, and leave HTTPS to a proxy."
        );
    }
}
