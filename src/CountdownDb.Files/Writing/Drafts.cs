namespace CountdownDb.Files.Writing;

/// <summary>
/// The hidden files in which output is made, before it is given its name. A draft is locked for as long as it is open, and the system
/// drops a lock with its process. So a draft that nobody has locked is one that a crash has left, however new it is.
/// </summary>
internal static class Drafts
{
    private const string Prefix = ".countdowndb-";
    private const string Suffix = ".tmp";

    /// <summary>Makes an empty draft and locks it.</summary>
    public static DraftStream Create(string folder, FileOptions options = FileOptions.None) => Create(folder, options, FileShare.Delete);

    /// <summary>Makes a draft that another library can open by its name. The caller deletes it.</summary>
    public static DraftStream CreateShared(string folder) => Create(folder, FileOptions.None, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>Where the system allows it, takes an open draft's name away, so that a crash cannot leave it behind.</summary>
    public static void Unname(FileStream draft)
    {
        if (!OperatingSystem.IsWindows())
            File.Delete(draft.Name);
    }

    /// <summary>Removes the drafts that a crash has left. One that is in use cannot be opened alone, so it stays.</summary>
    public static void RemoveAbandoned(string folder)
    {
        EnumerationOptions hiddenToo = new() { AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (string path in Directory.EnumerateFiles(folder, $"{Prefix}{new string('?', 32)}{Suffix}", hiddenToo))
        {
            try
            {
                new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 0, FileOptions.DeleteOnClose).Dispose();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // It is in use, or another user's.
            }
        }
    }

    // On Unix a new file is not locked until just after it is made. In that moment another writer may take it for abandoned, and
    // then we make another. Nobody removes a draft that is still there once we hold its lock.
    private static DraftStream Create(string folder, FileOptions options, FileShare share)
    {
        while (true)
        {
            try
            {
                DraftStream draft = new(Path.Combine(folder, $"{Prefix}{Guid.NewGuid():N}{Suffix}"), options, share);
                if (File.Exists(draft.Name))
                    return draft;

                draft.Dispose();
            }
            catch (IOException error) when (UserFile.IsLocked(error))
            {
                // The other writer holds the lock, and is about to remove the file.
            }
        }
    }
}
