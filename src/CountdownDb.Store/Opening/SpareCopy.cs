using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Opening;

/// <summary>
/// Locates the spare copy of the users' data. One is kept beside the store, since a store that is cut short loses its newest pages,
/// and those hold the packs.
/// </summary>
internal static class SpareCopy
{
    public const string Suffix = ".packs";

    /// <summary>The words that a message uses for what a spare copy holds.</summary>
    public const string Contents = "packs, history or other saved work";

    private const string Journal = "-journal";

    public static string PathBeside(string store) => store + Suffix;

    /// <summary>Renames the spare copy with the time, so that a new one can be written. Returns its new path.</summary>
    public static string SetAside(string store, TimeProvider clock)
    {
        string path = PathBeside(store);
        string stem = $"{path}.{clock.GetUtcNow():yyyyMMdd-HHmmss}";
        string aside = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(copy => copy == 1 ? stem : $"{stem}-{copy}")
            .First(name => !Path.Exists(name));
        File.Move(path, aside);

        // A change that was cut short can only be rolled back with its journal.
        if (File.Exists(path + Journal))
            File.Move(path + Journal, aside + Journal);

        return aside;
    }

    /// <summary>Takes a spare's write lock, and so waits for a change that has reached the store and not yet the spare.</summary>
    public static void TakeWriteLock(SqliteConnection spare)
    {
        try
        {
            spare.Execute("BEGIN IMMEDIATE");
        }
        catch (SqliteException error) when (StoreException.IsFailedWrite(error))
        {
            // No change can be under way in a file that cannot be written.
        }
    }

    /// <summary>Returns the paths of the spare copy and of all that have been set aside, newest first.</summary>
    public static IEnumerable<string> AllBeside(string store)
    {
        string path = PathBeside(store);
        DirectoryInfo folder = new(Path.GetDirectoryName(path)!);
        IEnumerable<string> files = folder.Exists ? folder.EnumerateFiles($"*{Suffix}.2*").Select(file => file.FullName) : [];
        return files
            .Where(file => file.StartsWith($"{path}.", StringComparison.Ordinal) && char.IsAsciiDigit(file[^1]))
            .OrderDescending(StringComparer.Ordinal)
            .Prepend(path)
            .Where(File.Exists);
    }
}
