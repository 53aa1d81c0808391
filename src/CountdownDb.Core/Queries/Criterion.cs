namespace CountdownDb.Queries;

internal enum CriterionKind
{
    Range,
    Flag,
    Tiles,
    Name,
}

/// <summary>One way to narrow a search. The command line, the API and recipes all take their names from this list.</summary>
internal sealed record Criterion(string Name, CriterionKind Kind, bool OfSet, string Description)
{
    /// <summary>Cheapest to test first.</summary>
    public static IReadOnlyList<Criterion> All { get; } =
    [
        new("each-tile", CriterionKind.Range, true, "Every tile lies in this range: 26.. is all above 25"),
        new("primes", CriterionKind.Flag, true, "Every tile is prime (1 is not)"),
        new("large", CriterionKind.Range, true, "How many tiles are above 10"),
        new("contains", CriterionKind.Tiles, true, "The set has these tiles, such as 75,100"),
        new("without", CriterionKind.Tiles, true, "The set has none of these tiles"),
        new("no-pairs", CriterionKind.Flag, true, "No tile appears twice"),
        new("perfect", CriterionKind.Flag, true, "The set reaches every target of the game"),
        new("solvable", CriterionKind.Range, true, "How many targets the set reaches"),
        new("target", CriterionKind.Range, false, "The target"),
        new("distance", CriterionKind.Range, false, "How far the nearest value is from the target (0 unless given)"),
        new("ops", CriterionKind.Range, false, "The fewest operations"),
        new("peak", CriterionKind.Range, false, "The largest number in the simplest solution"),
        new("solutions", CriterionKind.Range, false, "How many distinct solutions there are"),
        new("difficulty", CriterionKind.Range, false, "How hard a person finds it, 0 to 100"),
        new("level", CriterionKind.Range, false, "Difficulty in five steps, 1 to 5"),
        new("technique", CriterionKind.Name, false, "The trick it needs: " + string.Join(", ", Analysis.Techniques.Names)),
    ];
}
