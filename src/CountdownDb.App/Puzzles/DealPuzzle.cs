using CountdownDb.App.Setup;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.App.Puzzles;

/// <summary>Deals one puzzle at random, for a casual round. It never gives away one that is waiting in a pack.</summary>
internal sealed class DealPuzzle(Workspace workspace, Func<string, string?> valueOf)
{
    public Puzzle Run(SearchControl search)
    {
        UsedPuzzles used = workspace.History.Used();
        Criteria criteria = Criteria.Read(valueOf);
        Game game = workspace.GameFrom(valueOf);
        using IStoredGame stored = workspace.Games.Open(game);
        IEnumerable<PuzzleRecord> drawn = new PuzzleFinder(game, criteria, stored, search).Shuffled(Shuffle.NewSeed(), 1);
        return drawn.Select(record => record.Puzzle).FirstOrDefault(puzzle => !used.Contains(puzzle.Set, puzzle.Target))
            ?? throw new InputException(new EmptyResult(workspace.Catalog, game, criteria, stored, search).Explain("puzzle"));
    }
}
