namespace CountdownDb.Tests.Store;

/// <summary>Real processes that are interrupted, or run side by side.</summary>
[Trait(TestTier.Name, TestTier.System)]
public sealed class FaultTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    [Fact]
    public void An_interrupted_build_exits_130_and_keeps_its_units()
    {
        using var build = Tool.Start(_sandbox, "build --threads 1");
        Tool.Until(
            () => _sandbox.Rows("status").Any(job => (string)job["stage"] == "analysis" && (int)job["sets_done"] > 0),
            "the analysis to begin"
        );
        build.Signal("TERM");
        Assert.Equal(130, build.Wait().Code);
        Assert.Contains("goes on from there", build.Error);
        Assert.Equal(["complete", "partial"], _sandbox.Rows("status").Select(job => (string)job["state"]));
    }

    [Fact]
    public void An_interrupted_count_does_not_promise_to_resume()
    {
        using var count = Tool.Start(_sandbox, "query --game primes --level 5 --count --time-limit 9999");
        Tool.Until(() => count.Error.Contains("It has begun"), "the count to begin");
        count.Signal("TERM");
        Assert.Equal(130, count.Wait().Code);
        Assert.EndsWith("Interrupted.", count.Error.TrimEnd());
    }

    [Fact]
    public void Builds_packs_and_readers_share_one_new_file()
    {
        string[] commands =
        [
            "build --results-only",
            "build --results-only",
            "query --count",
            .. "abc".Select(name => $"pack create --name {name} --seed 1 --episodes 10 --format jsonl"),
            "sets --perfect --count",
        ];
        var tools = Array.ConvertAll(commands, command => Tool.Start(_sandbox, command));
        var outcomes = Array.ConvertAll(tools, tool => tool.Wait());
        Array.ForEach(tools, tool => tool.Dispose());
        Array.ForEach(outcomes, outcome => outcome.Succeeded());
        Assert.Equal(("10871986\n", "1226\n"), (outcomes[2].Output, outcomes[^1].Output));
        Assert.Equal(120, "abc".SelectMany(name => _sandbox.Ids($"pack export {name}")).Distinct().Count());
        _sandbox.Run("verify --sample 1").Succeeded();
    }

    public void Dispose() => _sandbox.Dispose();
}
