using System.Text.Json.Nodes;
using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.JobUnits;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Store.Health;
using CountdownDb.Store.Results;

namespace CountdownDb.Tests.Queries;

/// <summary>The published figures, and the digests that every change of speed must keep.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class StandardGameTests : IDisposable
{
    private readonly Sandbox _sandbox = Sandbox.ReadingStandardGame();

    [Theory]
    [InlineData("tiles,target,nearest,distance,operations", "41901e6abe854b1186ce04e96a49fb14b085aec8714fc99a811ea16b83e41f44")]
    [InlineData("tiles,target,nearest,distance,operations,peak", "94f83c63d73e3a03b8bc500d7f52645a35b7d1ca57e0a9a98b26e6dbf545de5e")]
    public void Every_row_has_its_digest(string columns, string digest)
    {
        using var rows = new RowDigest(headerLength: columns.Length + 1);
        _sandbox.Run($"query --distance 0.. --limit all --columns {columns} --format csv", output: rows).Succeeded();
        Assert.Equal(digest, rows.Hex());
    }

    /// <summary>The file's other line is that of model 1, which <see cref="FirstModelDigestTests"/> holds.</summary>
    [Fact]
    public void The_committed_checksums_are_those_of_a_build()
    {
        var game = new GameCatalog().Standard;
        using var stored = new StoredGame(_sandbox.Database, game);
        IEnumerable<SetResults> Scan(Fetch fetch) => stored.Scan(SetFilter.None, null, fetch);

        // The digest of the ratings alone is that of an earlier release, and shows that themes have changed none.
        string[] lines =
        [
            ChecksumLine(new(Stage.Results, game), Scan(Fetch.Results)),
            ChecksumLine(new(Stage.Analysis, game) { AnalysisColumns = 4 }, Scan(Fetch.Analysis)),
            ChecksumLine(new(Stage.Analysis, game), Scan(Fetch.Analysis)),
        ];
        Assert.Equal(
            File.ReadLines(Repository.PathOf("db/checksums.txt")).Where(line => !line.EndsWith("model=1", StringComparison.Ordinal)),
            lines
        );
        Assert.Equal(2, _sandbox.Text("verify --sample 3").Split("the published digest").Length - 1);
    }

    [Theory]
    [InlineData("query", 10_871_986)]
    [InlineData("query --target 101..999", 10_858_746)]
    [InlineData("query --target 101.. --ops 1", 57_482)]
    [InlineData("query --target 101.. --ops 5", 2_359_058)]
    [InlineData("query --primes", 5_026)]
    [InlineData("query --peak 10000..", 1_920)]
    [InlineData("query --target 961 --ops 5", 5_548)]
    [InlineData("sets --perfect", 1_226)]
    [InlineData("sets --primes", 10)]
    [InlineData("sets --solvable 0", 1)]
    public void Totals(string command, long count) => Assert.Equal(count, _sandbox.Count(command));

    [Fact]
    public void Every_level_is_there_with_any_number_of_large_tiles()
    {
        var levels = _sandbox.Rows("stats --table levels");
        Assert.Equal(5, levels.Count);
        Assert.All(levels, level =>
            Assert.All(Enumerable.Range(0, 5), large => Assert.InRange((long)level[$"large_{large}"], 3_000, long.MaxValue))
        );
    }

    [Fact]
    public void The_statistics_are_those_in_the_docs()
    {
        var stats = JsonNode.Parse(_sandbox.Text("stats --range 101..999 --format json"));
        string Column(string table, string column, Func<JsonNode, bool> where = null) =>
            string.Join(
                "; ",
                stats[table]
                    .AsArray()
                    .Where(where ?? (_ => true))
                    .Select(row =>
                        row[column] is JsonArray tiles ? string.Join(' ', tiles)
                        : column.StartsWith("percent", StringComparison.Ordinal) ? $"{(double)row[column]:0.00}"
                        : $"{(long)row[column]:N0}"
                    )
            );
        string Groups(string kind, int size) =>
            Column("groups", "tiles", row => (string)row["kind"] == kind && row["tiles"].AsArray().Count == size).Split(';')[0];
        (string Computed, string Published)[] figures =
        [
            (Column("large", "solvable"), "1,963,726; 4,966,076; 3,192,103; 693,131; 43,710"),
            (Column("large", "perfect"), "5; 614; 603; 4; 0"),
            (Column("large", "percent_as_dealt"), "83.87; 97.75; 98.19; 94.73; 90.45"),
            (Column("operations", "puzzles"), "57,482; 700,961; 3,144,019; 4,597,226; 2,359,058"),
            (Column("distance", "puzzles")[..44], "10,858,746; 744,561; 100,767; 36,158; 19,460"),
            (Column("targets", "sets", row => (int)row["target"] is 102 or 947), "13,240; 9,017"),
            (Column("tiles", "percent", row => (int)row["tile"] is 1 or 75), "86.06; 95.71"),
            ($"{Groups("best", 2)}; {Groups("best", 3)}; {Groups("best", 4)}", "7 100; 7 9 100; 5 7 9 100"),
            ($"{Groups("worst", 2)}; {Groups("worst", 3)}; {Groups("worst", 4)}", "1 1; 1 1 2; 1 1 2 2"),
            (Column("perfect", "tiles").Split(';')[0], "2 8 9 50 75 100"),
            (Column("values", "values", row => string.Join(' ', row["tiles"].AsArray()) == "5 8 9 50 75 100"), "25,913"),
            ($"{(long)_sandbox.Rows("stats --table peaks")[0]["peak"]:N0}", "99,600"),
        ];
        Assert.All(figures, figure => Assert.Equal(figure.Published, figure.Computed));
        Assert.All(figures, figure => Assert.Contains(figure.Computed, Repository.Read("docs/figures.md")));
        Assert.Contains($"{_sandbox.Count("query --target 101.. --solutions 1"):N0}", Repository.Read("docs/figures.md"));
    }

    [Fact]
    [Trait(TestTier.Name, TestTier.System)]
    public void The_example_queries_run()
    {
        var files = Directory.GetFiles(Repository.PathOf("db/examples"), "*.sql");
        Assert.NotEmpty(files);
        using var withPart = Sandbox.WithStandardGame();
        withPart.Run("build --game extended --each-tile 26..31 --name above-25").Succeeded();
        Assert.All(files, file => Assert.NotEmpty(withPart.Sql<dynamic>(File.ReadAllText(file))));
        Assert.Equal(
            [(81, 918, 5)],
            _sandbox.Sql<(int, int, int)>(
                "SELECT nearest, distance, operations FROM results WHERE game = 'standard' AND tiles = '1 1 2 2 3 3' AND target = 999"
            )
        );
    }

    [Theory]
    [InlineData("query --each-tile 26..", "meets '--each-tile 26..'. Try --game extended, which has 300,500,200")]
    [InlineData("query --primes --large 1", "with '--primes' meets '--large 1'. Try --game primes")]
    [InlineData("query --large 4 --ops 1 --target 947", "with '--large 4 --target 947' meets '--ops 1'")]
    [InlineData("query --target 5000", "Its targets are 100..999. Try --game seven")]
    [InlineData("sets --large 4 --perfect", "with '--large 4' meets '--perfect'")]
    public void An_empty_result_names_its_criterion(string command, string words)
    {
        var outcome = _sandbox.Run(command).Succeeded();
        Assert.Equal("", outcome.Output);
        Assert.Contains(words, outcome.Error);
    }

    public void Dispose() => _sandbox.Dispose();

    /// <summary>A job's line in db/checksums.txt.</summary>
    internal static string ChecksumLine(JobSpec job, IEnumerable<SetResults> sets)
    {
        static SetResults WithoutThemes(SetResults set) => set with { Analysis = new(set.Analysis.Columns[..AnalysisColumn.Tricks.Index]) };
        return $"{GameVerifier.Digest(job.AnalysisColumns == 4 ? sets.Select(WithoutThemes) : sets)}  {job.Key}";
    }
}
