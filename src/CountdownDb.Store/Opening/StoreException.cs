using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Opening;

/// <summary>The store cannot be used as asked.</summary>
internal class StoreException(Message said, bool isDamage = false, Exception? cause = null)
    : ProblemException(isDamage ? ProblemCode.StoreDamaged : ProblemCode.StoreUnusable, said, cause)
{
    public const int ReadOnly = 8;
    public const int InputOutput = 10;
    public const int CannotOpen = 14;

    private const int Denied = 3;
    private const int Busy = 5;
    private const int Locked = 6;
    private const int Interrupted = 9;
    private const int Full = 13;
    private const int NotADatabase = 26;

    public bool IsDamage => Code == ProblemCode.StoreDamaged;

    /// <summary>The words that follow advice to choose another file, if the front end has a way to name one.</summary>
    public static Advice WithOption { get; } = Remedy.NameStore.Joined(" with ");

    public static StoreException Damaged(string path, string what, Exception? cause = null) =>
        new($"The store {path} is damaged ({what}): {Remedy.RunUpkeep.About("repair")}, which keeps the packs.", isDamage: true, cause);

    /// <param name="wanted">What was to be done to it, such as "verify".</param>
    public static StoreException Missing(string path, string wanted)
    {
        string spare = SpareCopy.PathBeside(path);
        if (File.Exists(spare))
            return new(
                $"There is no store at {path} to {wanted}, but its spare copy survives as {spare}: {Remedy.RestoreSpare.About("its packs")}."
            );

        return new($"There is no store at {path} to {wanted}: {Remedy.BuildGame}{Remedy.NameStore.Joined(", or check ")}.");
    }

    /// <summary>Runs work whose statements can be interrupted, and turns an interruption into the usual exception for a cancellation.</summary>
    public static TResult Cancellable<TResult>(Func<TResult> work)
    {
        try
        {
            return work();
        }
        catch (SqliteException error) when (error.SqliteErrorCode == Interrupted)
        {
            throw new OperationCanceledException(null, error);
        }
    }

    /// <summary>Whether the disk would not take a write. The store may still be read.</summary>
    public static bool IsFailedWrite(SqliteException error) => error.SqliteErrorCode is ReadOnly or CannotOpen or InputOutput or Full;

    /// <summary>Whether the fault is in a file's contents, and not in access to it. Then trying again cannot help.</summary>
    public static bool IsDamagedContent(Exception error) =>
        error switch
        {
            SqliteException sqlite => !IsFailedWrite(sqlite) && sqlite.SqliteErrorCode is not (Denied or Busy or Locked or Interrupted),
            StoreException known => known.InnerException is null,
            _ => false,
        };

    /// <summary>
    /// Returns the user's error for an exception that came from the store, however it is wrapped. Returns null for any other
    /// exception.
    /// </summary>
    public static StoreException? FromException(Exception? error, string path) =>
        error switch
        {
            null => null,
            StoreException known => known,
            SqliteException { SqliteErrorCode: Interrupted } => null,
            SqliteException sqlite => From(sqlite, path),
            System.Data.DataException => Damaged(path, "a value cannot be read", error),
            _ => FromException(error.InnerException, path),
        };

    /// <summary>Turns SQLite's result code into a cause and a remedy.</summary>
    private static StoreException From(SqliteException error, string path) =>
        error.SqliteErrorCode switch
        {
            Busy or Locked => new($"The store {path} is locked by another program: close that program and try again.", cause: error),
            Denied or ReadOnly or CannotOpen => new(
                $"The store {path} cannot be written: make it and its folder writable, or choose another{WithOption}.",
                cause: error
            ),
            InputOutput => new(
                $"The disk failed to read or write {path}: check that it has free space and try again; nothing saved is lost.",
                cause: error
            ),
            Full => new($"The disk that holds {path} is full: free some space and try again; nothing saved is lost.", cause: error),
            NotADatabase when !File.Exists(SpareCopy.PathBeside(path)) => new(
                $"{path} is not a database: choose another file{WithOption}.",
                cause: error
            ),
            _ => Damaged(path, error.Message.Replace("'", "", StringComparison.Ordinal).TrimEnd('.'), error),
        };
}

/// <summary>The damage is in a backup, and the store is as it was.</summary>
internal sealed class DamagedBackupException(string name, Exception cause)
    : StoreException($"The backup {name} is damaged, and nothing was restored: try another.", isDamage: true, cause);
