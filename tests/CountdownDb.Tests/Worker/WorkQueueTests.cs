using System.Collections.Concurrent;
using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Worker;

namespace CountdownDb.Tests.Worker;

/// <summary>The queue by itself. It takes orders once it is open and runs none until it is started, so no test here races it.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class WorkQueueTests : IAsyncLifetime
{
    private readonly Sandbox _sandbox = new();
    private readonly ConcurrentQueue<WorkTicket> _reported = [];
    private readonly WorkQueue _queue;

    public WorkQueueTests() => _queue = new WorkQueue(threads: 1, _reported.Enqueue);

    public async ValueTask InitializeAsync() => await _queue.OpenAsync(jobs: []);

    public async ValueTask DisposeAsync()
    {
        await _queue.StopAsync(default);
        _sandbox.Dispose();
    }

    [Fact]
    public async Task Orders_wait_for_the_start_and_each_is_reported_once_when_it_ends()
    {
        WorkTicket[] tickets = [await _queue.SubmitAsync(Build(1)), await _queue.SubmitAsync(Build(2))];
        Assert.Equal(tickets, _queue.Tickets);
        Assert.All(tickets, ticket => Assert.Equal(WorkState.Waiting, ticket.State));

        await _queue.StartAsync(default);
        Tool.Until(() => _reported.Count == 2, "both reports");
        Assert.Equal(tickets.ToHashSet(), [.. _reported]);
        Assert.All(tickets, ticket => Assert.Equal((WorkState.Complete, 1), (ticket.State, ticket.Progress.Fraction)));
        Assert.Equal([2], _sandbox.Sql<int>("SELECT count(DISTINCT game) FROM analysis"));
        Assert.Null(await _queue.SubmitAsync(Build(1)));
    }

    [Fact]
    public async Task An_order_that_is_in_hand_gets_the_same_ticket_until_that_is_cancelled()
    {
        WorkTicket first = await _queue.SubmitAsync(Build(1));
        Assert.Same(first, await _queue.SubmitAsync(Build(1)));
        Assert.Same(first, await _queue.SubmitAsync(Build(1, resultsOnly: true)));

        first.Cancel();
        Assert.False(_queue.IsBuilding(Part(1)));
        Assert.NotSame(first, await _queue.SubmitAsync(Build(1)));
        Assert.True(_queue.IsBuilding(Part(1)));
    }

    [Fact]
    public async Task A_census_of_a_game_is_no_build_of_it()
    {
        JobSpec census = new(Stage.Census, Part(1).Game);
        await _queue.SubmitAsync(new WorkOrder(_sandbox.Database, [census], restart: false));
        Assert.Equal((true, false), (_queue.Has(census), _queue.IsBuilding(Part(1))));
    }

    [Fact]
    public async Task A_full_queue_refuses_an_order_until_one_is_cancelled()
    {
        for (int game = 1; game <= 32; game++)
            await _queue.SubmitAsync(Build(game));

        var refusal = await Assert.ThrowsAsync<InputException>(() => _queue.SubmitAsync(Build(33)));
        Assert.StartsWith("32 builds are waiting", refusal.Message);

        // A start resumes every game that the store has a row for.
        Assert.Equal([32], _sandbox.Sql<int>("SELECT count(*) FROM games"));
        _queue.Tickets[0].Cancel();
        Assert.NotNull(await _queue.SubmitAsync(Build(33)));
    }

    [Fact]
    public async Task A_failure_is_reported_and_does_not_hold_up_the_next_order()
    {
        // Ratings cannot be stored for sets that have no results.
        WorkTicket failing = await _queue.SubmitAsync(
            new WorkOrder(_sandbox.Database, [JobSpec.Of(Stage.Analysis, Part(1))], restart: false)
        );
        WorkTicket next = await _queue.SubmitAsync(Build(2));
        await _queue.StartAsync(default);

        Tool.Until(() => _reported.Count == 2, "both reports");
        Assert.Equal((WorkState.Failed, WorkState.Complete), (failing.State, next.State));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_order_whose_game_is_discarded_while_it_waits_brings_nothing_back(bool hadResults)
    {
        if (hadResults)
            Build(1, resultsOnly: true).Run(new LocalUnitSolver(1), _ => { }, default);
        WorkTicket waiting = await _queue.SubmitAsync(Build(1));
        _sandbox.Run($"discard \"{Part(1).Key}\"").Succeeded();

        await _queue.StartAsync(default);
        var stopped = await Assert.ThrowsAsync<CountdownDb.Store.Opening.StoreException>(() => waiting.Ended);
        Assert.Equal((false, true), (stopped.IsDamage, stopped.Message.Contains("has discarded")));
        Assert.Empty(_sandbox.Sql<string>("SELECT name FROM games"));
    }

    [Fact]
    public async Task A_game_that_is_discarded_and_asked_for_again_is_built()
    {
        await _queue.SubmitAsync(Build(1));
        _sandbox.Run($"discard \"{Part(1).Key}\"").Succeeded();
        WorkTicket again = await _queue.SubmitAsync(Build(1));

        await _queue.StartAsync(default);
        await again.Ended;
        Assert.Empty(Build(1).Jobs);
    }

    [Fact]
    public async Task Stopping_cancels_what_is_waiting_and_stores_none_of_it()
    {
        WorkTicket waiting = await _queue.SubmitAsync(Build(1));
        await _queue.StopAsync(default);

        Assert.Equal(WorkState.Cancelled, waiting.State);
        Assert.Empty(_sandbox.Rows("status"));
    }

    /// <summary>A tiny game, which is another for each number.</summary>
    private static GamePart Part(int number) => new(Asked.Game($"pool=1..5 size=3 range=10..{10 + number}"));

    private WorkOrder Build(int number, bool resultsOnly = false) =>
        WorkOrder.ToBuild(_sandbox.Database, Part(number), resultsOnly, force: false);
}
