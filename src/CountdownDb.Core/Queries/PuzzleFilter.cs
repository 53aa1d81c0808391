using CountdownDb.EveryTarget;
using CountdownDb.Ratings;
using CountdownDb.Rules;

namespace CountdownDb.Queries;

/// <summary>The puzzle criteria, applied to one puzzle or to a whole set at once.</summary>
internal static class PuzzleFilter
{
    public static bool Admits(this Criteria criteria, PuzzleRecord puzzle) =>
        criteria.LeftOut?.Contains(puzzle.Tiles, puzzle.Target) != true
        && !puzzle.PlainlyTakesFewerThan(criteria.Operations?.Min ?? 0)
        && (criteria.Distance.Max == 0 ? puzzle.IsSolvable : criteria.Distance.Contains(puzzle.Distance))
        && (criteria.Operations is not { } operations || operations.Contains(puzzle.Operations))
        && (criteria.Peak is not { } peak || peak.Contains(long.CreateSaturating(puzzle.Peak!.Value)))
        && (criteria.Solutions is not { } solutions || solutions.Contains(puzzle.Solutions!.Value))
        && (criteria.Difficulty is not { } difficulty || difficulty.Contains(puzzle.Difficulty!.Value))
        && (criteria.Technique is not { } technique || technique == puzzle.Technique)
        && (criteria.Chance is not { } chances || (puzzle.Chance is { } chance && chances.Contains(chance)));

    /// <summary>A bit for each target that passes the criteria which the results have a column for.</summary>
    public static ulong[] Choose(this Criteria criteria, SetResults results)
    {
        NumberRange targets = criteria.Target.Intersect(new NumberRange(results.FirstTarget, results.FirstTarget + results.Count - 1));
        if (criteria.Chance is not null)
            targets = targets.Intersect(TelevisedRound.Targets);
        ulong[] chosen = Bits.Run(
            (results.Count + 63) / 64,
            (int)Math.Min(targets.Min - results.FirstTarget, results.Count),
            (int)(targets.Max - results.FirstTarget)
        );
        criteria.LeftOut?.LeaveOut(results, chosen);
        Keep(results.Misses, SetResults.MissesAt(criteria.Distance));
        Keep(results.Operations, criteria.Operations);
        Keep(results.Analysis?.Peaks, criteria.Peak);
        Keep(results.Analysis?.Solutions, criteria.Solutions);
        Keep(results.Analysis?.Difficulties, criteria.Difficulty);
        Keep(results.Analysis?.Techniques, criteria.Technique is { } technique ? NumberRange.Only((int)technique) : null);
        if (criteria.Chance is { } chances)
            TelevisedRound.Keep(chances, results, chosen);
        return chosen;

        void Keep(Column? column, NumberRange? range)
        {
            if (range is not null)
                column?.Keep(range.Value, chosen);
        }
    }
}
