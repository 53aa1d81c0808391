namespace CountdownDb.Files.Writing;

/// <summary>
/// A file that appears under its name only when it is whole. Until then it is a draft that the system removes with the
/// process, so a crash leaves nothing in the user's folder. A draft cannot be given a name, so at the end it is copied.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private const int CopyBuffer = 1 << 20;

    private readonly string _path;
    private readonly string _folder;
    private readonly bool _replace;
    private readonly DraftStream _draft;

    /// <summary>Fails now, before any work is done, if the file cannot be written or would replace another.</summary>
    public OutputFile(string path, bool replace)
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
            throw new InputException($"{InputException.Quote(path)} is no file name: give one such as puzzles.csv.");
        _path = path;
        _folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        _replace = replace;
        if (_folder is "/dev" or "/dev/fd")
            throw new InputException(
                $"{path} is a device, which moving a file into place would destroy{Remedy.RedirectOutput.Joined(": ")}."
            );
        if (File.Exists(path) && !replace)
            throw new InputException($"{path} exists already: choose another name{Remedy.ReplaceFile.Joined(", or ")}.");
        RefuseIfLocked();
        try
        {
            _draft = Drafts.Create(_folder, OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None);
            Drafts.Unname(_draft);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FullDisk.Caused(error)
                ? NoSpace(error)
                : new InputException($"{path} cannot be written: its folder must exist and be writable.", error);
        }

        Drafts.RemoveAbandoned(_folder);
    }

    /// <summary>Has a writer fill the draft, and then gives that the file's name. If anything fails, an older file is as it was.</summary>
    public void Write(Action<Stream> write)
    {
        try
        {
            write(_draft);
            _draft.Flush();
            if (_draft.Failure is { } dropped)
                throw new IOException(dropped.Message, dropped);

            MoveIntoPlace();
        }
        catch (Exception error) when (error is not ProblemException && (FullDisk.Caused(error) || FullDisk.Caused(_draft.Failure)))
        {
            throw NoSpace(error);
        }
    }

    public void Dispose() => _draft.Dispose();

    private InputException NoSpace(Exception cause) =>
        new($"No space is left on the disk for {_path}, so it was not written: free some space and try again.", cause);

    private void MoveIntoPlace()
    {
        _draft.Position = 0;
        FileStream whole = Drafts.Create(_folder);
        try
        {
            using (whole)
            {
                _draft.CopyTo(whole, CopyBuffer);
                whole.Flush(flushToDisk: true);
                RefuseIfLocked();

                // It is moved while still open, or another process could take it for abandoned.
                File.Move(whole.Name, _path, _replace);
            }
        }
        finally
        {
            File.Delete(whole.Name);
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
