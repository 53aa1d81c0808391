namespace CountdownDb.App.Packs;

/// <summary>A private folder for a backup on its way to or from a browser, since SQLite reads and writes only files.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("countdowndb-");

    public string File => Path.Combine(_folder.FullName, "backup.db");

    public void Dispose() => _folder.Delete(recursive: true);
}
