using Dapper;
using Npgsql;

namespace CountdownDb.Tests.Cluster;

/// <summary>A PostgreSQL server of the test's own on loopback, so that the test may restart it.</summary>
internal sealed class Postgres : IDisposable
{
    public const string Password = "never-in-a-log";

    private const string DebianFolder = "/usr/lib/postgresql";

    private readonly string _control = OutsideProgram.Find(
        "PostgreSQL",
        ["pg_ctl"],
        Directory.Exists(DebianFolder) ? Directory.GetDirectories(DebianFolder).Select(version => $"{version}/bin") : []
    );
    private readonly Sandbox _home = new();

    public Postgres()
    {
        File.WriteAllText(_home.PathOf("password"), Password);
        if (Environment.IsPrivilegedProcess)
            Tool.Shell(_home, "chown -R postgres .").Succeeded();
        Control("initdb -o '--username=countdown --pwfile=password --auth=scram-sha-256 --no-sync'");
        Start();
    }

    public int Port { get; } = SparePort.Next();

    public string SocketFolder => _home.Folder;

    public string Connection => $"Host=127.0.0.1;Port={Port};Database=postgres;Username=countdown;Password={Password}";

    public string Url => $"postgres://countdown:{Password}@127.0.0.1:{Port}/postgres";

    public void Start() => Control($"start -l log -o '-p {Port} -h 127.0.0.1 -k {_home.Folder}'");

    public void UseSsl(string certificate, string key)
    {
        File.WriteAllText(_home.PathOf("data/server.crt"), certificate);
        File.WriteAllText(_home.PathOf("data/server.key"), key);
        File.AppendAllText(_home.PathOf("data/postgresql.conf"), "ssl = on\n");
        Tool.Shell(_home, "chmod 600 data/server.key && chown --reference=data data/server.*").Succeeded();
        Crash();
        Start();
    }

    /// <summary>As a power cut would.</summary>
    public void Crash() => Control("stop -m immediate");

    public T Sql<T>(string sql)
    {
        using var connection = new NpgsqlConnection($"{Connection};Pooling=false");
        return connection.ExecuteScalar<T>(sql);
    }

    public void Dispose()
    {
        Crash();
        _home.Dispose();
    }

    // The server refuses to run as root.
    private void Control(string command) =>
        Tool.Shell(
                _home,
                $"{(Environment.IsPrivilegedProcess ? "runuser -u postgres -- " : "")}{_control} -D data -w {command} > /dev/null"
            )
            .Succeeded();
}
