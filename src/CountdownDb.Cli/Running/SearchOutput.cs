using System.Globalization;
using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.Queries.Model;
using CountdownDb.Searching;

namespace CountdownDb.Cli.Running;

/// <summary>What <c>query</c> and <c>sets</c> share: a count, or a list that is cut to its limit and says what was left out.</summary>
internal static class SearchOutput
{
    private const int RowsForAdvice = 100;

    public static void WriteCount(Session session, Destination destination, CountMatches matches)
    {
        using SearchControl control = session.Search();
        UInt128 count = matches.Total(control).Count;
        destination.WriteText(text => text.WriteLine(count.ToString(CultureInfo.InvariantCulture)));
        if (count == 0)
            session.Say(matches.ExplainEmpty(control));
    }

    public static void WriteRows<TRow>(Session session, FindRows<TRow> find, SearchControl control, Action<IEnumerable<TRow>> write)
    {
        RowChoice<TRow> choice = find.Query.Rows;
        IEnumerable<TRow> rows = find.Rows(control);
        List<TRow> first = [];
        long shown = 0;
        bool? hasMore = false;
        write(Limited());
        if (shown == 0 && hasMore == false)
            session.Say(find.ExplainEmpty(control));
        if (hasMore != false)
            session.Say(
                $"Showing {shown:N0}; {(hasMore == true ? "more were" : "more may have been")} left out. Use --limit all for every row, or --count."
            );
        if (find.Advise(first) is { } advice)
            session.Say(advice);
        if (choice.Seed is { } seed && !session.Has(SearchOptions.Seed) && shown > 0)
            session.Say($"To repeat this draw, add --seed {seed}.");

        IEnumerable<TRow> Limited()
        {
            using IEnumerator<TRow> next = rows.GetEnumerator();
            for (; shown < choice.Limit; shown++)
            {
                session.Cancellation.ThrowIfCancellationRequested();
                if (!next.MoveNext())
                    yield break;
                if (shown < RowsForAdvice && find.MayAdvise)
                    first.Add(next.Current);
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
