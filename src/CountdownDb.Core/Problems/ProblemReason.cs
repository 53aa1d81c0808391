namespace CountdownDb.Problems;

/// <summary>
/// Exactly what went wrong, where a <see cref="ProblemCode"/> covers several causes that a program would handle differently.
/// The codes are released and cannot be divided, so the HTTP API gives these beside them, written as <c>unknown-game</c>.
/// </summary>
internal enum ProblemReason
{
    UnknownGame,
    UnknownSearch,
    UnknownRecipe,
    UnknownImport,
    UnknownBuild,
    UnknownRound,
    UnknownColumn,
    UnknownParameter,
    BadCondition,
    BadCursor,
    BadJson,
    NotStored,
    StoredAlready,
    CannotStore,
    Busy,
    Stopping,
    DiskFull,
}
