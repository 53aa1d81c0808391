using CountdownDb.App.Setup;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.App.Puzzles;

/// <summary>Deals one puzzle at random, for a casual round. It never gives away one that is waiting in a pack.</summary>
internal sealed class DealPuzzle(Workspace workspace, Func<string, string?> valueOf)
{
    /// <summary>More puzzles to pass over, such as those that a game has had.</summary>
    public IReadOnlyCollection<Puzzle> Except { get; init; } = [];

    /// <summary>The steps that make a puzzle worth playing with so many tiles.</summary>
    public static int WorthwhileSteps(int tiles) => Math.Clamp(tiles - 2, 0, TrivialPuzzles.FewestSteps);

    public Puzzle Run(SearchControl search)
    {
        Game game = workspace.GameFrom(valueOf);
        Criteria criteria = Criteria.Read(name => name == "unused" ? "true" : valueOf(name), workspace.History.Used);
        using IStoredGame stored = workspace.Games.Open(game);

        Puzzle? Draw(Criteria wanted) =>
            new PuzzleFinder(game, wanted, stored, search)
                .Shuffled(Shuffle.NewSeed(), 1)
                .Select(record => record.Puzzle)
                .FirstOrDefault(puzzle => !Except.Contains(puzzle));

        return (criteria.Operations is null ? Draw(criteria.With("ops", $"{WorthwhileSteps(game.Size)}..")) : null)
            ?? Draw(criteria)
            ?? throw new InputException(new EmptyResult(workspace.Catalog, game, criteria, stored, search).Explain("puzzle"));
    }
}
