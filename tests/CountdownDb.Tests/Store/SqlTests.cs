using System.Text.Json.Nodes;
using CountdownDb.Queries.Fields;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Tests.Store;

/// <summary>The store and its exports, as another program meets them.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class SqlTests : IDisposable
{
    public const string Televised = "--pool 1x2,3,6,25,50,75,100 --size 6 --range 95..1003";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData(Televised)]
    [InlineData("--pool 2,3,7,9,37,900,1000,9999 --size 6 --range 1..700", Traits = [TestTier.Name, TestTier.System])]
    [InlineData(Sandbox.SmallGame)]
    public void Every_column_of_the_views_is_what_a_query_gives(string game)
    {
        _sandbox.Run($"build {game}").Succeeded();
        string[] fields = ["id", .. PuzzleFields.Numbers.Where(field => !PuzzleFields.IsSearched(field)).Select(field => field.Name)];
        static string Plain(JsonNode value) =>
            $"{value}" switch
            {
                "true" => "1",
                "false" => "0",
                var other => other,
            };
        var rows = _sandbox.Rows($"query {game} --distance 0.. --limit all --columns {string.Join(',', fields)}");
        void AssertSame(string view, string[] columns) =>
            Assert.Equal(
                rows.Select(row => string.Join('|', columns.Select(column => Plain(row[column])))).Distinct().Order(),
                _sandbox
                    .Sql<string>($"SELECT {string.Join(" || '|' || ", columns.Select(column => $"ifnull({column}, '')"))} FROM {view}")
                    .Distinct()
                    .Order()
            );
        string[] facts = ["large", "smallest", "largest", "primes", "solvable", "perfect"];
        AssertSame("analysis", fields);
        AssertSame("results", ["id", "target", "nearest", "distance", "operations", .. facts]);
        AssertSame("sets", facts);
    }

    /// <summary>Datasette, and many a script, sends every value as text.</summary>
    [Fact]
    public void Every_column_of_every_view_can_be_chosen_by_with_a_value_that_is_bound_as_text()
    {
        const string Game = "--pool 1,3,6,25,50,75 --size 6 --range 100..200";
        _sandbox.Run($"build {Game}").Succeeded();
        _sandbox.Run($"pack create {Game} --episodes 1").Succeeded();
        using SqliteConnection store = new($"Data Source={_sandbox.Db};Pooling=false");
        var columns = store
            .Query<(string View, string Name)>(
                "SELECT v.name, c.name FROM sqlite_master v, pragma_table_info(v.name) c WHERE v.type = 'view'"
            )
            .AsList();
        Assert.Contains(("analysis", "so_near"), columns);
        Assert.All(columns, column =>
        {
            object value = store.ExecuteScalar($"SELECT max({column.Name}) FROM {column.View}");
            long CountWith(object bound) =>
                store.ExecuteScalar<long>($"SELECT count(*) FROM {column.View} WHERE {column.Name} = @bound", new { bound });
            Assert.InRange(CountWith($"{value}"), Math.Max(1, CountWith(value)), CountWith(value));
        });
    }

    [Fact]
    public void A_look_up_of_one_puzzle_by_its_id_reads_no_other_set_or_target()
    {
        _sandbox.Run($"build {Sandbox.SmallGame}").Succeeded();
        using SqliteConnection store = new($"Data Source={_sandbox.Db};Pooling=false");
        string example = File.ReadAllText(Repository.PathOf("db/examples/one-puzzle.sql"));
        string[] steps = [.. store.Query($"EXPLAIN QUERY PLAN {example}").Select(step => (string)step.detail)];
        Assert.Contains(steps, step => step.StartsWith("SEARCH s ", StringComparison.Ordinal) && step.Contains("tiles=?"));
        Assert.Contains(steps, step => step.StartsWith("SEARCH t ", StringComparison.Ordinal) && step.Contains("=?)"));
    }

    [Fact]
    public void The_released_columns_come_first_and_an_old_store_has_no_themes_until_it_is_renewed()
    {
        using var old = Sandbox.WithReleasedStore("store-2");
        string[] released = [.. old.Sql<string>("SELECT name FROM pragma_table_info('analysis')")];
        string rows = $"SELECT {string.Join(" || ' ' || ", released)} FROM analysis ORDER BY 1";
        var before = old.Sql<string>(rows);
        old.Run("status").Succeeded();
        Assert.Equal(released, old.Sql<string>("SELECT name FROM pragma_table_info('analysis')")[..released.Length]);
        Assert.NotEmpty(before);
        Assert.Equal(before, old.Sql<string>(rows));
        Assert.Equal([0], old.Sql<int>("SELECT count(tease) + count(decoy) + count(island) FROM analysis"));
    }

    [Fact]
    public void A_flat_export_is_typed_and_indexed_and_is_no_store()
    {
        string query = $"query {Televised} --distance 0.. --limit all --columns id,tiles,target,primes,chance,themes,expression";
        _sandbox.Run($"{query} --out ~/flat.sqlite").Succeeded();
        using SqliteConnection flat = new($"Data Source={_sandbox.PathOf("flat.sqlite")};Pooling=false");
        Assert.Equal(
            _sandbox
                .Text($"{query} --format csv")
                .Replace("false", "0")
                .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)[1..],
            flat.Query<string>("SELECT format('%s,%s,%s,%s,%s,%s,%s', id, tiles, target, primes, chance, themes, expression) FROM puzzles")
        );
        Assert.Equal("integer", flat.QuerySingle<string>("SELECT DISTINCT typeof(target) FROM puzzles"));
        Assert.Equal(
            ["by_id", "by_tiles", "by_target", "by_primes", "by_chance"],
            flat.Query<string>("SELECT name FROM sqlite_master WHERE type = 'index'")
        );
        Assert.Contains("another program's database", _sandbox.Run("status --db ~/flat.sqlite").Error);
        Assert.Contains("--out", _sandbox.Run($"{query} --format sqlite").Error);
        Assert.Equal([_sandbox.PathOf("flat.sqlite")], Directory.GetFiles(_sandbox.Folder));
    }

    [Fact]
    public void A_users_own_column_names_stay_names_in_a_flat_export()
    {
        File.WriteAllText(_sandbox.PathOf("in.csv"), "tiles,target,\"x\"\"); DROP\"\n1 2 3,6,'note\n");
        Sandbox
            .Run([
                "solve",
                "--input",
                _sandbox.PathOf("in.csv"),
                "--keep",
                "x\"); DROP",
                "--out",
                _sandbox.PathOf("kept.sqlite"),
                "--db",
                _sandbox.Db,
            ])
            .Succeeded();
        using SqliteConnection flat = new($"Data Source={_sandbox.PathOf("kept.sqlite")};Pooling=false");
        Assert.Equal("'note", flat.QuerySingle<string>("SELECT \"x\"\"); DROP\" FROM puzzles"));
    }

    [Theory]
    [InlineData(Televised, "--limit 9000")]
    [InlineData("--pool 2,3,7,9,37,900,1000,9999 --size 6 --range 1..700", "--limit 9000")]
    [InlineData("--pool 1..5,25,50,75,100 --size 6 --range 100..999", "--limit 70000")] // This one fills a group of rows.
    [InlineData(Sandbox.SmallGame, "--sort peak:desc --limit 9000")]
    public async Task Parquet_that_is_copied_by_columns_has_what_the_cells_do(string game, string rows)
    {
        string[] fields =
        [
            .. PuzzleFields.All.Concat(PuzzleFields.ThemeFlags).Where(field => !PuzzleFields.IsSearched(field)).Select(field => field.Name),
        ];
        string query = $"query {game} --distance 0.. {rows} --columns {string.Join(',', fields)}";
        _sandbox.Run($"{query} --out ~/rows.parquet").Succeeded();
        await using var file = File.OpenRead(_sandbox.PathOf("rows.parquet"));
        var read = await Parquet.Serialization.ParquetSerializer.DeserializeUntypedAsync(
            file,
            cancellationToken: TestContext.Current.CancellationToken
        );
        Assert.Equal(
            _sandbox.Text($"{query} --format csv").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)[1..],
            read.Data.Select(row => string.Join(',', fields.Select(field => $"{row.GetValueOrDefault(field)}".ToLowerInvariant())))
        );
    }
}
