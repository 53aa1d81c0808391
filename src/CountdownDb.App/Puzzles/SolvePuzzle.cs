using CountdownDb.App.Setup;
using CountdownDb.EveryTarget;
using CountdownDb.OneTarget;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.App.Puzzles;

/// <summary>Solves a puzzle that the user brings, and judges answers to it.</summary>
/// <param name="game">The game gives the range of targets, and any results that are already known.</param>
internal sealed class SolvePuzzle(Workspace workspace, Game game, SolveRules rules)
{
    public Game Game => game;

    public SolveRules Rules => rules;

    /// <summary>Creates a solver for the chosen game and rules.</summary>
    public static SolvePuzzle From(Workspace workspace, RulesChoice choice)
    {
        Game game = workspace.ResolveScope(choice.Game).Game;
        return new SolvePuzzle(workspace, game, choice.In(game));
    }

    /// <inheritdoc cref="QueryCost.IsInstantToSolve"/>
    public bool IsInstant(Puzzle puzzle) => QueryCost.IsInstantToSolve(puzzle.Set.Count, rules);

    /// <summary>Returns the puzzle's record. Its fields are worked out as they are read, unless the cached game has them.</summary>
    public PuzzleRecord Solve(Puzzle puzzle, CancellationToken cancellation)
    {
        SolveRules own = rules.For(puzzle.Set.Count);
        TargetSearch.RequireAnswer(puzzle.Set, own);
        bool isOfGame = game.Plays(puzzle.Set, own) && game.Targets.Contains(puzzle.Target);
        SetResults? known = isOfGame ? workspace.Games.InMemory(game)?.Find(puzzle.Set) : null;
        return new PuzzleRecord(new SetFacts(puzzle.Set, own, known, cancellation) { Game = game }, puzzle.Target);
    }

    public IEnumerable<PuzzleRecord> SolveEach(TileSet tiles, NumberRange targets, bool withAnalysis, CancellationToken cancellation) =>
        PuzzleBatch.WholeRange(tiles, targets, rules.For(tiles.Count), withAnalysis, cancellation, game);

    /// <summary>Judges one answer, or the answer of each contestant in a round.</summary>
    public CheckRecord[] Judge(Puzzle puzzle, IReadOnlyList<string> answers, CancellationToken cancellation) =>
        CheckRecord.Round(Solve(puzzle, cancellation), answers);
}
