namespace CountdownDb.Rules;

/// <summary>The rules for puzzles that a user brings: those of a game, and two more that only a single puzzle can have.</summary>
internal sealed record RulesChoice(GameChoice Game, int? MaxUsed = null, IReadOnlyList<int>? Locked = null)
{
    /// <summary>The choice is applied again, since to a game "all tiles" is its size, and a puzzle may have another.</summary>
    public SolveRules In(Game game) => new(Game.ApplyTo(game.Rules)) { MaxUsed = MaxUsed ?? Limits.PuzzleTiles, Locked = Locked ?? [] };
}
