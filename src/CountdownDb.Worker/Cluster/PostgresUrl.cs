using Npgsql;

namespace CountdownDb.Worker.Cluster;

/// <summary>Reads a postgres:// URL as libpq does, since that is the form that hosts of databases hand out.</summary>
internal static class PostgresUrl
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
        ["user"] = "Username",
    };

    public static bool Is(string text) =>
        text.StartsWith("postgres", StringComparison.Ordinal) && text.Contains("://", StringComparison.Ordinal);

    public static NpgsqlConnectionStringBuilder Read(string text)
    {
        Uri url = new(text);
        string[] user = [.. url.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString)];
        NpgsqlConnectionStringBuilder builder = new()
        {
            Host = url.DnsSafeHost,
            Port = url.Port > 0 ? url.Port : NpgsqlConnection.DefaultPort,
            Database = Uri.UnescapeDataString(url.AbsolutePath.TrimStart('/')),
            Username = user[0],
            Password = user.ElementAtOrDefault(1),
        };
        foreach (
            string[] pair in url.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2))
        )
        {
            string name = NpgsqlNames.GetValueOrDefault(pair[0], Uri.UnescapeDataString(pair[0]));
            string value = Uri.UnescapeDataString(pair[^1]);

            // After a ? in a password that was not escaped, a name could be part of that password.
            if (!builder.ContainsKey(name) && !url.Query.Contains('@') && pair is [_, _])
                throw new ClusterException($"The cluster's URL has the parameter '{name}', which is not supported: take it out.");

            builder[name] = name.EndsWith("mode", StringComparison.OrdinalIgnoreCase)
                ? value.Replace("-", "", StringComparison.Ordinal)
                : value;
        }

        return WithRootChecked(builder);
    }

    /// <summary>To libpq, naming a root means that the server's certificate must lead to it.</summary>
    private static NpgsqlConnectionStringBuilder WithRootChecked(NpgsqlConnectionStringBuilder builder)
    {
        if (builder.RootCertificate == "system")
            (builder.RootCertificate, builder.SslMode) = (null, SslMode.VerifyFull);
        else if (builder is { RootCertificate: not null, SslMode: SslMode.Require })
            builder.SslMode = SslMode.VerifyCA;

        return builder;
    }
}
