using CountdownDb.EveryTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Themes;

/// <summary>One thing that makes a puzzle worth watching. Criteria, output, statistics and pages are all made from this description.</summary>
internal sealed class PuzzleTheme
{
    /// <summary>What options and output call it, such as one-way.</summary>
    public required string Name { get; init; }

    /// <summary>What a viewer would call it, such as "one way only".</summary>
    public required string Label { get; init; }

    /// <summary>A sentence that explains it.</summary>
    public required string Description { get; init; }

    /// <summary>The id of a puzzle of the standard game that has it.</summary>
    public required string Example { get; init; }

    public required ThemeTest Test { get; init; }

    /// <summary>Its position on the page of themes, where the most watchable comes first.</summary>
    public int PageOrder { get; init; } = int.MaxValue;

    /// <summary>The names of the themes that go without saying beside this one.</summary>
    public IReadOnlyList<string> Implies { get; init; } = [];

    /// <summary>Words the theme for one puzzle's tiles, if that can say more than the label does.</summary>
    public Func<TileSet, string>? LabelForTiles { get; init; }

    public bool Holds(PuzzleRecord puzzle) => Test.Holds(puzzle);

    /// <summary>Returns a bitmap of the targets that have the theme, among the first <paramref name="count"/> of a set.</summary>
    public ulong[] FindTargets(SetResults results, SetAnalysis analysis, int count)
    {
        ulong[] targets = Bits.Run(Bits.WordsFor(results.Count), 0, count - 1);
        Test.FilterColumn(results, analysis, targets);
        return targets;
    }
}
