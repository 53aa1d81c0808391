namespace CountdownDb.Problems;

/// <summary>A way out of a problem that differs between front ends, or that only some of them have. Some remedies take a detail, which <see cref="Advice.About"/> carries.</summary>
internal enum Remedy
{
    /// <summary>Give some options, which are the detail. A page has its own controls for them, and so says nothing.</summary>
    GiveOptions,

    /// <summary>Map a file's columns. The detail is the map that its contents suggest.</summary>
    MapColumns,

    /// <summary>Check a file's columns. The detail is the options that would explain an odd number of tiles.</summary>
    CheckColumns,

    /// <summary>Run a command that only the command line has. The detail is the command, such as repair.</summary>
    RunUpkeep,

    /// <summary>Ask for unsolvable puzzles too. The detail is the criterion that admits them.</summary>
    AskForUnsolvable,

    /// <summary>Ask for a table of statistics. The detail is its key.</summary>
    AskForTable,

    /// <summary>Build the game. The detail is the options that choose it.</summary>
    BuildGame,

    /// <summary>Restore the spare. The detail is what comes back, such as "its packs".</summary>
    RestoreSpare,

    RestoreBackup,
    TakeBackup,
    WriteRange,
    WaitLonger,
    DrawInstead,
    EstimateInstead,
    CensusInstead,
    SampleCensus,
    SimplestInstead,
    GiveFile,
    NameStore,
    ReplaceFile,
    RedirectOutput,
    ListPacks,
    ListImports,
    ExportPack,
}
