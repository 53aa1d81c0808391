namespace CountdownDb.ReachSweep;

/// <summary>The values of one subset, ascending: those it makes with all its tiles, less some that fewer tiles make.</summary>
internal unsafe struct SubsetValues<T>
    where T : unmanaged
{
    public ValueList<T> All;

    /// <summary>Those that are no sum or difference. Adding any other repeats a more lopsided split.</summary>
    public ValueList<T> Addends;

    /// <summary>Those that are no product or quotient. Multiplying or dividing by any other repeats one too.</summary>
    public ValueList<T> Factors;

    public readonly T Largest => All.Count == 0 ? default : All.End[-1];
}
