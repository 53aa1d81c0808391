namespace CountdownDb.Store.Model;

// Tables whose contents cannot be computed again. None refers to a computed table, so no rebuild reaches them.
internal sealed class PackRow
{
    public long Id { get; set; }

    public required string Name { get; set; }

    public required string Title { get; set; }

    public long Seed { get; set; }

    /// <summary>The whole recipe as JSON, with every game spelt out.</summary>
    public required string Recipe { get; set; }

    public required string Created { get; set; }

    public string? Released { get; set; }

    /// <summary>Covers the pack and all its puzzles.</summary>
    public long Checksum { get; set; }

    public List<PackPuzzleRow> Puzzles { get; } = [];

    public IEnumerable<PackPuzzleRow> InOrder() => Puzzles.OrderBy(puzzle => (puzzle.Episode, puzzle.Round, puzzle.Pick));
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

    public int Target { get; set; }

    public int Nearest { get; set; }

    public int Operations { get; set; }

    /// <summary>Digits, because with squares it can pass 64 bits.</summary>
    public string? Peak { get; set; }

    public required string Expression { get; set; }

    public required List<string> Steps { get; set; }

    public long? Solutions { get; set; }

    public int? Difficulty { get; set; }

    public int? Level { get; set; }

    public string? Technique { get; set; }

    public string? Method { get; set; }

    public required List<string> MethodSteps { get; set; }

    public required List<string> Hints { get; set; }

    public required List<string> Alternatives { get; set; }
}

/// <summary>A puzzle that is not to be drawn: it was drawn for a pack, or has been aired, or both.</summary>
internal sealed class UsedPuzzleRow
{
    public required string Puzzle { get; set; }

    public long? PackId { get; set; }

    public bool Aired { get; set; }
}
