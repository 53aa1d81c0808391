using CountdownDb.App.Setup;
using CountdownDb.Queries.Planning;
using CountdownDb.Searching;

namespace CountdownDb.Web.Hosting;

/// <summary>
/// Runs the requests that take work. Each stops when its client leaves or the service does, and a search or an import
/// also at the time limit. Requests that only read the store never wait here.
/// </summary>
internal sealed class RequestQueue(Settings settings, TimeProvider clock) : IDisposable
{
    private const int FileThreads = 2;

    private static readonly TimeSpan GuestLimit = TimeSpan.FromSeconds(3);

    private readonly TimeSpan _timeLimit = TimeSpan.FromSeconds(settings.Number("RequestTimeLimit", 1, 3_600, 15));
    private readonly int _threads = settings.Threads;
    private readonly Lane _searches = new("searches", Math.Max(2, settings.Threads));
    private readonly Lane _imports = new("imports", FileThreads);
    private readonly Lane _downloads = new("downloads", FileThreads);
    private readonly Lane _streams = new("downloads of searches", FileThreads);
    private readonly Lane _backups = new("backups", FileThreads);
    private readonly Lane _guests = new("players", 1);
    private readonly CancellationTokenSource _stopping = new();

    /// <summary>How many requests are running or waiting.</summary>
    public long Busy => Lanes.Sum(lane => lane.Busy);

    private Lane[] Lanes => [_searches, _imports, _downloads, _streams, _backups, _guests];

    /// <summary>Runs a query at once if its plan says that it is instant, and otherwise in its turn.</summary>
    public Task<TResult> SearchAsync<TResult>(RequestInput input, QueryCost cost, Func<SearchControl, TResult> work) =>
        SearchAsync(input, work, cost.IsInstant);

    /// <param name="isInstant">Whether the work takes only a millisecond or so, and need not queue.</param>
    public Task<TResult> SearchAsync<TResult>(RequestInput input, Func<SearchControl, TResult> work, bool isInstant = false) =>
        RunAsync(input, isInstant ? null : _searches, cancellation => WithTimeLimit(
                limited =>
                {
                    using SearchControl control = new(1, new Deadline(_timeLimit, clock) { IsFirm = !isInstant }, limited)
                    {
                        BurstThreads = _threads,
                    };
                    return work(control);
                },
                seconds =>
                    $"The search gave up after {seconds} s, and matches may exist: narrow the criteria{Remedy.WaitLonger.Joined(", or ")}.",
                cancellation
            ));

    /// <summary>Runs a search for someone who has no token. All guests share one thread, so they can never hold up the site's own work.</summary>
    public Task<TResult> ForGuestAsync<TResult>(RequestInput input, Func<SearchControl, TResult> work) =>
        RunAsync(input, _guests, cancellation => WithTimeLimit(
                limited =>
                {
                    using SearchControl control = new(1, new Deadline(GuestLimit, clock) { IsFirm = true }, limited);
                    return work(control);
                },
                _ => "No such puzzle turned up in time: choose others.",
                cancellation,
                GuestLimit
            ));

    /// <summary>Runs a search that sends its rows as it finds them. It may go on for as long as each row comes within the time limit.</summary>
    public Task<TResult> StreamAsync<TResult>(RequestInput input, Func<SearchControl, TResult> work) =>
        RunAsync(input, _streams, cancellation =>
        {
            using SearchControl control = new(1, new Deadline(_timeLimit, clock) { IsFirm = true }, cancellation);
            return work(control);
        });

    public Task<TResult> ImportAsync<TResult>(RequestInput input, Func<CancellationToken, TResult> work) =>
        RunAsync(input, _imports, cancellation =>
            WithTimeLimit(
                work,
                seconds =>
                    $"The file was not read within {seconds} s, and nothing was saved: send it in parts{Remedy.WaitLonger.Joined(", or ")}.",
                cancellation
            )
        );

    public Task<TResult> DownloadAsync<TResult>(RequestInput input, Func<CancellationToken, TResult> work) =>
        RunAsync(input, _downloads, work);

    /// <summary>Runs a backup or a restore.</summary>
    public Task<TResult> BackUpAsync<TResult>(RequestInput input, Func<CancellationToken, TResult> work) => RunAsync(input, _backups, work);

    public void Stop() => _stopping.Cancel();

    public void Dispose()
    {
        Array.ForEach(Lanes, lane => lane.Dispose());
        _stopping.Dispose();
    }

    private async Task<TResult> RunAsync<TResult>(RequestInput input, Lane? lane, Func<CancellationToken, TResult> work)
    {
        if (lane is null)
            return work(input.Context.RequestAborted);

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(input.Context.RequestAborted, _stopping.Token);
        try
        {
            return await lane.RunAsync(() => work(stop.Token), _timeLimit, stop.Token);
        }
        catch (OperationCanceledException) when (_stopping.IsCancellationRequested)
        {
            throw new RefusedException(
                StatusCodes.Status503ServiceUnavailable,
                "The service is stopping: try again when it is back.",
                ProblemReason.Stopping
            );
        }
    }

    private TResult WithTimeLimit<TResult>(
        Func<CancellationToken, TResult> work,
        Func<long, Message> sentence,
        CancellationToken cancellation,
        TimeSpan? limit = null
    )
    {
        using var limited = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limited.CancelAfter(limit ?? _timeLimit);
        try
        {
            return work(limited.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new SearchGaveUpException(sentence((long)_timeLimit.TotalSeconds));
        }
    }
}
