using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Themes;

/// <summary>Every theme. One that is added here is at once a criterion, a flag for conditions, a statistic and a card on the page.</summary>
internal static class PuzzleThemes
{
    /// <summary>The lowest tease that gives a puzzle the theme so-near.</summary>
    public const int MinSoNearTease = 50;

    private const int MaxGemSteps = 3;
    private const int MinGemLevel = 4;

    /// <summary>In the order of output. A theme's index is its bit in a mask and its number in a criterion, so a new one goes last.</summary>
    public static IReadOnlyList<PuzzleTheme> All { get; } =
    [
        new()
        {
            Name = "decoy",
            Label = "the largest tile is no help",
            LabelForTiles = tiles => $"the {tiles.Span[^1]} is no help",
            Description = "Everyone starts from the largest tile, and no solution uses it.",
            Example = "5-6-8-10-50-100:911",
            PageOrder = 3,
            Test = ThemeTest.NeedsTrick(Tricks.Decoy),
        },
        new()
        {
            Name = "factorise",
            Label = "must be factorised",
            Description = "No product can be nudged onto the target: its own factors must be found.",
            Example = "1-2-7-8-25-50:987",
            PageOrder = 8,
            Test = ThemeTest.NeedsTrick(Tricks.Factorise),
        },
        new()
        {
            Name = "split",
            Label = "needs split multiplication",
            Description = "Every solution adjusts a number before multiplying it, and adjusts again afterward.",
            Example = "6-7-8-10-50-100:769",
            PageOrder = 9,
            Test = ThemeTest.NeedsTrick(Tricks.Split),
        },
        new()
        {
            Name = "long-multiply",
            Label = "needs long multiplication",
            Description = "Every solution builds two numbers above 10, and multiplies them.",
            Example = "1-1-4-5-6-7:899",
            PageOrder = 7,
            Test = ThemeTest.NeedsTrick(Tricks.LongMultiply),
        },
        new()
        {
            Name = "make-one",
            Label = "a 1 must be made",
            Description = "Every solution makes a 1 from other numbers.",
            Example = "4-6-8-9-10-50:851",
            PageOrder = 11,
            Test = ThemeTest.NeedsTrick(Tricks.MakeOne),
        },
        new()
        {
            Name = "divide",
            Label = "needs a division",
            Description = "Every solution divides, and not just to make a 1.",
            Example = "1-5-6-8-50-100:926",
            PageOrder = 10,
            Test = ThemeTest.NeedsTrick(Tricks.Divide),
        },
        new()
        {
            Name = "divide-by-large",
            Label = "divides by a large tile",
            Description = "Every solution divides by a large tile, often after climbing far above the target.",
            Example = "3-3-25-50-75-100:996",
            PageOrder = 6,
            Implies = ["divide"],
            Test = ThemeTest.NeedsTrick(Tricks.DivideByLarge),
        },
        new()
        {
            Name = "rule-937",
            Label = "needs the 937.5 rule",
            Description = "Every solution rests on the fact that 25 × 50 × 75 ÷ 100 is 937.5.",
            Example = "3-5-25-50-75-100:938",
            PageOrder = 5,
            Implies = ["divide", "divide-by-large"],
            Test = ThemeTest.NeedsTrick(Tricks.Rule937),
        },
        new()
        {
            Name = "every-tile",
            Label = "needs every tile",
            Description = "No tile can be spared.",
            Example = "2-3-4-6-7-75:643",
            PageOrder = 13,
            Test = ThemeTest.SolvableAnd(
                puzzle => puzzle.Operations == puzzle.Tiles.Count - 1,
                (results, _, chosen) => results.Operations?.Filter(NumberRange.Only(results.Set.Count - 1), chosen)
            ),
        },
        new()
        {
            Name = "one-way",
            Label = "one way only",
            Description = "There is a single solution.",
            Example = "1-2-7-8-50-75:895",
            PageOrder = 4,
            Test = ThemeTest.SolvableAnd(
                puzzle => puzzle.Solutions == 1,
                (_, analysis, chosen) => AnalysisColumn.Solutions.In(analysis).Filter(NumberRange.Only(1), chosen)
            ),
        },
        new()
        {
            Name = "island",
            Label = "one away is impossible",
            Description = "The numbers on both sides of the target are impossible, so nobody can be one away.",
            Example = "1-2-3-25-75-100:819",
            PageOrder = 12,
            Test = ThemeTest.HasNeighbours(NumberRange.Only(Neighbours.OfIsland)),
        },
        new()
        {
            Name = "gem",
            Label = "short, but hard to see",
            Description = "Three steps are enough, and yet it is level 4 or 5.",
            Example = "2-3-4-7-10-25:972",
            PageOrder = 2,
            Test = ThemeTest.SolvableAnd(puzzle => puzzle.Operations <= MaxGemSteps && puzzle.Level >= MinGemLevel, FilterGems),
        },
        new()
        {
            Name = "so-near",
            Label = "one away is far easier",
            Description = "A number next to the target is far easier, so most players settle for seven points.",
            Example = "3-6-25-50-75-100:952",
            PageOrder = 1,
            Test = ThemeTest.HasNeighbours(Neighbours.WithTease(NumberRange.From(MinSoNearTease))),
        },
    ];

    public static IReadOnlyList<string> Names { get; } = [.. All.Select(theme => theme.Name)];

    public static PuzzleTheme? Find(string name) => All.FirstOrDefault(theme => theme.Name == name);

    /// <summary>Returns the names of a puzzle's themes, or null if the puzzle is not rated.</summary>
    public static string[]? NamesOf(PuzzleRecord puzzle) =>
        puzzle.Difficulty is null ? null : [.. All.Where(theme => theme.Holds(puzzle)).Select(theme => theme.Name)];

    private static void FilterGems(SetResults results, SetAnalysis analysis, Span<ulong> chosen)
    {
        results.Operations?.Filter(new NumberRange(0, MaxGemSteps), chosen);
        AnalysisColumn.Difficulties.In(analysis).Filter(DifficultyModel.DifficultiesAt(NumberRange.From(MinGemLevel)), chosen);
    }
}
