using System.Runtime.CompilerServices;
using CountdownDb.Rules;

namespace CountdownDb.EveryTarget;

/// <summary>
/// What one set makes of each target in a range. A miss has the side of the nearest value in its lowest bit:
/// <code>
///   a miss    [ distance ... | above ]
///   exact       0              0        = 0
///   2 below     2              0        = 4
///   2 above     2              1        = 5
/// </code>
/// </summary>
/// <param name="Misses">Twice the distance, plus 1 if the nearest value is above the target.</param>
/// <param name="Operations">Null when squares are allowed and it was not worth the cost. The side of a miss is then unknown too.</param>
internal sealed record SetResults(TileSet Set, int FirstTarget, int Count, int Solvable, Column Misses, Column? Operations)
{
    public SetAnalysis? Analysis { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Miss(int target, int nearest) => (2L * Math.Abs(nearest - target)) + (nearest > target ? 1 : 0);

    public static NumberRange MissesAt(NumberRange distance) =>
        new(2 * Math.Min(distance.Min, int.MaxValue), (2 * Math.Min(distance.Max, int.MaxValue)) + 1);

    public int Distance(int index) => (int)(Misses[index] >> 1);

    public int Nearest(int index) => FirstTarget + index + ((Misses[index] & 1) != 0 ? Distance(index) : -Distance(index));
}

/// <summary>The more expensive facts about each target's nearest value.</summary>
/// <param name="columns">One for each column that the analysis lists, in its order.</param>
/// <param name="fetch">Fetches a column that is still null, when it is first read.</param>
internal sealed class SetAnalysis(Column?[] columns, Func<int, Column>? fetch = null)
{
    public Column[] Columns => [.. columns.Select((_, place) => this[place])];

    public Column this[int place] => columns[place] ??= fetch!(place);
}
