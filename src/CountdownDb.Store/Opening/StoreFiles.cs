using System.Buffers.Binary;

namespace CountdownDb.Store.Opening;

/// <summary>
/// Recognises a store and the files beside it, however their path is spelt. Call it before the store is opened, because on Unix
/// closing any handle to a file drops the locks that SQLite holds on it.
/// </summary>
internal static class StoreFiles
{
    private const int MaxLinks = 64;

    // These are offsets in SQLite's header.
    private const int WriteVersionAt = 18;
    private const int OwnerAt = 68;
    private const byte WriteAheadLogging = 2;

    private static readonly (string Suffix, string Role)[] SideFiles =
    [
        ("-wal", "log"),
        ("-shm", "log"),
        ("-journal", "log"),
        (SpareCopy.Suffix, "spare copy"),
    ];

    /// <summary>Refuses to write over this store, any other, or a file that belongs to one.</summary>
    /// <param name="mayBeBackup">Whether an older backup may be replaced.</param>
    public static void RefuseAsOutput(string path, Database current, bool mayBeBackup = false)
    {
        string real = RealPath(path);
        string store = RealPath(current.Path);
        if (real == store)
            throw new InputException($"{path} is the store itself: choose another name.");
        foreach ((string suffix, string role) in SideFiles.Where(side => real.EndsWith(side.Suffix, StringComparison.OrdinalIgnoreCase)))
        {
            string owner = real[..^suffix.Length];
            if (RealPath(owner) == store || Header(owner) is not null)
                throw new InputException($"{path} is the {role} of a store: choose another name.");
        }

        // A store that has been written to keeps a log, and a backup does not.
        if (Header(real) is { } header && (!mayBeBackup || header[WriteVersionAt] == WriteAheadLogging))
            throw new InputException($"{path} is a store or a backup, and may hold packs: choose another name, or delete it yourself.");
    }

    /// <summary>Returns the full path, or the path of the real file if it is a link.</summary>
    public static string ResolveLink(string path) => new FileInfo(path).LinkTarget is null ? Path.GetFullPath(path) : RealPath(path);

    /// <summary>Makes the log's files writable, if a reader left them read-only while the store was so.</summary>
    public static void UnlockLog(string store)
    {
        foreach (string suffix in (string[])["-wal", "-shm"])
        {
            try
            {
                if (new FileInfo(store + suffix) is { Exists: true, IsReadOnly: true } side)
                    side.IsReadOnly = false;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // The file is another user's, or has just gone. If a change then fails, its own error says why.
            }
        }
    }

    /// <summary>Returns a path with every link in it followed. The file need not exist.</summary>
    private static string RealPath(string path, int links = 0)
    {
        FileInfo file = new(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (file.DirectoryName is null || links > MaxLinks)
            return file.FullName;
        string folder = RealPath(file.DirectoryName, links);
        return file.LinkTarget is { } target ? RealPath(Path.Combine(folder, target), links + 1) : Path.Combine(folder, file.Name);
    }

    /// <summary>Returns the first bytes of a file if it is one of our stores, and otherwise null.</summary>
    private static byte[]? Header(string path)
    {
        byte[] header = new byte[OwnerAt + sizeof(int)];

        // A pipe or a device has no length, and opening one could wait for ever.
        if (new FileInfo(path) is not { Exists: true } file || file.Length < header.Length)
            return null;
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            stream.ReadExactly(header);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }

        return
            header.AsSpan().StartsWith("SQLite format 3\0"u8)
            && BinaryPrimitives.ReadInt32BigEndian(header.AsSpan(OwnerAt)) == Schema.ApplicationId
            ? header
            : null;
    }
}
