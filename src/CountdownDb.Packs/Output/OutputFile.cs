namespace CountdownDb.Packs.Output;

/// <summary>A file that is written under a temporary name, and appears under its own only when it is whole.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string _path;
    private readonly string _temporary;
    private readonly bool _replace;

    /// <summary>Fails now, before any work is done, if the file cannot be written or would replace another.</summary>
    public OutputFile(string path, bool replace)
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
            throw new InputException($"{InputException.Quote(path)} is no file name: give one such as puzzles.csv.");
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd")
            throw new InputException(
                $"{path} is a device, which moving a file into place would destroy: leave out --out, and redirect the output."
            );
        if (File.Exists(path) && !replace)
            throw new InputException($"{path} exists already: choose another name, or add --force to replace it.");
        (_path, _replace) = (path, replace);
        RefuseIfLocked();
        _temporary = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, $".countdowndb-{Guid.NewGuid():N}.tmp");
        try
        {
            Stream = new FileStream(_temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} cannot be written: its folder must exist and be writable.", error);
        }
    }

    public FileStream Stream { get; }

    public void Commit()
    {
        Stream.Flush(flushToDisk: true);
        Stream.Dispose();
        RefuseIfLocked();
        File.Move(_temporary, _path, _replace);
    }

    public void Dispose()
    {
        try
        {
            Stream.Dispose();
        }
        finally
        {
            File.Delete(_temporary);
        }
    }

    // Windows cannot replace a file that is open, and would blame that on permissions.
    private void RefuseIfLocked()
    {
        if (!OperatingSystem.IsWindows() || !File.Exists(_path))
            return;
        try
        {
            File.Open(_path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
        }
        catch (IOException error) when (UserFile.IsLocked(error))
        {
            throw UserFile.Locked(_path, error);
        }
    }
}
