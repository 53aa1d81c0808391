using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Tests.Store;

/// <summary>What the store refuses to hold, and what it notices has been altered.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class SchemaRuleTests
{
    private const string SecondPuzzleInAPlace = """
        INSERT INTO pack_puzzles (pack_id, episode, round, pick, game, squares, tiles, target, nearest, operations, expression, steps, method_steps, hints, alternatives)
        SELECT pack_id, episode, round, pick, game, squares, tiles, target + 1, nearest, operations, expression, steps, method_steps, hints, alternatives
        FROM pack_puzzles ORDER BY id LIMIT 1
        """;

    [Theory]
    [InlineData(SecondPuzzleInAPlace, "has one puzzle")]
    [InlineData("UPDATE pack_puzzles SET round = 3", "has one puzzle")]
    [InlineData("UPDATE pack_puzzles SET pick = 5 WHERE pick = 4", "has one puzzle")]
    [InlineData("UPDATE pack_changes SET revision = 2", "has one change")]
    [InlineData("UPDATE uses SET status = 'clash'", "scheduled, aired, freed or withdrawn")]
    [InlineData("INSERT INTO uses (puzzle, status) VALUES ('1-2:3', 'lost')", "scheduled, aired, freed or withdrawn")]
    [InlineData("UPDATE uses SET import_id = 1 WHERE pack_id", "one pack or one import")]
    [InlineData("UPDATE jobs SET stage = 'other'", "results, analysis or census")]
    public void Any_client_is_refused_what_must_never_be_stored(string sql, string rule)
    {
        using var sandbox = Sandbox.WithReleasedStore("store-3");
        sandbox.Run("pack list").Succeeded();
        using SqliteConnection client = new($"Data Source={sandbox.Db};Pooling=false");
        Assert.Contains(rule, Assert.Throws<SqliteException>(() => client.Execute(sql)).Message);
    }

    [Fact]
    public void A_released_store_that_breaks_the_rules_opens_whole_and_can_be_changed_and_copied()
    {
        using var sandbox = Sandbox.WithReleasedStore("store-3");
        sandbox.Sql<int>($"{SecondPuzzleInAPlace}; INSERT INTO uses (puzzle, status) VALUES ('1-2:3', 'lost')");
        using (SqliteConnection old = new($"Data Source={sandbox.Db};Pooling=false"))
        {
            old.Open();
            CountdownDb.Store.Checksums.SavedKind.Pack.UpdateChecksum(old, 1);
        }

        int puzzles = sandbox.Rows("pack export kept --db ~/store.db").Count;
        sandbox.Run("pack edit kept --title Still").Succeeded();
        sandbox.Run("pack backup ~/backup.db").Succeeded();
        sandbox.Run("pack restore ~/backup.db --db ~/new.db").Succeeded();
        Assert.Equal([puzzles], sandbox.Sql<int>("SELECT count(*) FROM pack_puzzles WHERE pack_id = 1"));
        foreach (string copy in (string[])["store.db.packs", "backup.db", "new.db"])
        {
            Assert.Equal(puzzles, sandbox.Rows($"pack export kept --db ~/{copy}").Count);
            using SqliteConnection client = new($"Data Source={sandbox.PathOf(copy)};Pooling=false");
            Assert.Equal(1, client.ExecuteScalar<int>("SELECT count(*) FROM uses WHERE status = 'lost'"));
        }
    }

    [Theory]
    [InlineData("definition = replace(definition, 'large=1', 'large=2')")]
    [InlineData("name = 'one-largf'")]
    [InlineData("has_results = 0")]
    [InlineData("analysis_model = 3")]
    public void A_change_to_a_parts_row_is_damage_even_in_a_migrated_store(string change)
    {
        using var sandbox = Sandbox.WithReleasedStore("store-3");
        sandbox.Run("query --game one-large --count").Succeeded();
        sandbox.Sql<int>($"UPDATE games SET {change} WHERE name = 'one-large'");
        Assert.All(["query --game one-large --count", "status", "verify"], command =>
        {
            Outcome outcome = sandbox.Run(command);
            Assert.Equal(1, outcome.Code);
            Assert.Contains("a stored game fails its checksum", outcome.Error);
        });
    }
}
