using System.Diagnostics;
using CountdownDb.Searching;

namespace CountdownDb.Sampling;

/// <summary>
/// A uniform draw without repeats: shuffle every candidate, and keep those that match. Common matches are found by
/// trying the first places; rare ones by scanning all and looking up their places. Both give the same sequence,
/// so neither the timing nor whether the game is stored can change a draw.
/// </summary>
internal sealed class Draw<TItem>(UInt128 candidates, long seed, SearchControl control)
    where TItem : class
{
    private const double SecondsPerMatch = 8e-8;

    /// <summary>Begins to test a candidate, on the caller's thread. The returned function gives the item, or null if it does not match.</summary>
    public required Func<UInt128, Func<CancellationToken, TItem?>> StartProbe { get; init; }

    /// <summary>Every match, with its number among the candidates.</summary>
    public required Func<IEnumerable<(UInt128 Number, Func<TItem> Item)>> Scan { get; init; }

    public required double ScanSeconds { get; init; }

    /// <summary>How many candidates to hand to a thread at once, or 0 if they are too cheap to be worth it.</summary>
    public required int ProbesPerTask { get; init; }

    /// <param name="expected">About how many will be read. More can be, at the cost of another scan.</param>
    public IEnumerable<TItem> Items(long expected)
    {
        Shuffle shuffle = new(candidates, seed);
        UInt128 next = 0;
        long taken = 0;
        Stopwatch sinceMatch = new();
        Stopwatch probing = new();
        using (IEnumerator<TItem?> probes = Probes(shuffle).GetEnumerator())
        {
            while (ProbingPays())
            {
                probing.Start();
                sinceMatch.Start();
                if (!probes.MoveNext())
                    yield break;
                probing.Stop();
                next++;
                if (probes.Current is null)
                    continue;
                taken++;
                yield return probes.Current;
                control.Deadline.Renew();
                sinceMatch.Reset();
            }
        }

        for (long batch = Math.Max(256, expected - taken); ; batch = Math.Min(batch * 8, TopN<TItem>.MaxRows))
        {
            TopN<(UInt128 Place, Func<TItem> Item)> first = new(batch);
            foreach ((UInt128 number, Func<TItem> item) in Scan())
            {
                UInt128 place = shuffle.PlaceOf(number);
                if (place >= next)
                    first.Offer(place, (place, item));
            }

            long found = 0;
            foreach ((UInt128 place, Func<TItem> item) in first.InOrder())
            {
                next = place + 1;
                found++;
                yield return item();
                control.Deadline.Renew();
            }

            if (found < batch)
                yield break;
        }

        // Probing stops once it has taken as long as a scan would, or is about to run out of time. A scan also takes time for each match.
        bool ProbingPays()
        {
            if (ScanSeconds > control.Deadline.Patience.TotalSeconds)
                return true;
            double matches = next == 0 ? 0 : taken / (double)next * (double)candidates;
            return expected <= Math.Max(1_000, (double)candidates / 50)
                && probing.Elapsed.TotalSeconds < ScanSeconds + (matches * SecondsPerMatch)
                && sinceMatch.Elapsed < control.Deadline.Patience / 4;
        }
    }

    private IEnumerable<TItem?> Probes(Shuffle shuffle)
    {
        if (ProbesPerTask == 0)
        {
            foreach (Func<CancellationToken, TItem?> probe in Started(shuffle))
            {
                control.Token.ThrowIfCancellationRequested();
                yield return probe(control.Token);
            }

            yield break;
        }

        double done = 0;
        foreach (
            TItem?[] batch in control.Map(Started(shuffle).Chunk(ProbesPerTask), (probes, cancellation) =>
                Array.ConvertAll(probes, probe => probe(cancellation))
            )
        )
        {
            done += batch.Length;
            control.Progress.ReportTried(done, (double)candidates);
            foreach (TItem? item in batch)
                yield return item;
        }
    }

    private IEnumerable<Func<CancellationToken, TItem?>> Started(Shuffle shuffle)
    {
        for (UInt128 place = 0; place < candidates; place++)
            yield return StartProbe(shuffle.At(place));
    }
}
