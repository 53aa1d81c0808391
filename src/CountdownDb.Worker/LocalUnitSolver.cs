using System.Collections.Concurrent;
using CountdownDb.JobUnits;

namespace CountdownDb.Worker;

/// <summary>Solves units on this machine's threads.</summary>
internal sealed class LocalUnitSolver(int threads) : IUnitSolver
{
    private const long BytesPerThread = 1L << 30;

    public string? Detail => null;

    /// <summary>
    /// Limits the threads by memory. A large block can take most of a gigabyte, so a machine with many cores and little memory uses
    /// fewer.
    /// </summary>
    public static int ThreadsThatFit(int wanted) =>
        (int)Math.Clamp(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / BytesPerThread, 1, wanted);

    public IEnumerable<(int Unit, UnitResult Result)> Solve(JobPlan plan, IReadOnlyList<int> units, CancellationToken cancellation) =>
        threads == 1 && plan.FitsOneSweep && units.Count > 1
            ? units.Zip<int, UnitResult>(plan.Count(units, cancellation))
            : SolveEach(plan, units, cancellation);

    private IEnumerable<(int Unit, UnitResult Result)> SolveEach(JobPlan plan, IReadOnlyList<int> units, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        ConcurrentQueue<int> waiting = new(units);

        // The queue is bounded, so that the solvers wait for a slow disk and do not fill the memory.
        using BlockingCollection<(int, UnitResult)> solved = new(threads);
        Task[] solvers =
        [
            .. Enumerable
                .Range(0, ThreadsThatFit(threads))
                .Select(_ =>
                    Task.Factory.StartNew(SolveWaiting, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                ),
        ];
        Task ended = Task.WhenAll(solvers)
            .ContinueWith(
                _ => solved.CompleteAdding(),
                CancellationToken.None,
                TaskContinuationOptions.ExecuteSynchronously,
                TaskScheduler.Default
            );
        try
        {
            foreach ((int, UnitResult) unit in solved.GetConsumingEnumerable(CancellationToken.None))
                yield return unit;
        }
        finally
        {
            stop.Cancel();
            ended.Wait(CancellationToken.None);
        }

        Task.WhenAll(solvers).GetAwaiter().GetResult();
        cancellation.ThrowIfCancellationRequested();

        void SolveWaiting()
        {
            try
            {
                while (waiting.TryDequeue(out int unit))
                    solved.Add((unit, plan.Solve(unit, stop.Token)), stop.Token);
            }
            catch (OperationCanceledException) when (stop.IsCancellationRequested)
            {
                // Whoever stopped the work reports why.
            }
            finally
            {
                // A failure here ends the other solvers too.
                waiting.Clear();
            }
        }
    }
}
