using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Themes;

/// <summary>How to tell whether a puzzle has a theme: for one puzzle, and for all of a set's puzzles at once.</summary>
internal sealed record ThemeTest(Func<PuzzleRecord, bool> Holds, ThemeTest.ColumnFilter FilterColumn)
{
    /// <summary>Clears the bits of the targets that lack the theme.</summary>
    public delegate void ColumnFilter(SetResults results, SetAnalysis analysis, Span<ulong> chosen);

    /// <summary>The trick that every solution needs, if that is all that the test asks.</summary>
    public Tricks? Trick { get; private init; }

    /// <summary>Passes the puzzles whose every solution uses a trick.</summary>
    public static ThemeTest NeedsTrick(Tricks trick) =>
        new(
            puzzle => (puzzle.Rating(AnalysisColumn.Tricks) & (long)trick) > 0,
            (_, analysis, chosen) => AnalysisColumn.Tricks.In(analysis).FilterByBit((byte)trick, chosen)
        )
        {
            Trick = trick,
        };

    /// <summary>Passes the puzzles whose value in the column of neighbours lies in a range.</summary>
    public static ThemeTest HasNeighbours(NumberRange neighbours) =>
        new(
            puzzle => puzzle.Rating(AnalysisColumn.Neighbours) is { } own && neighbours.Contains(own),
            (_, analysis, chosen) => AnalysisColumn.Neighbours.In(analysis).Filter(neighbours, chosen)
        );

    /// <summary>
    /// Passes the puzzles that can be solved and that pass a further test. Most columns describe the nearest value where
    /// the target cannot be made, and such a puzzle has no theme.
    /// </summary>
    public static ThemeTest SolvableAnd(Func<PuzzleRecord, bool> holds, ColumnFilter filterColumn) =>
        new(
            puzzle => puzzle.IsSolvable && holds(puzzle),
            (results, analysis, chosen) =>
            {
                results.Misses.Filter(NumberRange.Only(0), chosen);
                filterColumn(results, analysis, chosen);
            }
        );
}
