using CountdownDb.Benchmarks;

namespace CountdownDb.Tests.Cluster;

[Trait(TestTier.Name, TestTier.System)]
public sealed class ClusterTests : IDisposable
{
    // Forty short units.
    private const string Census = "census --game nine --sample 40 --format jsonl";

    private static readonly Lazy<string> CountedHere = new(() =>
    {
        using var local = new Sandbox();
        return local.Text(Census);
    });

    private readonly Postgres _postgres = new();
    private readonly Sandbox _sandbox = new();
    private readonly List<Tool> _tools = [];

    [Fact]
    public void A_build_on_a_cluster_is_the_same_as_a_local_one()
    {
        const string Game = "--pool 1..6x2,25,100 --size 6",
            Rows = $"query {Game} --distance 0.. --limit all --format csv --columns id,nearest,operations,peak,solutions,difficulty";
        Tool[] workers = [Start($"worker --threads 1 --cluster {_postgres.Url}"), Worker()];
        var build = Start($"build {Game} --cluster").Wait().Succeeded();
        using var local = new Sandbox();
        local.Run($"build {Game}").Succeeded();
        Assert.Equal(local.Text(Rows), _sandbox.Text(Rows));
        Assert.Matches(@"Solved by .*-\d+: [\d,]+ sets", build.Error);

        // A part's sets are found on the cluster too, and then sent to the workers with each unit.
        Start($"build {Game} --solvable 880.. --name most --cluster").Wait().Succeeded();
        Assert.Equal(
            local.Sql<string>("SELECT id || ' ' || difficulty FROM analysis WHERE solvable >= 880 ORDER BY id"),
            _sandbox.Sql<string>("SELECT id || ' ' || difficulty FROM analysis WHERE game = 'most' ORDER BY id")
        );
        Assert.Equal(0, _postgres.Sql<int>("SELECT count(*) FROM countdown_units"));

        workers[0].Signal("TERM");
        Assert.Equal(130, workers[0].Wait().Code);
    }

    [Fact]
    public void Totals_stay_exact_through_a_kill_a_pause_a_restart_and_a_new_submitter()
    {
        Tool killed = Worker(),
            submitter = Start(Census);
        Midway(killed);
        killed.Kill();

        var paused = Worker();
        Midway(paused);
        paused.Signal("STOP");
        var steady = Worker();
        Midway(steady);
        steady.Signal("STOP");
        submitter.Signal("TERM");
        Assert.Equal(130, submitter.Wait().Code);

        // The others are past their check-in once the server has forgotten them.
        var last = Worker();
        Tool.Until(() => last.Error.Contains("Joined"), "a worker to join");
        _postgres.Crash();
        _postgres.Start();
        submitter = Start(Census);
        Tool.Until(() => _postgres.Sql<int>("SELECT count(*) FROM qrtz_scheduler_state") == 1, "the paused workers to be given up");
        paused.Signal("CONT");
        steady.Signal("CONT");

        Assert.Equal(CountedHere.Value, submitter.Wait().Succeeded().Output);
    }

    [Fact]
    public void A_submitter_rides_out_a_restart_of_the_database()
    {
        Tool worker = Worker(),
            submitter = Start(Census);
        Midway(worker);
        _postgres.Crash();
        Tool.Until(() => submitter.Error.Contains("does not answer"), "the submitter to notice");
        _postgres.Start();
        Assert.Equal(CountedHere.Value, submitter.Wait().Succeeded().Output);
    }

    [Fact]
    public void A_unit_that_keeps_failing_stops_the_job_and_another_version_is_refused()
    {
        var submitter = Start($"census {Sandbox.SmallGame}");
        Tool.Until(() => submitter.Error.Contains("No worker has joined"), "the unit to be submitted");
        _postgres.Sql<int>("UPDATE countdown_units SET definition = replace(definition, 'size=5', 'size=55')");
        var worker = Worker();
        var outcome = submitter.Wait();
        Assert.Matches("unit 0 kept failing.*1 to 10 tiles", outcome.Error);
        Assert.Equal((1, 3), (outcome.Code, worker.Error.Split("failed").Length - 1));

        _postgres.Sql<int>("UPDATE countdown_engine SET version = '0.0'");
        Assert.Matches("^2 This cluster runs engine version 0.0", Worker().Wait() is var refused ? $"{refused.Code} {refused.Error}" : "");
        Assert.Contains("password authentication failed", Start($"worker --cluster {_postgres.Connection}-wrong").Wait().Error);
    }

    [Fact]
    public void A_new_cluster_works_over_a_slow_link_and_spends_no_Quartz_job_on_each_unit()
    {
        const string ManyUnits = "census --game extended --size 3 --sample 12000 --format jsonl";
        using var link = new SlowLink(_postgres.Port, TimeSpan.FromMilliseconds(100));
        string far = $"--cluster {_postgres.Url.Replace($":{_postgres.Port}/", $":{link.Port}/", StringComparison.Ordinal)}";
        var worker = Start($"worker --threads 1 {far}");
        var submitter = Start($"{ManyUnits} {far}");
        Midway(worker);
        Assert.InRange(_postgres.Sql<int>("SELECT count(*) FROM qrtz_job_details"), 1, 8);

        using var local = new Sandbox();
        Assert.Equal(local.Text(ManyUnits), submitter.Wait().Succeeded().Output);
    }

    public void Dispose()
    {
        string said = string.Concat(_tools.Select(tool => tool.Error));
        _tools.ForEach(tool => tool.Dispose());
        _postgres.Dispose();
        _sandbox.Dispose();
        Assert.DoesNotContain(Postgres.Password, said);
    }

    private static void Midway(Tool worker) =>
        Tool.Until(() => worker.Error.Split("Solved unit").Length > 2, "a worker to solve two units");

    private Tool Worker() => Start("worker --threads 1");

    private Tool Start(string command)
    {
        _tools.Add(Tool.Start(_sandbox, command, ("COUNTDOWNDB_CLUSTER", _postgres.Connection)));
        return _tools[^1];
    }
}
