namespace CountdownDb;

/// <summary>The fields that puzzles can be sorted by. All but the tiles and the themes can be counted by too.</summary>
public enum QueryField
{
    /// <inheritdoc cref="Puzzle.Tiles"/>
    Tiles,

    /// <inheritdoc cref="Puzzle.Target"/>
    Target,

    /// <inheritdoc cref="PuzzleQuery.Large"/>
    Large,

    /// <inheritdoc cref="RatedPuzzle.Nearest"/>
    Nearest,

    /// <inheritdoc cref="RatedPuzzle.Distance"/>
    Distance,

    /// <inheritdoc cref="RatedPuzzle.Operations"/>
    Operations,

    /// <inheritdoc cref="RatedPuzzle.Peak"/>
    Peak,

    /// <inheritdoc cref="RatedPuzzle.Solutions"/>
    Solutions,

    /// <inheritdoc cref="RatedPuzzle.Difficulty"/>
    Difficulty,

    /// <inheritdoc cref="RatedPuzzle.Level"/>
    Level,

    /// <inheritdoc cref="RatedPuzzle.Technique"/>
    Technique,

    /// <inheritdoc cref="RatedPuzzle.Chance"/>
    Chance,

    /// <summary>The smallest tile.</summary>
    Smallest,

    /// <summary>The largest tile.</summary>
    Largest,

    /// <summary>Whether every tile is prime.</summary>
    Primes,

    /// <summary>How many targets the set reaches.</summary>
    Solvable,

    /// <summary>Whether the set reaches every target.</summary>
    Perfect,

    /// <inheritdoc cref="RatedPuzzle.Tease"/>
    Tease,

    /// <summary>How many themes it has.</summary>
    Themes,

    /// <inheritdoc cref="RatedPuzzle.Strain"/>
    Strain,
}

/// <summary>One key of an order.</summary>
/// <param name="Field">What to compare.</param>
/// <param name="Descending">Whether the highest comes first.</param>
public sealed record SortKey(QueryField Field, bool Descending = false);
