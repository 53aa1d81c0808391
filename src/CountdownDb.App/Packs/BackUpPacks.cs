using CountdownDb.App.Setup;
using CountdownDb.Files.Writing;
using CountdownDb.Store.Backups;
using CountdownDb.Store.Opening;

namespace CountdownDb.App.Packs;

/// <summary>Copies the packs and their history to a small file.</summary>
internal sealed class BackUpPacks(Workspace workspace)
{
    public void Run(string path, bool replace, CancellationToken cancellation)
    {
        // Opening the output proves that the name is free and the folder is writable.
        workspace.NewOutput(path, replace, mayBeBackup: true).Dispose();
        Backup.Take(workspace.Database, path, cancellation);
    }

    public byte[] ToBytes(CancellationToken cancellation)
    {
        using ScratchFolder folder = new();
        try
        {
            Backup.Take(workspace.Database, folder.File, cancellation);
        }
        catch (StoreException error) when (FullDisk.Caused(error))
        {
            // The store's own error would name a temporary file as if that were the store.
            throw new InputException("The temporary folder has no space left for a backup: free some space and try again.", error);
        }

        return File.ReadAllBytes(folder.File);
    }
}
