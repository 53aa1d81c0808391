namespace CountdownDb.Store.Backups;

/// <summary>What a restore did with the packs, the games or the searches of a backup.</summary>
internal sealed class Restored
{
    /// <summary>The items that were added, each with its name in the backup and its name now.</summary>
    public List<(string Was, string Name)> Added { get; } = [];

    /// <summary>The items that the store had in an earlier state, and that were brought up to date.</summary>
    public List<(string Was, string Name)> Updated { get; } = [];

    /// <summary>The new names of the added items that the store also has, with different changes.</summary>
    public List<string> KeptTwice { get; } = [];

    public int AlreadyThere { get; set; }

    /// <summary>How many of the backup's items fail their checksum, and were left out.</summary>
    public int Damaged { get; set; }
}

/// <summary>What a restore did.</summary>
internal sealed class RestoreReport
{
    public Restored Packs { get; } = new();

    public Restored Games { get; } = new();

    public Restored Searches { get; } = new();

    /// <summary>The sources of the imports that were added, or added to.</summary>
    public List<string> Imports { get; } = [];

    /// <summary>How many imports fail their checksum. Their readable rows are restored with no owner.</summary>
    public int DamagedImports { get; set; }

    public bool IsWhole => Packs.Damaged + DamagedImports + Games.Damaged + Searches.Damaged == 0;

    /// <summary>How many records of used puzzles were added with new packs and imports.</summary>
    public long Records { get; set; }

    /// <summary>Waiting puzzles that another pack or a broadcast also has, now that the backup is restored.</summary>
    public List<(string Pack, string Puzzle)> Clashes { get; } = [];
}
