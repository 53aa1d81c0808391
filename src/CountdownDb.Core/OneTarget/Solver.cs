using CountdownDb.OneTarget;

namespace CountdownDb;

/// <summary>Solves Countdown numbers puzzles exactly. Safe to call from many threads.</summary>
public static class Solver
{
    /// <summary>Finds the simplest way to make the target or, failing that, the nearest value that can be made.</summary>
    /// <exception cref="InputException">The rules do not fit the puzzle.</exception>
    public static Solution Solve(Puzzle puzzle, SolveRules? rules = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(puzzle);
        return new Solution(
            puzzle.Target,
            TargetSearch.For(puzzle.Set, rules ?? SolveRules.Standard, cancellationToken).Nearest(puzzle.Target)
        );
    }
}
