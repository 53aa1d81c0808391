using Microsoft.Data.Sqlite;

namespace CountdownDb.Files.Writing;

/// <summary>Recognises a write that failed for want of space, however a library has wrapped the error.</summary>
internal static class FullDisk
{
    // ENOSPC and Linux's EDQUOT; then ERROR_HANDLE_DISK_FULL and ERROR_DISK_FULL on Windows.
    private static readonly int[] NoSpace = [28, 122, unchecked((int)0x8007_0027), unchecked((int)0x8007_0070)];

    public static bool Caused(Exception? error) =>
        error switch
        {
            null => false,
            IOException when NoSpace.Contains(error.HResult) => true,
            SqliteException sqlite => sqlite.SqliteErrorCode is SQLitePCL.raw.SQLITE_FULL or SQLitePCL.raw.SQLITE_IOERR,
            _ => Caused(error.InnerException),
        };
}
