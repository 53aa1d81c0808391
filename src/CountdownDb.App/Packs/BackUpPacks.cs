using CountdownDb.App.Setup;

namespace CountdownDb.App.Packs;

/// <summary>Copies the packs and used puzzles to a small file.</summary>
internal sealed class BackUpPacks(Workspace workspace)
{
    public void Run(string path, bool replace)
    {
        // Opening it proves that the name is free and the folder writable.
        workspace.NewOutput(path, replace, mayBeBackup: true).Dispose();
        workspace.Packs.BackUp(path);
    }
}
