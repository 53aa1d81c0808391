using CountdownDb.App.Games;
using CountdownDb.App.Options;
using CountdownDb.App.Setup;
using CountdownDb.Store.Opening;
using CountdownDb.Web.Hosting;
using CountdownDb.Worker;

namespace CountdownDb.Web.Builds;

/// <summary>One of the worker's builds, with the number by which the API and the page know it.</summary>
internal sealed record NumberedBuild(int Id, WorkTicket Ticket);

/// <summary>Starts, stops and discards builds, for the API and the Worker page alike.</summary>
internal sealed class BuildActions(Workspace workspace, WorkQueue work, RateLimits limits)
{
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(5);

    /// <summary>Returns the builds since the service started, the oldest first.</summary>
    public IEnumerable<NumberedBuild> All() => work.Tickets.Select((ticket, index) => new NumberedBuild(index + 1, ticket));

    /// <summary>Returns the build whose number is in the request's path.</summary>
    public NumberedBuild Find(RequestInput input) =>
        All().FirstOrDefault(build => $"{build.Id}" == input.Route("id"))
        ?? throw new RefusedException(
            StatusCodes.Status404NotFound,
            $"There is no build {InputException.Quote(input.Route("id"))}.",
            ProblemReason.UnknownBuild
        );

    public async Task<NumberedBuild> StartAsync(RequestInput input, OptionValues given)
    {
        limits.SpendChange(input);
        BuildGame build = new(workspace, WorkOptions.ReadBuild(given));
        return await SubmitAsync(build.Begin, build.Part.InFull);
    }

    /// <param name="subject">Names what is to be built, in case it turns out to be stored already.</param>
    public async Task<NumberedBuild> SubmitAsync(Func<WorkOrder> makeOrder, Message subject)
    {
        WorkOrder order;
        try
        {
            order = makeOrder();
        }
        catch (StoreException error) when (!error.IsDamage)
        {
            throw new RefusedException(StatusCodes.Status409Conflict, error.Said, ProblemReason.CannotStore);
        }

        WorkTicket ticket = await work.SubmitAsync(order)
            ?? throw new RefusedException(
                StatusCodes.Status409Conflict,
                $"Nothing is left to build: {subject} is stored already.",
                ProblemReason.StoredAlready
            );
        return All().First(build => build.Ticket == ticket);
    }

    public async Task<NumberedBuild> CancelAsync(RequestInput input)
    {
        NumberedBuild build = Find(input);
        if (!build.Ticket.Ended.IsCompleted)
        {
            await StopAsync(build.Ticket);
            build.Ticket.Order.Pause();
        }

        return build;
    }

    /// <summary>Stops the service's own work on something that is about to be removed.</summary>
    public Task StopAllAsync(Func<WorkOrder, bool> isAffected) =>
        Task.WhenAll(work.Tickets.Where(ticket => isAffected(ticket.Order)).Select(StopAsync));

    /// <summary>Discards a game or a part, and returns how many bytes the disk got back.</summary>
    public async Task<long> DiscardAsync(RequestInput input, DiscardGame discard)
    {
        limits.SpendChange(input);
        await StopAllAsync(order => order.Part.Key == discard.Part.Key);
        return await Task.Factory.StartNew(
            () => discard.Run().BytesFreed,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    private static async Task StopAsync(WorkTicket ticket)
    {
        ticket.Cancel();
        await ticket.Ended.WaitAsync(TimeToStop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
