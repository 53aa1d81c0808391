using CountdownDb.Notation;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Themes;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>The fields of a puzzle. One that is added to <see cref="All"/> is at once a column, and whatever else its kind allows.</summary>
internal static class PuzzleFields
{
    public static PuzzleField Id { get; } = new("id", CellKind.Text, FieldCost.Free, puzzle => puzzle.Puzzle.Id);

    public static TilesField Tiles { get; } = new();

    public static TargetField Target { get; } = new();

    public static LargeField Large { get; } = new();

    public static NearestField Nearest { get; } = new();

    public static DistanceField Distance { get; } = new();

    public static OperationsField Operations { get; } = new();

    public static PeakField Peak { get; } = new();

    public static PuzzleField Expression { get; } = new("expression", CellKind.Text, FieldCost.Searched, puzzle => $"{puzzle.Simplest}");

    public static PuzzleField Steps { get; } =
        new("steps", CellKind.Texts, FieldCost.Searched, puzzle => Cell.List(ExpressionWriter.Steps(puzzle.Simplest)));

    public static PuzzleField Postfix { get; } =
        new("postfix", CellKind.Text, FieldCost.Searched, puzzle => ExpressionWriter.Postfix(puzzle.Simplest));

    public static SolutionsField Solutions { get; } = new();

    public static DifficultyField Difficulty { get; } = new();

    public static LevelField Level { get; } = new();

    public static TechniqueField Technique { get; } = new();

    public static PuzzleField Method { get; } =
        new("method", CellKind.Text, FieldCost.Searched, puzzle => puzzle.Method?.Expression.ToString());

    public static PuzzleField Hints { get; } = new("hints", CellKind.Texts, FieldCost.Searched, puzzle => Cell.List(puzzle.Hints));

    public static ChanceField Chance { get; } = new();

    public static SmallestField Smallest { get; } = new();

    public static LargestField Largest { get; } = new();

    public static PrimesField Primes { get; } = new();

    public static SolvableField Solvable { get; } = new();

    public static PerfectField Perfect { get; } = new();

    public static TeaseField Tease { get; } = new();

    public static ThemesField Themes { get; } = new();

    public static PuzzleField Shape { get; } = new("shape", CellKind.Text, FieldCost.Searched, puzzle => puzzle.Shape);

    public static PuzzleField MethodSteps { get; } =
        new("method_steps", CellKind.Texts, FieldCost.Searched, puzzle => Cell.List(puzzle.MethodSteps));

    public static StrainField Strain { get; } = new();

    /// <summary>In the order of output. Stored keys list the criteria in this order too, so a new field goes last.</summary>
    public static PuzzleField[] All { get; } =
    [
        Id,
        Tiles,
        Target,
        Large,
        Nearest,
        Distance,
        Operations,
        Peak,
        Expression,
        Steps,
        Postfix,
        Solutions,
        Difficulty,
        Level,
        Technique,
        Method,
        Hints,
        Chance,
        Smallest,
        Largest,
        Primes,
        Solvable,
        Perfect,
        Tease,
        Themes,
        Shape,
        MethodSteps,
        Strain,
    ];

    /// <summary>A flag for each theme, for conditions, sorts and counts. They are shown only when they are named.</summary>
    public static NumberField[] ThemeFlags { get; } = [.. PuzzleThemes.All.Select(theme => new ThemeFlagField(theme))];

    /// <summary>Only a grouping has this field. A puzzle is in the group of each different tile of its set.</summary>
    public static TileField Tile { get; } = new();

    /// <summary>Only a condition has this field.</summary>
    public static CopiesOfTargetField CopiesOfTarget { get; } = new();

    /// <summary>Users cannot name this field.</summary>
    public static ThemeBitsField ThemeBits { get; } = new();

    /// <summary>The fields that a condition can use, and that a count can go by.</summary>
    public static IEnumerable<NumberField> Numbers => All.OfType<NumberField>().Concat(ThemeFlags);

    public static FieldList<PuzzleRecord> List { get; } = new(All) { Extras = ThemeFlags };

    /// <summary>The fields that cost nothing once a set is solved, and that are shown unless others are asked for.</summary>
    public static IReadOnlyList<PuzzleField> Basic { get; } = [Id, Tiles, Target, Nearest, Distance, Operations];

    public static bool IsAnalysed(Heading heading) => heading is PuzzleField { IsAnalysed: true };

    /// <summary>Whether a field tells nothing unless unsolvable puzzles are included.</summary>
    public static bool IsOfMisses(PuzzleField field) => field == Distance || field == Nearest;

    /// <summary>Whether puzzles can be chosen, sorted or counted by a field that takes a search for each of them.</summary>
    public static bool IsSearchedNumber(Heading heading) => heading is NumberField { Cost: FieldCost.Searched };

    public static bool IsSearched(Heading heading) => heading is PuzzleField { Cost: FieldCost.Searched };
}
