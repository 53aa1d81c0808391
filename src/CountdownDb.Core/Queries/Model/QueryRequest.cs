using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Model;

/// <summary>Which puzzles or sets a user asks about. Its names, of a game, a part or a saved search, have not been looked up yet.</summary>
internal sealed record QueryRequest(GameChoice Game, Criteria Criteria)
{
    /// <summary>Asks for every solvable puzzle of the standard game.</summary>
    public static QueryRequest Any { get; } = new(GameChoice.Standard, Criteria.None);

    /// <summary>The name of a saved search, which gives whatever this request does not.</summary>
    public string? Saved { get; init; }

    public DataSplit? Split { get; init; }

    /// <summary>Returns this request, with another's game and criteria wherever this one gives none.</summary>
    public QueryRequest Over(QueryRequest defaults) => new(Game.Over(defaults.Game), Criteria.Over(defaults.Criteria)) { Split = Split };
}
