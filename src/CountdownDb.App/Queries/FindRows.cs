using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Searching;

namespace CountdownDb.App.Queries;

/// <summary>One page of a query's rows.</summary>
/// <param name="Total">How many rows match in all, or null if it would take solving to know.</param>
/// <param name="Cursor">What to send for the next page, or null on the last page.</param>
/// <param name="Note">Why there is nothing, or why the rows may not be what was meant.</param>
internal sealed record ResultPage<TRow>(List<TRow> Rows, UInt128? Total, string? Cursor, long? Seed, Message? Note);

/// <summary>What finding puzzles and finding sets share.</summary>
internal abstract class FindRows<TRow>(Workspace workspace, RowQuery<TRow> query) : QueryRun<RowQuery<TRow>>(workspace, query)
{
    /// <summary>Whether rows are worth keeping for <see cref="Advise"/>. A puzzle of many tiles holds megabytes of tables.</summary>
    public virtual bool MayAdvise => false;

    /// <summary>Returns the rows in order. One more than the limit can be read, to learn whether any were left out.</summary>
    public abstract IEnumerable<TRow> Rows(SearchControl control);

    /// <summary>Returns a sentence about the first rows if they may not be what was meant, and otherwise null.</summary>
    public virtual Message? Advise(IReadOnlyList<TRow> rows) => null;

    /// <summary>Returns how many rows match, or null if it would take solving to know.</summary>
    public UInt128? CountIfQuick(SearchControl control) => Cost.CountsWithoutSolving ? Count(control) : null;

    public ResultPage<TRow> Page(SearchControl control)
    {
        RowChoice<TRow> choice = Query.Rows;
        UInt128? total = CountIfQuick(control);
        bool readsRows = total != 0 && choice.Limit > 0;
        List<TRow> rows = readsRows ? [.. Rows(control).Take((int)choice.Limit + 1)] : [];

        string? cursor = null;
        if (rows.Count > choice.Limit)
        {
            rows.RemoveAt(rows.Count - 1);
            cursor = PageCursor.After(choice, rows[^1]);
        }

        bool isFirstPage = choice.Offset == 0 && choice.After is null;
        bool nothingMatches = total == 0 || (readsRows && isFirstPage && rows.Count == 0);
        Message? remark = nothingMatches ? ExplainEmpty(control) : Advise(rows);
        return new ResultPage<TRow>(rows, total, cursor, choice.Seed, Message.Sentences([.. Query.Filter.Notes, remark]));
    }

    protected abstract UInt128 Count(SearchControl control);
}
