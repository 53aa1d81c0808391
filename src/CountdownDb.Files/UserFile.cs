namespace CountdownDb.Files;

/// <summary>Opens users' files, which another program may have open, and says why one cannot be opened.</summary>
internal static class UserFile
{
    private const int SharingViolation = unchecked((int)0x8007_0020);
    private const int LockViolation = unchecked((int)0x8007_0021);

    /// <summary>Excel holds its files open for writing, so a reader must allow that.</summary>
    public static FileStream OpenToRead(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    // On Unix a lock is reported as EWOULDBLOCK, whose number differs between systems.
    public static bool IsLocked(Exception error) =>
        error is IOException
        && (error.HResult is SharingViolation or LockViolation || error.HResult == (OperatingSystem.IsMacOS() ? 35 : 11));

    public static InputException Locked(string name, Exception cause) =>
        new($"{name} is locked by another program, such as Excel: close it there, and try again.", cause);

    public static InputException Unreadable(string name, Exception cause)
    {
        if (IsLocked(cause))
            return Locked(name, cause);

        return new InputException(
            $"{InputException.Quote(name)} "
                + cause switch
                {
                    FileNotFoundException or DirectoryNotFoundException => "does not exist: check the file's name.",
                    _ when Directory.Exists(name) => "is a folder: check the file's name.",
                    UnauthorizedAccessException => "may not be read by you: ask its owner for permission, or for a copy.",
                    _ => "cannot be read: check the file's name, and the disk that it is on.",
                },
            cause
        );
    }
}
