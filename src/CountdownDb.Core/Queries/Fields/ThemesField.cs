using System.Numerics;
using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Themes;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>The names of a puzzle's themes. The numbers of its criterion are indexes into <see cref="PuzzleThemes.All"/>.</summary>
internal sealed class ThemesField()
    : FilterableField("themes", CellKind.Words, FieldCost.Rated, puzzle => Cell.Words(PuzzleThemes.NamesOf(puzzle)))
{
    public override OptionInfo<NumberList> Criterion { get; } =
        RangeOption.OfNames(
            "theme",
            $"What makes it worth watching: {string.Join(", ", PuzzleThemes.Names)}",
            "Theme",
            PuzzleThemes.Names,
            IndexOf
        );

    /// <summary>A sort goes by how many themes a puzzle has.</summary>
    public override NumberField SortKey { get; } = new ThemeCountField();

    public override bool Matches(PuzzleRecord puzzle, NumberList values) =>
        PuzzleThemes.All.Where((_, index) => values.Contains(index)).Any(theme => theme.Holds(puzzle));

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen)
    {
        if (results.Analysis is not { } analysis)
            return;

        ulong[] withAnyTheme = new ulong[chosen.Length];
        for (int index = (int)range.Min; index <= range.Max; index++)
            Bits.Or(withAnyTheme, PuzzleThemes.All[index].FindTargets(results, analysis, results.Count));
        Bits.And(chosen, withAnyTheme);
    }

    private static int IndexOf(string text, OptionInfo option) =>
        option.PlaceAmong(text.Trim().Replace(' ', '-').Replace('_', '-'), PuzzleThemes.Names);
}

/// <summary>A mask with a bit for each theme that a puzzle has. One count by this field gives the count of every theme.</summary>
internal sealed class ThemeBitsField() : NumberField("theme_bits", CellKind.Integer, FieldCost.Rated, puzzle => MaskOf(puzzle))
{
    public override double UpperBound(Game game) => (1 << PuzzleThemes.All.Count) - 1;

    public override bool TryReadColumn(SetResults results, Span<int> numbers)
    {
        if (results.Analysis is not { } analysis)
            return false;

        // The first themes are in the order of the bits of the stored tricks, so that column is the start of the mask.
        AnalysisColumn.Tricks.In(analysis).CopyTo(numbers);
        for (int index = 0; index < PuzzleThemes.All.Count; index++)
        {
            PuzzleTheme theme = PuzzleThemes.All[index];
            if ((int?)theme.Test.Trick != 1 << index)
                AddBit(numbers, theme.FindTargets(results, analysis, numbers.Length), 1 << index);
        }

        return true;
    }

    private static int MaskOf(PuzzleRecord puzzle) => PuzzleThemes.All.Select((theme, index) => theme.Holds(puzzle) ? 1 << index : 0).Sum();

    private static void AddBit(Span<int> masks, ulong[] targets, int bit)
    {
        for (int word = 0; word < targets.Length; word++)
        {
            // Each turn of this loop clears the lowest bit that is set.
            for (ulong rest = targets[word]; rest != 0; rest &= rest - 1)
                masks[(word * 64) + BitOperations.TrailingZeroCount(rest)] |= bit;
        }
    }
}

/// <summary>How many themes a puzzle has.</summary>
internal sealed class ThemeCountField()
    : NumberField("themes", CellKind.Integer, FieldCost.Rated, puzzle => (long?)PuzzleThemes.NamesOf(puzzle)?.Length)
{
    public override double UpperBound(Game game) => PuzzleThemes.All.Count;

    public override bool TryReadColumn(SetResults results, Span<int> numbers)
    {
        if (!PuzzleFields.ThemeBits.TryReadColumn(results, numbers))
            return false;

        foreach (ref int number in numbers)
            number = BitOperations.PopCount((uint)number);
        return true;
    }
}

/// <summary>Whether a puzzle has one particular theme.</summary>
internal sealed class ThemeFlagField(PuzzleTheme theme)
    : NumberField(theme.Name.Replace('-', '_'), CellKind.Flag, FieldCost.Rated, ReaderOf(theme))
{
    private readonly PuzzleTheme _theme = theme;

    public override double UpperBound(Game game) => 1;

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen)
    {
        if (results.Analysis is not { } analysis)
            return;

        ulong[] withTheme = _theme.FindTargets(results, analysis, results.Count);
        if (!range.Contains(0))
            Bits.And(chosen, withTheme);
        if (!range.Contains(1))
            Bits.AndNot(chosen, withTheme);
    }

    public override bool TryReadColumn(SetResults results, Span<int> numbers)
    {
        if (results.Analysis is not { } analysis)
            return false;

        numbers.Clear();
        ulong[] withTheme = _theme.FindTargets(results, analysis, numbers.Length);
        for (int index = Bits.Next(withTheme, 0); index >= 0; index = Bits.Next(withTheme, index + 1))
            numbers[index] = 1;
        return true;
    }

    private static Func<PuzzleRecord, Cell> ReaderOf(PuzzleTheme theme) =>
        puzzle => Cell.Flag(puzzle.Difficulty is null ? null : theme.Holds(puzzle));
}
