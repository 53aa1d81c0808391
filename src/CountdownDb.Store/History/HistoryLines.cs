using CountdownDb.Packs.History;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.History;

/// <summary>
/// Turns the records that a search finds into lines of the history. A broadcast with several records is one line, at the first of
/// them.
/// </summary>
internal sealed class HistoryLines(SqliteConnection connection)
{
    // The broadcast of each record, keyed by row id, for the puzzles that have been seen so far.
    private readonly Dictionary<long, Broadcast> _broadcasts = [];
    private readonly HashSet<Broadcast> _listed = [];

    /// <param name="rows">The records. The query must have selected <see cref="StoredUse.HasSibling"/>.</param>
    /// <param name="offset">How many lines to skip. Most of the skipped rows are not even parsed.</param>
    public IEnumerable<Use> From(IEnumerable<StoredUse> rows, int offset)
    {
        foreach (StoredUse row in rows)
        {
            Broadcast? broadcast = row.HasSibling ? BroadcastOf(row.ToUse()) : null;
            if (broadcast is not null && !_listed.Add(broadcast))
                continue;

            if (offset > 0)
                offset--;
            else
                yield return broadcast?.Merged ?? row.ToUse();
        }
    }

    private Broadcast BroadcastOf(Use record)
    {
        if (!_broadcasts.ContainsKey(record.Row))
        {
            foreach (
                Broadcast broadcast in Broadcast.Group(UseTable.Of(connection, record.Puzzle).Where(use => use.Status == UseStatus.Aired))
            )
                broadcast.Records.ForEach(use => _broadcasts[use.Row] = broadcast);
        }

        return _broadcasts[record.Row];
    }
}
