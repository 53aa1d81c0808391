using CountdownDb.Store.Opening;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Saving;

/// <summary>
/// Keeps the spare copy in step during one change. It locks the spare from before the store's commit until the spare has caught up,
/// so the next change never finds the two different. A failure here is a warning, and never stops the change.
/// </summary>
internal sealed class SpareKeeper(SqliteConnection store, Database database) : IDisposable
{
    private SqliteConnection? _spare;
    private bool _wasAhead;
    private bool _hasFailed;

    /// <summary>Whether the spare cannot be read, and is to be written anew.</summary>
    public bool IsDamaged { get; set; }

    private string Path => SpareCopy.PathBeside(database.Path);

    /// <summary>Call this under the store's write lock, before anything is changed.</summary>
    public void BeforeChange() =>
        Attempt(() =>
        {
            if (File.Exists(Path))
                _wasAhead = new SpareMirror(store, Lock()).IsAhead();
        });

    /// <summary>Sets the spare aside if it must not be written over. Call this while the store's lock still keeps other writers out.</summary>
    public void BeforeCommit()
    {
        // The test is repeated, since the change may have restored that very copy.
        Attempt(() => _wasAhead = _wasAhead && !IsDamaged && new SpareMirror(store, _spare!).IsAhead());
        Attempt(() =>
        {
            if ((_wasAhead || IsDamaged) && File.Exists(Path))
                SetAside();

            IsDamaged = false;
            if (_spare is null)
                Lock();
        });
    }

    public void AfterCommit()
    {
        Attempt(() =>
        {
            using SqliteTransaction snapshot = store.BeginTransaction(deferred: true);
            new SpareMirror(store, _spare ?? throw new IOException("The spare copy could not be opened.")).CatchUp();
            _spare.Execute("COMMIT");
        });
        if (_hasFailed)
            database.Log.Warn(
                $"The change is saved, but the spare copy {Path} could not be renewed: {Remedy.RunUpkeep.About("verify")}, and check the disk's free space."
            );
    }

    public void Dispose()
    {
        _spare?.Dispose();
        _spare = null;
    }

    private SqliteConnection Lock()
    {
        _spare = new Database(Path).OpenToWrite(keepsLog: false);
        SchemaRules.Lift(_spare);
        _spare.Execute("PRAGMA foreign_keys = OFF; PRAGMA fullfsync = ON; PRAGMA cache_size = -65536; BEGIN IMMEDIATE");
        return _spare;
    }

    private void SetAside()
    {
        Dispose();
        string aside = SpareCopy.SetAside(database.Path, database.Clock);
        database.Log.Warn(
            IsDamaged
                ? $"The spare copy is written anew, in place of one that cannot be trusted. That one is now {aside}."
                : (Message)
                    $"The spare copy has {SpareCopy.Contents} that this store lacks, as if an older store had been put back. It is now {aside}: {Remedy.RestoreSpare.About("them")}."
        );
    }

    private void Attempt(Action step)
    {
        try
        {
            if (!_hasFailed)
                step();
        }
        catch (Exception error) when (error is SqliteException or StoreException or IOException or UnauthorizedAccessException)
        {
            Dispose();
            if (StoreException.IsDamagedContent(error))
                IsDamaged = true;
            else
                _hasFailed = true;
        }
    }
}
