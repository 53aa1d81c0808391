namespace CountdownDb.Store;

/// <summary>
/// Where the spare copy of the packs is. One is written beside the store after every change, since a store that is
/// cut short loses its newest pages, and those hold the packs.
/// </summary>
internal static class SpareCopy
{
    public const string Suffix = ".packs";

    public static string PathBeside(string store) => store + Suffix;

    /// <summary>Keeps the copy that belonged to a store which has been deleted, out of the new store's way.</summary>
    public static void SetAside(string store)
    {
        if (File.Exists(PathBeside(store)) && !File.Exists(store))
            File.Move(PathBeside(store), $"{PathBeside(store)}.{DateTime.UtcNow:yyyyMMdd-HHmmss}", overwrite: true);
    }
}
