using CountdownDb.Analysis;

namespace CountdownDb.Queries;

internal enum CriterionKind
{
    Range,
    Flag,
    Tiles,
    Name,
}

/// <summary>One way to narrow a search. The command line, the API, recipes and the Find page all take theirs from this list.</summary>
/// <param name="Label">What a form calls it.</param>
/// <param name="Example">What its box on a form shows while it is empty.</param>
internal sealed record Criterion(string Name, CriterionKind Kind, bool OfSet, string Description, string Label, string Example = "")
{
    /// <summary>The values that a name can have.</summary>
    public IReadOnlyList<string> Names { get; private init; } = [];

    /// <summary>Cheapest to test first.</summary>
    public static IReadOnlyList<Criterion> All { get; } =
    [
        new(
            "each-tile",
            CriterionKind.Range,
            OfSet: true,
            "Every tile lies in this range: 26.. is all above 25",
            "Every tile within",
            "26-100"
        ),
        new("primes", CriterionKind.Flag, OfSet: true, "Every tile is prime (1 is not)", "Prime tiles only"),
        new("large", CriterionKind.Range, OfSet: true, "How many tiles are above 10", "Large tiles"),
        new("contains", CriterionKind.Tiles, OfSet: true, "The set has these tiles, such as 75,100", "Has the tiles", "75, 100"),
        new("without", CriterionKind.Tiles, OfSet: true, "The set has none of these tiles", "Lacks the tiles", "1"),
        new("no-pairs", CriterionKind.Flag, OfSet: true, "No tile appears twice", "No tile twice"),
        new("perfect", CriterionKind.Flag, OfSet: true, "The set reaches every target of the game", "The set reaches every target"),
        new("solvable", CriterionKind.Range, OfSet: true, "How many targets the set reaches", "Targets the set reaches", "850+"),
        new("unused", CriterionKind.Flag, OfSet: false, "Not aired, scheduled or withdrawn", "Leave out used puzzles"),
        new("target", CriterionKind.Range, OfSet: false, "The target", "Target", "101-999"),
        new("distance", CriterionKind.Range, OfSet: false, "How far the nearest value is from the target (0 unless given)", "Solvable"),
        new("ops", CriterionKind.Range, OfSet: false, "The fewest operations", "Steps needed"),
        new("peak", CriterionKind.Range, OfSet: false, "The largest number in the simplest solution", "Largest number on the way", "1000+"),
        new("solutions", CriterionKind.Range, OfSet: false, "How many distinct solutions there are", "Number of solutions", "1"),
        new("difficulty", CriterionKind.Range, OfSet: false, "How hard a person finds it, 0 to 100", "Difficulty out of 100", "60-80"),
        new("level", CriterionKind.Range, OfSet: false, "Difficulty in five steps, 1 to 5", "Level"),
        new("technique", CriterionKind.Name, OfSet: false, $"The trick it needs: {string.Join(", ", Techniques.Names)}", "Technique")
        {
            Names = Techniques.Names,
        },
        new(
            "chance",
            CriterionKind.Range,
            OfSet: false,
            "The percentage of such televised rounds that are solved",
            "Solved on television, %",
            "30-60"
        ),
        new(
            "tier",
            CriterionKind.Name,
            OfSet: false,
            "easy, middle or hard: a third, by difficulty, of what the other criteria give",
            "Tier within the matches"
        )
        {
            Names = Tiers.Names,
        },
    ];
}
