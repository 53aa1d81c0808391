using CountdownDb.Results;
using CountdownDb.Rules;
using CountdownDb.Solving;

namespace CountdownDb.Queries;

/// <summary>A set, the rules that it is played by, and whatever is already known of it. Its puzzles share this.</summary>
internal sealed class SetFacts(TileSet tiles, SolveRules rules, SetResults? results, CancellationToken cancellation)
{
    private SetSolver? _solver;

    public TileSet Tiles => tiles;

    public SolveRules Rules => rules;

    public SetResults? Results => results;

    public CancellationToken Cancellation => cancellation;

    public SetSolver Solver => _solver ??= SetSolver.For(tiles, rules, cancellation);

    /// <summary>The same facts with a solver of their own, for another thread.</summary>
    public SetFacts Copy() => new(tiles, rules, results, cancellation);
}
