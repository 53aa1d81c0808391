using CountdownDb.Cli.Terminal;
using CountdownDb.Queries;

namespace CountdownDb.Cli.Commands;

/// <summary>What <c>query</c> and <c>sets</c> share: cutting a list to its limit, and saying what was left out.</summary>
internal static class Listings
{
    public static void WriteCount(Session session, Destination destination, UInt128 count, Func<string> explainEmpty)
    {
        destination.WriteText(text => text.WriteLine($"{count}"));
        if (count == 0)
            session.Say(explainEmpty());
    }

    public static void Write<TRow>(
        Session session,
        Listing listing,
        IEnumerable<TRow> rows,
        Action<IEnumerable<TRow>> write,
        Func<string> explainEmpty
    )
    {
        long shown = 0;
        bool? hasMore = false;
        write(Limited());
        if (shown == 0 && hasMore == false)
            session.Say(explainEmpty());
        if (hasMore != false)
            session.Say(
                $"Showing {shown:N0}; {(hasMore == true ? "more were" : "more may have been")} left out. Use --limit all for every row, or --count."
            );
        if (listing.Seed is { } seed && !session.Has("seed") && shown > 0)
            session.Say($"To repeat this draw, add --seed {seed}.");

        IEnumerable<TRow> Limited()
        {
            using IEnumerator<TRow> next = rows.GetEnumerator();
            for (; shown < listing.Limit; shown++)
            {
                session.Cancellation.ThrowIfCancellationRequested();
                if (!next.MoveNext())
                    yield break;
                yield return next.Current;
            }

            try
            {
                hasMore = next.MoveNext();
            }
            catch (SearchGaveUpException)
            {
                // All that was asked for has been found.
                hasMore = null;
            }
        }
    }
}
