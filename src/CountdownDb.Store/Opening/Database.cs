using System.Text;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace CountdownDb.Store.Opening;

/// <summary>One store file, and the safe ways to open it.</summary>
/// <param name="log">Receives warnings about the spare copy.</param>
/// <param name="clock">Gives the time for what is saved, and for the names of files that are set aside.</param>
internal sealed class Database(string path, ILogger? log = null, TimeProvider? clock = null)
{
    public const int Unreadable = -1;

    // How long to wait for a lock. A writer holds it for one unit of work, or while it draws one pack.
    private const int BusySeconds = 120;

    private volatile bool _isRecognised;

    /// <summary>
    /// The path of the file. A link is followed, so that the log and the spare copy lie beside the real file by whatever name it is
    /// reached.
    /// </summary>
    public string Path { get; } = StoreFiles.ResolveLink(path);

    public ILogger Log => log ?? NullLogger.Instance;

    public TimeProvider Clock => clock ?? TimeProvider.System;

    public bool HasUnmergedLog => new FileInfo(Path + "-wal") is { Exists: true, Length: > 0 };

    /// <summary>Raised when the file is not there, before a new one can be made in its place.</summary>
    public event Action? Missing;

    /// <summary>
    /// Opens the store, or returns null if there is none yet. It creates nothing, and needs no write access. An older store is
    /// migrated if it can be written. If not, its results read the same, and <see cref="UserTables.Current"/> gives its packs.
    /// </summary>
    public SqliteConnection? OpenToRead()
    {
        (SqliteConnection? connection, int version) = OpenAsItIs();
        if (connection is null || version == Schema.Version)
            return connection;

        connection.Dispose();
        try
        {
            return OpenToWrite();
        }
        catch (SqliteException error) when (StoreException.IsFailedWrite(error))
        {
            return OpenAsItIs().Connection;
        }
    }

    /// <summary>Opens a store of any version without migrating it. A backup or a damaged store must not be changed.</summary>
    public (SqliteConnection? Connection, int Version) OpenAsItIs()
    {
        if (!Exists())
            return (null, 0);

        SqliteConnection connection;
        int version;
        try
        {
            (connection, version) = Open(Path, SqliteOpenMode.ReadWrite);
        }
        catch (SqliteException error) when (StoreException.IsFailedWrite(error) && !HasUnmergedLog)
        {
            // A reader in WAL mode creates side files. If it cannot, and no writer has left a log, the file is opened as immutable.
            (connection, version) = Open(ImmutableUri, SqliteOpenMode.ReadOnly);
        }

        if (version > 0)
            return (connection, version);

        connection.Dispose();
        return (null, 0);
    }

    /// <summary>Does the same as <see cref="OpenAsItIs"/>, but also opens a file that has been cut short.</summary>
    /// <param name="version">The store's version, 0 if there is no store, or <see cref="Unreadable"/> if it is too damaged to open.</param>
    public SqliteConnection? OpenToSalvage(out int version)
    {
        foreach (bool isCutShort in (bool[])[false, true])
        {
            try
            {
                (SqliteConnection? connection, version) = isCutShort
                    ? Open(ImmutableUri, SqliteOpenMode.ReadOnly, isCutShort)
                    : OpenAsItIs();
                if (!isCutShort || version > 0)
                    return connection;

                connection?.Dispose();
            }
            catch (Exception error) when (StoreException.FromException(error, Path) is { IsDamage: true })
            {
                // The next attempt accepts a file that has been cut short, and may succeed.
            }
        }

        version = Unreadable;
        return null;
    }

    /// <summary>Opens the store, creating or migrating it first if need be.</summary>
    /// <param name="keepsLog">Whether to use a write-ahead log. A copy does not, since it must be complete in one file.</param>
    public SqliteConnection OpenToWrite(bool keepsLog = true)
    {
        if (!Exists())
            PrepareFolder();
        (SqliteConnection connection, int version) = Open(Path, SqliteOpenMode.ReadWriteCreate);
        try
        {
            // The schema is written before WAL is turned on, so that the main file alone always shows that it is ours.
            if (version < Schema.Version)
                Schema.Upgrade(connection, Path);
            connection.Execute(
                keepsLog ? "PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 67108864" : "PRAGMA journal_mode = DELETE"
            );
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    public static string UriOf(string path) =>
        $"file:{new StringBuilder(path).Replace("%", "%25").Replace("?", "%3F").Replace("#", "%23")}";

    /// <summary>Returns the free bytes on the store's disk, or null if the system does not say.</summary>
    public long? FreeBytes()
    {
        DirectoryInfo? folder = new FileInfo(Path).Directory;
        while (folder is { Exists: false })
            folder = folder.Parent;
        try
        {
            return folder is null ? null : new DriveInfo(folder.FullName).AvailableFreeSpace;
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private string ImmutableUri => $"{UriOf(Path)}?immutable=1";

    private bool Exists()
    {
        if (Directory.Exists(Path))
            throw new StoreException($"{Path} is a folder: give the name of a file{StoreException.WithOption}.");
        FileInfo file = new(Path);
        if (!file.Exists)
            Missing?.Invoke();
        if (!file.Exists || _isRecognised)
            return file.Exists;
        if (file.Length < 512 && File.Exists(SpareCopy.PathBeside(Path)))
            throw StoreException.Damaged(Path, "it has been emptied");
        if (file.Length is > 0 and < 512)
            throw new StoreException($"{Path} is not a database: choose another file{StoreException.WithOption}.");

        // This first look takes no lock and replays no journal, so that another program's file is not changed at all.
        try
        {
            (SqliteConnection connection, int version) = Open(ImmutableUri, SqliteOpenMode.ReadOnly);
            connection.Dispose();
            _isRecognised = version > 0;
        }
        catch (SqliteException)
        {
            // The file may be in the middle of a write. The real open waits for that, and reports any error that remains.
        }

        return true;
    }

    private void PrepareFolder()
    {
        try
        {
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(Path)!);
            if (File.Exists(SpareCopy.PathBeside(Path)) && !File.Exists(Path))
            {
                string aside = SpareCopy.SetAside(Path, Clock);
                Log.Warn(
                    $"The store {Path} had been deleted, so this is a new one. Its spare copy survives as {aside}: {Remedy.RestoreSpare.About("its packs and history")}."
                );
            }
        }
        catch (FileNotFoundException)
        {
            // Another process has just set the spare copy aside.
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StoreException(
                $"The folder for {Path} cannot be written: make it writable, or choose another place{StoreException.WithOption}.",
                cause: error
            );
        }
    }

    /// <summary>
    /// SQLite gives its side files the store's permissions and leaves them behind, so read-only ones would block every later change.
    /// </summary>
    private void GuardSideFiles(SqliteConnection connection)
    {
        if (SQLitePCL.raw.sqlite3_db_readonly(connection.Handle, "main") != 1)
            StoreFiles.UnlockLog(Path);
        else if (!File.Exists(Path + "-wal"))
            throw new SqliteException("The file is read-only.", StoreException.ReadOnly);
    }

    private (SqliteConnection Connection, int Version) Open(string source, SqliteOpenMode mode, bool isCutShort = false)
    {
        SqliteConnection connection = new(
            new SqliteConnectionStringBuilder
            {
                DataSource = source,
                Mode = mode,
                Pooling = false,
                DefaultTimeout = BusySeconds,
            }.ToString()
        );
        try
        {
            connection.Open();
            if (mode != SqliteOpenMode.ReadOnly)
                GuardSideFiles(connection);

            // With this, SQLite accepts a file that is shorter than its header says.
            if (isCutShort)
                connection.Execute("PRAGMA writable_schema = ON");

            return (connection, Schema.VersionOf(connection, Path));
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }
}
