using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Store.Backups;
using CountdownDb.Store.Opening;

namespace CountdownDb.App.Packs;

/// <summary>Restores whatever a backup has that the store lacks.</summary>
internal sealed class RestorePacks(Workspace workspace)
{
    private const int MaxListed = 10;

    public RestoreReport Run(string path, CancellationToken cancellation) => Restore.Run(workspace.UserData, path, path, cancellation);

    /// <summary>Restores an uploaded backup. Damage to it is reported as bad input, since it is no fault of the store's.</summary>
    public RestoreReport Run(byte[] backup, string name, CancellationToken cancellation)
    {
        using ScratchFolder folder = new();
        File.WriteAllBytes(folder.File, backup);
        try
        {
            return Restore.Run(workspace.UserData, folder.File, name, cancellation);
        }
        catch (DamagedBackupException error)
        {
            throw new InputException(error.Message, error);
        }
    }

    /// <summary>Restores one of the store's own spare copies, by its file name. A request can reach no other file this way.</summary>
    public RestoreReport RunOnSpare(string? name, CancellationToken cancellation)
    {
        if (SpareCopy.AllBeside(workspace.StorePath).FirstOrDefault(path => Path.GetFileName(path) == name) is not { } found)
            throw new InputException("That spare copy is no longer there: look at the packs again.");

        return Restore.Run(workspace.UserData, found, name!, cancellation);
    }

    /// <summary>Returns the paths of the spare copies that hold users' data which the store lacks.</summary>
    public List<string> StrayCopies() => Store.Backups.StrayCopies.Of(workspace.UserData);

    /// <summary>Returns a warning for each stray copy.</summary>
    public IEnumerable<Message> StrayNotices() => StrayCopies().Select(NoticeOf);

    /// <summary>Returns a warning for each stray copy that has been set aside. This costs nothing if there are none.</summary>
    public IEnumerable<Message> SetAsideNotices() => Store.Backups.StrayCopies.SetAside(workspace.UserData).Select(NoticeOf);

    public static string Summary(RestoreReport report)
    {
        Restored packs = report.Packs;
        string?[] sentences =
        [
            $"Restored {Plural.Of(packs.Added.Count, "pack")} and {Plural.Of(report.Records, "record")} of used puzzles.",
            packs.Updated.Count == 0
                ? null
                : $"Brought {Plural.List(packs.Updated.Select(pack => InputException.Quote(pack.Name)), MaxListed)} up to date.",
            $"The store had {Plural.Of(packs.AlreadyThere, "pack")} of the backup already.",
            DescribeCounts("Studio games", report.Games),
            DescribeCounts("Saved searches", report.Searches),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    public static IEnumerable<Message> Warnings(RestoreReport report)
    {
        foreach ((string was, string name) in report.Packs.Added.Concat(report.Packs.Updated))
        {
            string renamed = $"the backup's is called {InputException.Quote(name)}";
            if (report.Packs.KeptTwice.Contains(name))
                yield return $"The store and the backup have each changed {InputException.Quote(was)}, so both are kept{(was == name ? "" : $", and {renamed}")}.";
            else if (was != name)
                yield return $"The store has another pack called {InputException.Quote(was)}, so {renamed}.";
        }

        foreach (string title in report.Games.KeptTwice)
            yield return $"A studio game was played on in both places, so both are kept, and the backup's is called {InputException.Quote(title)}.";

        foreach (string name in report.Searches.KeptTwice)
            yield return $"A saved search differs in the two places, so both are kept, and the backup's is called {InputException.Quote(name)}.";

        foreach (var clashes in report.Clashes.GroupBy(clash => clash.Pack, clash => clash.Puzzle))
            yield return Message.Warning(
                $"{InputException.Quote(clashes.Key)} has {Plural.Of(clashes.Count(), "puzzle")} that another pack or a broadcast has too "
                    + $"({string.Join(", ", clashes.Take(MaxListed))}{(clashes.Count() > MaxListed ? " and more" : "")}): "
                    + "swap them, or release one of the packs."
            );

        if (report.Packs.Damaged > 0)
            yield return $"The backup is damaged, and {Plural.Of(report.Packs.Damaged, "pack")} in it could not be restored: try another backup.";

        if (report.Games.Damaged > 0)
            yield return $"The backup is damaged, and {Plural.Of(report.Games.Damaged, "studio game")} in it could not be restored.";

        if (report.Searches.Damaged > 0)
            yield return $"The backup is damaged, and {report.Searches.Damaged:N0} of its saved searches could not be restored.";

        if (report.DamagedImports > 0)
            yield return $"The backup is damaged, and {Plural.Of(report.DamagedImports, "import")} in it may be wrong or incomplete: try another backup.";
    }

    private static Message NoticeOf(string path) =>
        $"The spare copy {path} has {SpareCopy.Contents} that the store lacks: {Remedy.RestoreSpare.About("them")}. Delete it if they are not wanted.";

    private static string? DescribeCounts(string kind, Restored some)
    {
        if (some.Added.Count + some.Updated.Count + some.AlreadyThere == 0)
            return null;

        return $"{kind}: {some.Added.Count:N0} restored, {some.Updated.Count:N0} brought up to date and {some.AlreadyThere:N0} here already.";
    }
}
