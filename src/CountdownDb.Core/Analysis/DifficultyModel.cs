using System.Numerics;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Analysis;

/// <summary>
/// How hard a person finds a puzzle. Each solution costs an effort, and is found with a chance that halves for each
/// unit of it. A puzzle is as easy as the chances of all its solutions together.
/// </summary>
internal abstract class DifficultyModel
{
    public const int PointsPerLevel = 20;
    public const int Levels = 5;
    public const int Hardest = 100;

    /// <summary>Whether a plainer technique comes first whatever its effort.</summary>
    public virtual bool OrdersByTechnique => false;

    public static int Level(int difficulty) => Math.Min(Levels, (difficulty / PointsPerLevel) + 1);

    /// <summary>
    /// Returns the levels of several difficulties at once. Multiplying and shifting stands in for the division, and is exact up to
    /// 100.
    /// </summary>
    public static Vector<int> Level(Vector<int> difficulties) =>
        Vector.Min(new Vector<int>(Levels), ((difficulties * (((1 << 16) / PointsPerLevel) + 1)) >> 16) + Vector<int>.One);

    public static NumberRange DifficultiesAt(NumberRange levels) =>
        new(
            levels.Min > Levels ? NumberRange.Open : Math.Max(0, levels.Min - 1) * PointsPerLevel,
            levels.Max >= Levels ? NumberRange.Open : (levels.Max * PointsPerLevel) - 1
        );

    /// <summary>Returns the number of ways to pick some tiles from those dealt, which is more than one where there are twins.</summary>
    public static int WaysToPick(ReadOnlySpan<int> used, ReadOnlySpan<int> dealt)
    {
        int ways = 1;
        for (int index = 0; index < used.Length; index++)
            ways *= dealt.Count(used[index]) - used[..index].Count(used[index]);
        return ways;
    }

    /// <summary>Returns the effort of a chain that will stand inside another.</summary>
    public abstract float OfTerm(in Chain chain);

    /// <summary>Returns the effort that every solution which uses these tiles has in common.</summary>
    public abstract float OfTiles(ReadOnlySpan<int> used, ReadOnlySpan<int> dealt);

    /// <param name="overshoot">The peak as a multiple of the result, or 0 if the working never passes the result.</param>
    public abstract float OfSolution(in Chain chain, float ofTiles, float overshoot);

    /// <summary>Returns the difficulty, from 0 to 100, for the sum of the solutions' chances.</summary>
    public abstract int Difficulty(double chances);

    /// <summary>Tallies and rates a range of values by some quicker way than generating each solution in full, if the model has one.</summary>
    /// <returns>The values that it could not be sure of, or null if it has done nothing.</returns>
    public virtual List<int>? TallyQuickly(
        TileSet tiles,
        SolveRules rules,
        int low,
        Span<ValueTally> tallies,
        CancellationToken cancellation
    ) => null;

    /// <summary>Says whether each value's method has the same shape as a given one. An answer is null unless the model can tell it quickly.</summary>
    /// <param name="values">Values that the tiles can make.</param>
    public virtual bool?[] HaveShapeOf(
        Expression method,
        TileSet tiles,
        SolveRules rules,
        IReadOnlyList<int> values,
        CancellationToken cancellation
    ) => new bool?[values.Count];

    /// <summary>Says for each value of a range whether its method's peak is above a limit. An answer is null unless the model can tell it quickly.</summary>
    public virtual bool?[] HavePeakAbove(int limit, TileSet tiles, SolveRules rules, NumberRange values, CancellationToken cancellation) =>
        new bool?[values.Max - values.Min + 1];

    /// <summary>The percentage of such televised rounds that are solved, if the model can tell. It never rises with the difficulty.</summary>
    public virtual int? Chance(int difficulty, int large) => null;

    /// <summary>Returns the same solution, with its steps in the order in which a person would say them.</summary>
    public virtual Expression Spoken(Expression solution) => solution;

    /// <summary>Hints that give a method away a little at a time.</summary>
    public IReadOnlyList<string> Hints(int target, RatedSolution method)
    {
        Expression solution = method.Expression;
        string[] miss = solution.Value == (uint)target ? [] : [$"It cannot be made exactly: aim for {solution.Value}."];
        return [.. miss, .. solution.Operations == 0 ? ["One of the tiles is the answer."] : HintsToward(method)];
    }

    protected abstract IEnumerable<string> HintsToward(RatedSolution method);
}
