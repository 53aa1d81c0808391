using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CountdownDb.Cluster;
using Npgsql;

namespace CountdownDb.Tests.Cluster;

[Trait(TestTier.Name, TestTier.System)]
public sealed class JoiningTests
{
    [Fact]
    public void A_hosted_databases_url_joins_and_each_failure_names_its_cause()
    {
        using var sandbox = new Sandbox();
        using var postgres = new Postgres();
        string Refusal(string url)
        {
            var outcome = sandbox.Run($"worker --cluster {url}");
            Assert.Equal(2, outcome.Code);
            Assert.DoesNotContain(Postgres.Password, outcome.Error);
            return outcome.Error;
        }

        Assert.Contains("No SSL", Refusal($"{postgres.Url}?sslmode=require"));
        (string certificate, string key) = SelfSigned();
        postgres.UseSsl(certificate, key);
        File.WriteAllText(sandbox.PathOf("root.pem"), certificate);
        File.WriteAllText(sandbox.PathOf("other.pem"), SelfSigned().Certificate);
        string WithRoot(string file, string mode) =>
            $"{postgres.Url}?sslmode={mode}&sslrootcert={Uri.EscapeDataString(sandbox.PathOf(file))}";

        using (
            var joined = new ClusterAddress(
                $"{WithRoot("root.pem", "verify-full")}&channel_binding=require&connect_timeout=20&application_name=verify-me"
            ).Open()
        )
            Assert.Equal(
                1,
                postgres.Sql<int>(
                    "SELECT count(*) FROM pg_stat_activity JOIN pg_stat_ssl USING (pid) WHERE ssl AND application_name = 'verify-me'"
                )
            );

        Assert.Contains("certificate is not trusted", Refusal($"{postgres.Url}?sslmode=verify-full"));
        Assert.Contains("certificate is not trusted", Refusal($"{postgres.Url}?sslrootcert=system"));
        Assert.Contains("certificate is not trusted", Refusal(WithRoot("other.pem", "require")));
        Assert.Contains("file cannot be read", Refusal(WithRoot("missing.pem", "verify-ca")));
        Assert.Contains("asks for a password", Refusal(postgres.Url.Replace($":{Postgres.Password}", "")));
        Assert.Contains("the parameter 'krbsrv'", Refusal($"{postgres.Url}?krbsrv=x"));
        postgres.Crash();
        Assert.Contains("does not answer", Refusal(postgres.Url));
        postgres.Start();
    }

    [Fact]
    public void A_url_may_name_a_sockets_folder_or_several_hosts()
    {
        using var postgres = new Postgres();
        (string user, string folder) = ($"postgresql://countdown:{Postgres.Password}@", Uri.EscapeDataString(postgres.SocketFolder));
        string nowhere = $"{folder}%2Fnowhere";
        string[] urls =
        [
            $"{user}{folder}:{postgres.Port}/postgres",
            $"{user}/postgres?host={postgres.SocketFolder}&port={postgres.Port}",
            $"{user}{nowhere}:1,127.0.0.1:{postgres.Port}/postgres?target_session_attrs=read-write",
            $"{user}/postgres?host={nowhere},127.0.0.1&port={postgres.Port}",
        ];

        Assert.All(urls, url =>
        {
            using var joined = new ClusterAddress(url).Open();
            Assert.Equal(postgres.Port, joined.Port);
        });
        Assert.Equal("[::1]:5432,db:6", PostgresUrl.Read("postgres://[::1],db:6/games").Host);
    }

    [Fact]
    public void A_url_may_hold_everything_in_its_parameters()
    {
        var read = PostgresUrl.Read("postgresql://127.0.0.1/?user=me&password=verify-1%262&dbname=games&port=6543&Timeout=9");
        Assert.Equal(("me", "verify-1&2", "games", 6543, 9), (read.Username, read.Password, read.Database, read.Port, read.Timeout));
        Assert.Equal(SslMode.VerifyCA, PostgresUrl.Read("postgres://127.0.0.1/db?SSL%20Mode=verify-ca").SslMode);
    }

    private static (string Certificate, string Key) SelfSigned()
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(System.Net.IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        return (certificate.ExportCertificatePem(), key.ExportPkcs8PrivateKeyPem());
    }
}
