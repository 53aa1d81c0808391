using System.Security.Cryptography;
using System.Text;
using CountdownDb.Packs.Contests;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Contests;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>Restores a backup's studio games into a store. A game is kept twice only if it was played on in both.</summary>
internal sealed class ContestMerge(SqliteConnection backup, SqliteConnection store, Restored report)
{
    public void Run() => SavedKind.Contest.Ids(backup).ForEach(Merge);

    // Returns the board key for a second copy of a game. It is derived and not random, so that the next restore finds the same copy.
    private static string SecondCopyKey(string key) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key)), 0, 16);

    private void Merge(long id)
    {
        using ContestTable inBackup = new(backup);
        using ContestTable inStore = new(store);
        (_, string created, Contest saved) = inBackup.Read(id);
        Contest theirs = saved;
        while (inStore.IdOfBoard(theirs.BoardKey) is { } own)
        {
            Contest? ours = SavedKind.Contest.IsIntact(store, own) ? inStore.Read(own).Contest : null;
            if (ours is null || (theirs.Version > ours.Version && theirs.HasScoresOf(ours)))
            {
                inStore.Replace(new SavedContest(own, created, theirs));
                report.Updated.Add((saved.Title, theirs.Title));
                return;
            }

            if (ours.HasScoresOf(theirs))
            {
                report.AlreadyThere++;
                return;
            }

            theirs = theirs with { BoardKey = SecondCopyKey(theirs.BoardKey), Title = $"{saved.Title} (restored)" };
        }

        inStore.Add(theirs, created, wanted: id);
        report.Added.Add((saved.Title, theirs.Title));
        if (theirs.BoardKey != saved.BoardKey)
            report.KeptTwice.Add(theirs.Title);
    }
}
