namespace CountdownDb.Store.Model;

// Tables whose contents cannot be computed again. None refers to a computed table, so no rebuild reaches them.
internal sealed class PackRow
{
    public long Id { get; set; }

    public required string Name { get; set; }

    /// <summary>The pack's name when it was made. With the seed, the recipe and the time, it identifies the pack in a backup.</summary>
    public required string FirstName { get; set; }

    public required string Title { get; set; }

    public int FirstEpisode { get; set; }

    public string? FirstDate { get; set; }

    /// <summary>The pack's days, skipped dates and postponements as JSON, or null if its episodes simply follow on weekdays.</summary>
    public string? Calendar { get; set; }

    public long Seed { get; set; }

    /// <summary>The whole recipe as JSON, with every game spelt out.</summary>
    public required string Recipe { get; set; }

    public required string Created { get; set; }

    public string? Released { get; set; }

    /// <summary>Covers the pack, its puzzles, its uses and its changes.</summary>
    public long Checksum { get; set; }
}

internal sealed class PackPuzzleRow
{
    public long Id { get; set; }

    public long PackId { get; set; }

    public int Episode { get; set; }

    public int Round { get; set; }

    /// <summary>The number of large tiles, when a round has a puzzle for each.</summary>
    public int? Pick { get; set; }

    public required string Game { get; set; }

    public long Squares { get; set; }

    public required string Tiles { get; set; }

    /// <summary>Null in a pack of version 1.0, whose boards have the tiles in descending order.</summary>
    public string? Dealt { get; set; }

    public int Target { get; set; }

    public int Nearest { get; set; }

    public int Operations { get; set; }

    /// <summary>The peak is kept as text, because with squares it can exceed 64 bits.</summary>
    public string? Peak { get; set; }

    public required string Expression { get; set; }

    /// <summary>This, the method's steps, the hints and the alternatives are JSON lists of text.</summary>
    public required string Steps { get; set; }

    public long? Solutions { get; set; }

    public int? Difficulty { get; set; }

    public int? Level { get; set; }

    public string? Technique { get; set; }

    public string? Method { get; set; }

    public required string MethodSteps { get; set; }

    public required string Hints { get; set; }

    public required string Alternatives { get; set; }

    /// <summary>The puzzle's themes, near miss and lesson as JSON. Null if it is not rated, or was drawn before there were themes.</summary>
    public string? Interest { get; set; }
}

internal sealed class PackChangeRow
{
    public long Id { get; set; }

    public long PackId { get; set; }

    public int Revision { get; set; }

    public required string Made { get; set; }

    public required string Summary { get; set; }

    public bool IsUndo { get; set; }

    /// <summary>What the change replaced, as JSON.</summary>
    public required string Back { get; set; }
}

internal sealed class ImportRow
{
    public long Id { get; set; }

    public required string Source { get; set; }

    public string? Created { get; set; }

    /// <summary>Covers the import and its uses.</summary>
    public long Checksum { get; set; }
}

/// <summary>A puzzle's use by a pack, or in an import. One that has neither was left by a pack or an import that was lost.</summary>
internal sealed class UseRow
{
    public long Id { get; set; }

    public required string Puzzle { get; set; }

    /// <summary>Scheduled, aired, freed or withdrawn. A clash, and the effect of a release, are worked out when it is read.</summary>
    public required string Status { get; set; }

    public long? PackId { get; set; }

    public long? ImportId { get; set; }

    /// <summary>The episode's position in its pack, counting from 1.</summary>
    public int? Episode { get; set; }

    public int? Round { get; set; }

    public int? Pick { get; set; }

    public int? Number { get; set; }

    public string? Date { get; set; }
}

/// <summary>A use that was forgotten, kept so that this can be undone. It is in no backup.</summary>
internal sealed class ForgottenRow
{
    public long Id { get; set; }

    /// <summary>The rows that were forgotten together share this number.</summary>
    public long Batch { get; set; }

    public required string Puzzle { get; set; }

    public required string Status { get; set; }

    public int? Number { get; set; }

    public string? Date { get; set; }

    public int? Round { get; set; }

    /// <summary>The import's id, source and time are copied here, since an import is deleted with its last row.</summary>
    public long? ImportId { get; set; }

    public string? Source { get; set; }

    public string? Created { get; set; }
}

/// <summary>A game in the studio.</summary>
internal sealed class ContestRow
{
    public long Id { get; set; }

    public required string BoardKey { get; set; }

    public required string Created { get; set; }

    /// <summary>The whole game, as JSON.</summary>
    public required string State { get; set; }

    public long Checksum { get; set; }
}

/// <summary>A saved search.</summary>
internal sealed class SearchRow
{
    public long Id { get; set; }

    public required string Name { get; set; }

    /// <summary>
    /// A JSON list of the options that the search had each time it was saved. The last is in force, and the others tell a restore
    /// which copy is newer.
    /// </summary>
    public required string Versions { get; set; }

    public long Checksum { get; set; }
}
