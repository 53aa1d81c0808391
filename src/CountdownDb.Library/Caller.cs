using CountdownDb.App.Setup;
using CountdownDb.Searching;
using CountdownDb.Store.Opening;
using CountdownDb.Worker;
using Microsoft.Extensions.Logging.Abstractions;

namespace CountdownDb;

/// <summary>Runs a program's calls on a store. Each has a workspace of its own, as a command does, so calls share no state.</summary>
internal sealed class Caller
{
    private readonly Settings _settings;
    private readonly PuzzleDatabaseOptions _options;

    public Caller(string path, PuzzleDatabaseOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(options.TimeLimit, TimeSpan.Zero);
        _settings = new Settings(Path.GetFullPath(path), options.Threads, options.TimeLimit);
        _options = options;
    }

    public WorkRunner NewRunner(Action<JobProgress> report, CancellationToken cancellation) => new(_settings.Threads, report, cancellation);

    public Workspace NewWorkspace(CancellationToken cancellation) =>
        Workspace.ForCaller(_settings, _options.Logger ?? NullLogger.Instance, _options.TimeProvider, NewRunner(_ => { }, cancellation));

    public TResult Run<TResult>(Func<Workspace, SearchControl, TResult> work, CancellationToken cancellation, CSharpVoice? voice = null)
    {
        cancellation.ThrowIfCancellationRequested();
        Workspace workspace = NewWorkspace(cancellation);
        using SearchControl control = workspace.NewControl(cancellation);
        return Guard(() => work(workspace, control), voice);
    }

    /// <summary>Words any problem for a C# program, and turns whatever SQLite or EF Core throws into such a problem.</summary>
    public TResult Guard<TResult>(Func<TResult> work, CSharpVoice? voice = null)
    {
        try
        {
            return work();
        }
        catch (ProblemException problem)
        {
            problem.Voice = voice ?? CSharpVoice.Default;
            throw;
        }
        catch (Exception error) when (StoreException.FromException(error, _settings.Db) is { } problem)
        {
            problem.Voice = CSharpVoice.Default;
            throw problem;
        }
    }
}
