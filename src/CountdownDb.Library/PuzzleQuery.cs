using CountdownDb.Analysis;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Themes;
using CountdownDb.Rules;

namespace CountdownDb;

/// <summary>A third, by difficulty, of the puzzles that the other criteria give.</summary>
public enum Tier
{
    /// <summary>The easiest third.</summary>
    Easy,

    /// <summary>The middle third.</summary>
    Middle,

    /// <summary>The hardest third.</summary>
    Hard,
}

/// <summary>Which puzzles are wanted. All that is given must hold, and each criterion has the name that the command line gives it.</summary>
public sealed record PuzzleQuery
{
    /// <summary>The standard game, unless another is given.</summary>
    public GameDefinition? Game { get; init; }

    /// <summary>The name of a saved search to begin from. Whatever else is given here replaces its own value.</summary>
    public string? Saved { get; init; }

    /// <summary>Every tile is one of these.</summary>
    public NumberSet? EachTile { get; init; }

    /// <summary>Every tile is prime.</summary>
    public bool Primes { get; init; }

    /// <summary>How many tiles are above 10.</summary>
    public NumberSet? Large { get; init; }

    /// <summary>The set has these tiles.</summary>
    public IReadOnlyList<int>? Contains { get; init; }

    /// <summary>The set has none of these tiles.</summary>
    public IReadOnlyList<int>? Without { get; init; }

    /// <summary>No tile appears twice.</summary>
    public bool NoPairs { get; init; }

    /// <summary>The set reaches every target of the game.</summary>
    public bool Perfect { get; init; }

    /// <summary>How many targets the set reaches.</summary>
    public NumberSet? Solvable { get; init; }

    /// <summary>The puzzle has not aired, is not scheduled and was not withdrawn.</summary>
    public bool Unused { get; init; }

    /// <summary>The number to make.</summary>
    public NumberSet? Target { get; init; }

    /// <summary>How far the nearest value is from the target. Unless it is given, only solvable puzzles match.</summary>
    public NumberSet? Distance { get; init; }

    /// <summary>The fewest operations.</summary>
    public NumberSet? Ops { get; init; }

    /// <summary>The largest number in the simplest solution.</summary>
    public NumberSet? Peak { get; init; }

    /// <summary>How many distinct solutions there are.</summary>
    public NumberSet? Solutions { get; init; }

    /// <summary>How hard a person finds it, from 0 to 100.</summary>
    public NumberSet? Difficulty { get; init; }

    /// <summary>The difficulty in five steps, from 1 to 5.</summary>
    public NumberSet? Level { get; init; }

    /// <summary>The plainest trick that solves it is one of these.</summary>
    public IReadOnlyList<Technique>? Technique { get; init; }

    /// <summary>The percentage of such televised rounds that are solved.</summary>
    public NumberSet? Chance { get; init; }

    /// <summary>How much easier the easier number beside the target is.</summary>
    public NumberSet? Tease { get; init; }

    /// <inheritdoc cref="RatedPuzzle.Strain"/>
    public NumberSet? Strain { get; init; }

    /// <summary>It has one of these themes at least.</summary>
    public IReadOnlyList<Theme>? Theme { get; init; }

    /// <summary>Other tiles than this puzzle's, with as many large, a method of the same shape, and a difficulty within 10.</summary>
    public Puzzle? Like { get; init; }

    /// <summary>A condition as SQL writes it, such as <c>level = 5 OR solutions = 1</c>.</summary>
    public string? Where { get; init; }

    /// <summary>Only these thirds of what the other criteria give.</summary>
    public IReadOnlyList<Tier>? Tier { get; init; }

    internal QueryRequest ToRequest()
    {
        SetCriteria sets = new()
        {
            EachTile = EachTile?.Numbers,
            Primes = IfOn(Primes),
            Large = Large?.Numbers,
            Contains = TilesOf(Contains, SetCriterionOptions.Contains),
            Without = TilesOf(Without, SetCriterionOptions.Without),
            NoPairs = IfOn(NoPairs),
            Perfect = IfOn(Perfect),
            Solvable = Solvable?.Numbers,
        };
        Criteria criteria = new()
        {
            Sets = sets,
            Unused = IfOn(Unused),
            Like = Like,
            Where = Where is null ? null : WhereClause.Parse(Where),
            Tier = PublicNames.IndexesOf(Tier, Tiers.Names),
        };
        criteria = criteria
            .With(PuzzleFields.Target, Target?.Numbers)
            .With(PuzzleFields.Distance, Distance?.Numbers)
            .With(PuzzleFields.Operations, Ops?.Numbers)
            .With(PuzzleFields.Peak, Peak?.Numbers)
            .With(PuzzleFields.Solutions, Solutions?.Numbers)
            .With(PuzzleFields.Difficulty, Difficulty?.Numbers)
            .With(PuzzleFields.Level, Level?.Numbers)
            .With(PuzzleFields.Technique, PublicNames.IndexesOf(Technique, Techniques.Names))
            .With(PuzzleFields.Chance, Chance?.Numbers)
            .With(PuzzleFields.Strain, Strain?.Numbers)
            .With(PuzzleFields.Tease, Tease?.Numbers)
            .With(PuzzleFields.Themes, PublicNames.IndexesOf(Theme, PuzzleThemes.Names));
        return new QueryRequest(Game?.Choice() ?? GameChoice.Standard, criteria) { Saved = Saved };
    }

    private static bool? IfOn(bool flag) => flag ? true : null;

    private static int[]? TilesOf(IReadOnlyList<int>? tiles, OptionInfo option) =>
        tiles is null or [] ? null : TileList.Of([.. tiles.Select(tile => (long)tile)], option);
}
