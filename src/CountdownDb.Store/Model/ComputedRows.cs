namespace CountdownDb.Store.Model;

// Tables whose contents can be computed again. docs/store.md describes each column.
internal sealed class GameRow
{
    public long Id { get; set; }

    public required string Name { get; set; }

    public required string Definition { get; set; }

    public int FirstTarget { get; set; }

    public int LastTarget { get; set; }

    public bool HasResults { get; set; }

    public int? AnalysisModel { get; set; }
    public string? Wanted { get; set; }
    public bool Paused { get; set; }
    public long Checksum { get; set; }
}

/// <summary>The numbers that the views join to, to make a row for each target.</summary>
internal sealed class TargetRow
{
    public int Target { get; set; }
}

internal sealed class SetResultsRow
{
    public long Id { get; set; }

    public long GameId { get; set; }

    public long Ordinal { get; set; }

    public required string Tiles { get; set; }

    public int Large { get; set; }

    public int Smallest { get; set; }

    public int Largest { get; set; }

    public bool Primes { get; set; }

    public bool Pairs { get; set; }

    public int Solvable { get; set; }

    public long Checksum { get; set; }

    public required byte[] Operations { get; set; }

    public required byte[] Misses { get; set; }
}

/// <summary>A row of any table of the analysis. The model adds that table's blobs to it.</summary>
internal sealed class SetAnalysisRow
{
    public long SetId { get; set; }

    public long Checksum { get; set; }
}

internal sealed class JobRow
{
    public long Id { get; set; }

    public long GameId { get; set; }

    public required string Stage { get; set; }

    public required string Definition { get; set; }

    public int Engine { get; set; }

    public int Units { get; set; }

    public long Sets { get; set; }

    public bool Finished { get; set; }

    public long Checksum { get; set; }

    public byte[]? Totals { get; set; }

    public bool Paused { get; set; }
}

internal sealed class JobUnitRow
{
    public long JobId { get; set; }

    public int Unit { get; set; }

    public int Sets { get; set; }

    public long Checksum { get; set; }

    public byte[]? Perfect { get; set; }
}

/// <summary>A backup or a spare copy that has been restored into this store.</summary>
internal sealed class RestoredCopyRow
{
    public long Fingerprint { get; set; }
}

internal sealed class SecretRow
{
    public required string Name { get; set; }

    public required string Value { get; set; }
}
