namespace CountdownDb.Tests.Store;

/// <summary>The store, as the sqlite3 program meets it.</summary>
[Trait(TestTier.Name, TestTier.System)]
public sealed class SqliteClientTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("primes")]
    [InlineData("smallest > 25 AND perfect")]
    [InlineData("large = 4 AND target = 952")]
    public void A_condition_on_a_sets_facts_or_the_target_goes_by_an_index_in_any_client(string condition)
    {
        _sandbox.Run($"build {SqlTests.Televised}").Succeeded();
        string client = OutsideProgram.Find("the sqlite3 program", ["sqlite3", "sqlite3.exe"]);
        foreach (string view in new[] { "results", "analysis" })
        {
            string sql = $"SELECT * FROM {view} WHERE game = 'standard' AND {condition}";
            using var tool = Tool.Start(_sandbox, [client, _sandbox.Db, $"EXPLAIN QUERY PLAN {sql}; {sql}"]);
            string plan = tool.Wait().Succeeded().Output;
            Assert.Matches(@"(?s)SEARCH s USING INDEX IX_set_results_facts.*SEARCH t USING INTEGER PRIMARY KEY", plan);
        }
    }

    [Fact]
    public async Task An_outside_reader_that_never_waits_is_not_locked_out_by_the_service()
    {
        string client = OutsideProgram.Find("the sqlite3 program", ["sqlite3", "sqlite3.exe"]);
        var sandbox = new Sandbox();
        sandbox.Run($"pack create {Sandbox.SmallGame} --name mine").Succeeded();
        await using var service = await Service.StartAsync(sandbox, ("ChangesPerMinute", "100000"));
        string[] readings =
        [
            .. Enumerable.Repeat<string[]>([$".open {sandbox.Db}", "SELECT count(*) FROM packs"], 1_500).SelectMany(pair => pair),
        ];
        using var reader = Tool.Start(sandbox, [client, ":memory:", .. readings]);
        for (int request = 0; !reader.HasExited || request == 0; request++)
            await (request % 10 == 0 ? service.PostAsync("packs/mine/edit", $$"""{"title": "{{request}}"}""") : service.GetAsync("packs"));
        Assert.Equal("", reader.Wait().Succeeded().Error);

        // An idle service leaves all that was saved in the one file, which people copy.
        Tool.Until(() => !sandbox.Database.HasUnmergedLog, "the log to be emptied");
    }
}
