using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;

namespace CountdownDb;

/// <summary>A place in a pack.</summary>
/// <param name="Episode">Counting from 1.</param>
/// <param name="Round">As the show numbers its rounds, such as 3, 6, 9 and 14.</param>
/// <param name="Pick">In a pack with all picks, the number of large tiles. Null is the whole round.</param>
public sealed record RoundPlace(int Episode, int Round, int? Pick = null);

/// <summary>What has become of a pack's puzzle.</summary>
public enum RoundStatus
{
    /// <summary>It is waiting to air.</summary>
    Scheduled,

    /// <summary>It has been broadcast.</summary>
    Aired,

    /// <summary>It may be drawn again, since another pick was called or the pack was released.</summary>
    Freed,

    /// <summary>It is waiting, but has aired elsewhere, so it should be swapped.</summary>
    Clash,
}

/// <summary>A puzzle in its place in a pack. Its answers were proved before it was saved, and never change.</summary>
public sealed class PackRound
{
    private readonly Pack _pack;
    private readonly PackPuzzle _puzzle;

    internal PackRound(Pack pack, PackPuzzle puzzle)
    {
        _pack = pack;
        _puzzle = puzzle;
    }

    /// <summary>Where it stands in the pack.</summary>
    public RoundPlace Place => new(_puzzle.Episode, _puzzle.Round, _puzzle.Pick);

    /// <summary>The number that its episode airs under.</summary>
    public int Number => _pack.Numbering.NumberOf(_puzzle.Episode);

    /// <summary>Its episode's date, if that has one.</summary>
    public DateOnly? Date => _pack.Numbering.DateOf(_puzzle.Episode);

    /// <summary>Whether it has aired.</summary>
    public RoundStatus Status =>
        _pack.StatusOf(_puzzle) switch
        {
            UseStatus.Scheduled => RoundStatus.Scheduled,
            UseStatus.Aired => RoundStatus.Aired,
            UseStatus.Clash => RoundStatus.Clash,
            _ => RoundStatus.Freed,
        };

    /// <inheritdoc cref="RatedPuzzle.Puzzle"/>
    public Puzzle Puzzle => _puzzle.Puzzle;

    /// <summary>The tiles in the order that they go on the board.</summary>
    public IReadOnlyList<int> Dealt => _puzzle.Dealt;

    /// <inheritdoc cref="RatedPuzzle.Nearest"/>
    public int Nearest => _puzzle.Nearest;

    /// <inheritdoc cref="RatedPuzzle.Expression"/>
    public string Expression => _puzzle.Expression;

    /// <inheritdoc cref="RatedPuzzle.Steps"/>
    public IReadOnlyList<string> Steps => _puzzle.Steps;

    /// <inheritdoc cref="RatedPuzzle.Method"/>
    public string? Method => _puzzle.Method;

    /// <inheritdoc cref="RatedPuzzle.MethodSteps"/>
    public IReadOnlyList<string> MethodSteps => _puzzle.MethodSteps;

    /// <inheritdoc cref="RatedPuzzle.Strain"/>
    public int? Strain => _puzzle.Strain;

    /// <inheritdoc cref="RatedPuzzle.Themes"/>
    public IReadOnlyList<Theme> Themes => PublicNames.ThemesOf(_puzzle.Interest?.Themes);

    /// <inheritdoc cref="RatedPuzzle.Hints"/>
    public IReadOnlyList<string> Hints => _puzzle.Hints;

    /// <inheritdoc cref="RatedPuzzle.Difficulty"/>
    public int? Difficulty => _puzzle.Difficulty;

    /// <inheritdoc cref="RatedPuzzle.Level"/>
    public int? Level => _puzzle.Level;

    /// <inheritdoc cref="RatedPuzzle.Chance"/>
    public int? Chance => _puzzle.Chance;
}
