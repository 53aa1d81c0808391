using Microsoft.Extensions.Logging;

namespace CountdownDb;

/// <summary>How a <see cref="PuzzleDatabase"/> works. It reads no settings file and no environment variable.</summary>
public sealed record PuzzleDatabaseOptions
{
    /// <summary>How many threads one call may use. All the cores, unless it is given.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>How long a search of a game that is not stored may go without finding anything. A minute, unless it is given.</summary>
    public TimeSpan TimeLimit { get; init; } = App.Setup.Settings.DefaultTimeLimit;

    /// <summary>Takes news of builds, and warnings about the store's spare copy.</summary>
    public ILogger? Logger { get; init; }

    /// <summary>Dates packs and their changes.</summary>
    public TimeProvider TimeProvider { get; init; } = TimeProvider.System;
}
