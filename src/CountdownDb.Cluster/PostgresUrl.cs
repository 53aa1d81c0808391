using System.Globalization;
using System.Text.RegularExpressions;
using Npgsql;

namespace CountdownDb.Cluster;

/// <summary>Reads a postgres:// URL as libpq does, since that is the form that hosts of databases hand out.</summary>
internal static partial class PostgresUrl
{
    // Npgsql's own names pass as they are.
    private static readonly Dictionary<string, string> NpgsqlNames = new()
    {
        ["application_name"] = "Application Name",
        ["channel_binding"] = "Channel Binding",
        ["connect_timeout"] = "Timeout",
        ["dbname"] = "Database",
        ["gssencmode"] = "GSS Encryption Mode",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslnegotiation"] = "SSL Negotiation",
        ["sslpassword"] = "SSL Password",
        ["sslrootcert"] = "Root Certificate",
        ["target_session_attrs"] = "Target Session Attributes",
        ["user"] = "Username",
    };

    public static bool Is(string text) =>
        text.StartsWith("postgres", StringComparison.Ordinal) && text.Contains("://", StringComparison.Ordinal);

    public static NpgsqlConnectionStringBuilder Read(string text)
    {
        // System.Uri takes neither a list of hosts nor a socket's folder.
        GroupCollection url = Url().Match(text) is { Success: true } match ? match.Groups : throw new FormatException();
        string query = url["query"].Value;
        string[] user = [.. url["user"].Value.Split(':', 2).Select(Uri.UnescapeDataString)];
        NpgsqlConnectionStringBuilder builder = new()
        {
            Database = Uri.UnescapeDataString(url["database"].Value),
            Username = user[0],
            Password = user.ElementAtOrDefault(1),
        };
        string[] hosts = Captured(url["host"]);
        string[] ports = Captured(url["port"]);
        foreach (string[] pair in query.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2)))
        {
            string name = NpgsqlNames.GetValueOrDefault(pair[0], Uri.UnescapeDataString(pair[0]));
            string value = Uri.UnescapeDataString(pair[^1]);

            // After a ? in a password that was not escaped, a name could be part of that password.
            if (!builder.ContainsKey(name) && !query.Contains('@') && pair is [_, _])
                throw new ClusterException($"The cluster's URL has the parameter '{name}', which is not supported: take it out.");

            if (name.Equals("host", StringComparison.OrdinalIgnoreCase))
                hosts = value.Split(',');
            else if (name.Equals("port", StringComparison.OrdinalIgnoreCase))
                ports = value.Split(',');
            else
                builder[name] = name.EndsWith("mode", StringComparison.OrdinalIgnoreCase)
                    ? value.Replace("-", "", StringComparison.Ordinal)
                    : value;
        }

        return WithRootChecked(WithHosts(builder, hosts, ports));
    }

    private static string[] Captured(Group group) =>
        [.. group.Captures.Select(capture => Uri.UnescapeDataString(capture.Value).Trim('[', ']'))];

    /// <summary>One port serves all the hosts, or else each has its own. A host that begins with / is the folder of a socket.</summary>
    private static NpgsqlConnectionStringBuilder WithHosts(NpgsqlConnectionStringBuilder builder, string[] hosts, string[] ports)
    {
        int PortOf(int index) =>
            ports.ElementAtOrDefault(ports.Length == 1 ? 0 : index) is { Length: > 0 } port
                ? int.Parse(port, CultureInfo.InvariantCulture)
                : NpgsqlConnection.DefaultPort;

        builder.Port = PortOf(0);
        builder.Host = hosts is [var only]
            ? only
            : string.Join(
                ',',
                hosts.Select((host, index) => $"{(host.Contains(':', StringComparison.Ordinal) ? $"[{host}]" : host)}:{PortOf(index)}")
            );

        // Npgsql takes this only where there is a choice of hosts.
        if (hosts.Length == 1)
            builder.Remove("Target Session Attributes");

        return builder;
    }

    /// <summary>To libpq, naming a root means that the server's certificate must lead to it.</summary>
    private static NpgsqlConnectionStringBuilder WithRootChecked(NpgsqlConnectionStringBuilder builder)
    {
        if (builder.RootCertificate == "system")
        {
            builder.RootCertificate = null;
            builder.SslMode = SslMode.VerifyFull;
        }
        else if (builder is { RootCertificate: not null, SslMode: SslMode.Require })
            builder.SslMode = SslMode.VerifyCA;

        return builder;
    }

    [GeneratedRegex(
        """
            \Apostgres(?:ql)?://(?:(?<user>[^/?]*)@)?
            (?:(?:(?<=[/@])|,)(?<host>\[[^\]]*\]|[^:,/?@\[]*):?(?<port>[0-9]*)(?=[,/?]|\z))+
            (?:/(?<database>[^?]*))?(?:\?(?<query>.*))?\z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Url();
}
