using System.CommandLine.Parsing;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using CountdownDb.Cli;
using CountdownDb.Cli.Terminal;
using CountdownDb.Store.Opening;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Tests.Support;

internal sealed record Outcome(int Code, string Output, string Error)
{
    public Outcome Succeeded()
    {
        Assert.True(Code == 0, $"Exit {Code}: {Error}");
        return this;
    }
}

/// <summary>A folder with a store of its own, and the command line run against it. In a command, ~ is the folder.</summary>
internal sealed class Sandbox : IDisposable
{
    /// <summary>A game of 96 sets that builds, analysis and all, in a moment.</summary>
    public const string SmallGame = "--pool 1..3x2,7,9,25,100 --size 5 --range 50..400";

    private readonly bool _sharesStandardGame;

    public Sandbox() { }

    private Sandbox(bool sharesStandardGame) => _sharesStandardGame = sharesStandardGame;

    public string Folder { get; } = Directory.CreateTempSubdirectory("countdowndb-test").FullName;

    public string Db => _sharesStandardGame ? StandardStore.Path : PathOf("store.db");

    public Database Database => new(Db);

    public static Sandbox WithReleasedStore(string name)
    {
        var sandbox = new Sandbox();
        using var packed = new GZipStream(
            File.OpenRead(Repository.PathOf($"tests/CountdownDb.Tests/Promises/{name}.db.gz")),
            CompressionMode.Decompress
        );
        using var store = File.Create(sandbox.Db);
        packed.CopyTo(store);
        return sandbox;
    }

    /// <summary>A store of its own with the whole standard game, which takes a copy of 129 MB.</summary>
    public static Sandbox WithStandardGame()
    {
        var sandbox = new Sandbox();
        File.Copy(StandardStore.Path, sandbox.Db);
        return sandbox;
    }

    /// <summary>For a test that changes nothing. All such tests share one store, and one that writes to it fails.</summary>
    public static Sandbox ReadingStandardGame() => new(sharesStandardGame: true);

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string[] Arguments(string command) =>
        [
            .. CommandLineParser.SplitCommandLine(command).Select(word => word.Replace("~", Folder, StringComparison.Ordinal)),
            .. command.Contains("--db ") ? [] : new[] { "--db", Db },
        ];

    public Outcome Run(string command, byte[] input = null, Stream output = null) => Run(Arguments(command), input, output);

    public static Outcome Run(string[] arguments, byte[] input = null, Stream output = null)
    {
        var error = new StringWriter();
        output ??= new MemoryStream();
        int code = CommandTree.Run(
            arguments,
            new Streams(() => new MemoryStream(input ?? []), output, TextWriter.Synchronized(error)),
            CancellationToken.None
        );
        return new Outcome(code, output is MemoryStream text ? Encoding.UTF8.GetString(text.ToArray()) : "", error.ToString());
    }

    public string Text(string command) => Run(command).Succeeded().Output;

    public long Count(string command) => long.Parse(Text($"{command} --count"), System.Globalization.CultureInfo.InvariantCulture);

    public List<JsonNode> Rows(string command) =>
        [.. Text($"{command} --format jsonl").Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))];

    public List<string> Ids(string command) => Rows(command).ConvertAll(row => (string)row["id"]);

    public List<T> Sql<T>(string sql)
    {
        using var connection = new SqliteConnection($"Data Source={Db};Pooling=false");
        connection.Open();

        // Tests stand in for damage with these statements, and damage keeps no rules.
        SchemaRules.Lift(connection);
        return [.. connection.Query<T>(sql)];
    }

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        if (_sharesStandardGame)
            StandardStore.AssertUnchanged();
    }
}
