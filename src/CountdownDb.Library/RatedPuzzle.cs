using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Themes;

namespace CountdownDb;

/// <summary>
/// A puzzle and all that is known about it. What the store lacks is worked out when it is first read.
/// The ratings are null with more than seven tiles, with squares and with fractions.
/// </summary>
public sealed class RatedPuzzle
{
    private readonly PuzzleRecord _record;

    private RatedPuzzle(PuzzleRecord record)
    {
        _record = record;
        Puzzle = record.Puzzle;
    }

    /// <summary>The tiles and the target.</summary>
    public Puzzle Puzzle { get; }

    /// <summary>The target if it can be made, and otherwise the closest value that can. The other fields describe this value.</summary>
    public int Nearest => Read(record => record.Nearest);

    /// <summary>How far the nearest value is from the target.</summary>
    public int Distance => Read(record => record.Distance);

    /// <summary>The fewest operations.</summary>
    public int Operations => Read(record => record.Operations);

    /// <summary>The simplest solution, which has the fewest operations.</summary>
    public string Expression => Read(record => record.Simplest.ToString());

    /// <summary>The same solution, one operation to a line.</summary>
    public IReadOnlyList<string> Steps => Read(record => ExpressionWriter.Steps(record.Simplest));

    /// <summary>The largest number in the simplest solution. It is null with more than eight tiles.</summary>
    public UInt128? Peak => Read(record => record.Peak);

    /// <summary>How many distinct solutions there are.</summary>
    public long? Solutions => Read(record => record.Solutions);

    /// <summary>How hard a person finds it, from 0 to 100.</summary>
    public int? Difficulty => Read(record => record.Difficulty);

    /// <summary>The difficulty in five steps, from 1 to 5.</summary>
    public int? Level => Read(record => record.Level);

    /// <summary>The percentage of such televised rounds that are solved. It is null for a puzzle that the show could not deal.</summary>
    public int? Chance => Read(record => record.Chance);

    /// <summary>The plainest trick that solves it.</summary>
    public Technique? Technique => Read(record => record.Technique);

    /// <summary>The solution that a person is likeliest to find.</summary>
    public string? Method => Read(record => record.Method?.Expression.ToString());

    /// <summary>The steps of the method, which the hints lead to. There are none without ratings.</summary>
    public IReadOnlyList<string> MethodSteps => Read(record => record.MethodSteps) ?? [];

    /// <summary>How hard the method's multiplications are, from 0 for none to 4 for such as 67 × 43.</summary>
    public int? Strain => Read(record => record.Strain);

    /// <summary>The method with L for each large tile and s for any other.</summary>
    public string? Shape => Read(record => record.Shape);

    /// <summary>What makes it worth watching. There are none without ratings, or if the target cannot be made.</summary>
    public IReadOnlyList<Theme> Themes => PublicNames.ThemesOf(Read(PuzzleThemes.NamesOf));

    /// <summary>How much easier the easier number beside the target is, in points of difficulty.</summary>
    public int? Tease => Read(record => record.Tease);

    /// <summary>Hints toward the method, the gentlest first. There are none without ratings.</summary>
    public IReadOnlyList<string> Hints => Read(record => record.Hints) ?? [];

    /// <summary>Every distinct solution, the easiest first. It throws if the puzzle has no ratings.</summary>
    public IReadOnlyList<PuzzleSolution> AllSolutions() =>
        Read<PuzzleSolution[]>(record => [.. SolutionRecord.Of(record).Select(solution => new PuzzleSolution(solution.Solution))]);

    /// <summary>The puzzle's id.</summary>
    public override string ToString() => Puzzle.Id;

    /// <summary>A row of a search. It outlives that search, so it must not share its solver or its cancellation.</summary>
    internal static RatedPuzzle Found(PuzzleRecord row) =>
        new(new PuzzleRecord(new SetFacts(row.Tiles, row.Set.Rules, row.Set.Results, CancellationToken.None), row.Target));

    /// <summary>Does all the slow work now, while the caller can still cancel it.</summary>
    internal static RatedPuzzle WorkedOut(PuzzleRecord record)
    {
        (_, _, _) = (record.Simplest, record.Analysis, record.Tease);
        return new RatedPuzzle(record);
    }

    private T Read<T>(Func<PuzzleRecord, T> field)
    {
        lock (_record)
            return field(_record);
    }
}

/// <summary>One of a puzzle's distinct solutions.</summary>
public sealed class PuzzleSolution
{
    internal PuzzleSolution(RatedSolution solution) =>
        (Expression, Steps, Technique) = (solution.Expression.ToString(), ExpressionWriter.Steps(solution.Expression), solution.Technique);

    /// <summary>The whole solution on one line.</summary>
    public string Expression { get; }

    /// <summary>The same, one operation to a line.</summary>
    public IReadOnlyList<string> Steps { get; }

    /// <summary>The trick that it uses.</summary>
    public Technique Technique { get; }

    /// <summary>The expression.</summary>
    public override string ToString() => Expression;
}
