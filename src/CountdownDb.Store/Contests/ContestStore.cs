using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Contests;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Saving;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Contests;

internal sealed class UnknownContestException() : Exception("There is no such game in the studio. It may have been deleted.");

/// <summary>Reads and saves the studio's games. Each change is on the disk before any page shows it.</summary>
internal sealed class ContestStore(UserData data)
{
    /// <summary>Returns the newest games first, leaving out any that is damaged.</summary>
    public List<SavedContest> List(int max)
    {
        using SqliteConnection? connection = data.OpenToRead();
        if (connection is null)
            return [];

        using SqliteTransaction snapshot = connection.BeginTransaction(deferred: true);
        using ContestTable table = new(connection);
        return [.. table.NewestIds(max).Where(id => SavedKind.Contest.IsIntact(connection, id)).Select(table.Read)];
    }

    public Contest Get(long id) => Find(_ => id);

    public Contest OfBoard(string key) => Find(table => table.IdOfBoard(key));

    public long Add(Contest contest)
    {
        long id = 0;
        data.Change(
            (connection, _) =>
            {
                using ContestTable table = new(connection);
                id = table.Add(contest, data.Clock.Timestamp());
                return true;
            }
        );
        return id;
    }

    /// <summary>Saves a changed contest. Returns false, and saves nothing, if someone else has saved it since this version was read.</summary>
    public bool TrySave(long id, Contest contest) =>
        data.Change(
            (connection, _) =>
            {
                using ContestTable table = new(connection);
                SavedContest saved = ReadChecked(connection, table, id);
                if (saved.Contest.Version != contest.Version)
                    return false;

                table.Replace(saved with { Contest = contest with { Version = contest.Version + 1 } });
                return true;
            }
        );

    /// <param name="check">Is called with the game as it stands under the write lock, and throws to prevent the deletion.</param>
    public void Delete(long id, Action<Contest> check) =>
        data.Change(
            (connection, _) =>
            {
                if (!SavedKind.Contest.Exists(connection, id))
                    return false;

                using ContestTable table = new(connection);
                if (SavedKind.Contest.IsIntact(connection, id))
                    check(table.Read(id).Contest);
                table.Delete(id);
                return true;
            }
        );

    private Contest Find(Func<ContestTable, long?> idIn)
    {
        using SqliteConnection connection = data.OpenToRead() ?? throw new UnknownContestException();
        using SqliteTransaction snapshot = connection.BeginTransaction(deferred: true);
        using ContestTable table = new(connection);
        return ReadChecked(connection, table, idIn(table) ?? throw new UnknownContestException()).Contest;
    }

    private SavedContest ReadChecked(SqliteConnection connection, ContestTable table, long id)
    {
        if (!SavedKind.Contest.Exists(connection, id))
            throw new UnknownContestException();

        if (!SavedKind.Contest.IsIntact(connection, id))
            throw StoreException.Damaged(data.Path, $"{SavedKind.Contest.Noun} fails its checksum");

        return table.Read(id);
    }
}
