using CountdownDb.App.Setup;
using CountdownDb.Ranking;
using CountdownDb.Rules;
using CountdownDb.Store.Results;
using CountdownDb.Worker;

namespace CountdownDb.App.Games;

/// <summary>Ranks the choices of a game's large tiles. It sweeps their sets unless the store already has the totals.</summary>
internal sealed class RankTiles(Workspace workspace, GameChoice game, string tiles)
{
    private readonly TileRanking _ranking = new(workspace.LatestRated(game), Pool.Parse(tiles).Values);

    /// <summary>Returns every choice, in ascending order of its tiles.</summary>
    /// <param name="work">Carries out an order.</param>
    public List<TileChoice> Run(Action<WorkOrder> work)
    {
        if (CensusReader.Finished(workspace.Database, _ranking.Job) is null)
            TakeCensus.Count(workspace, _ranking.Job, recounts: false, work);

        return _ranking.Choices(CensusReader.TotalsByLargeTiles(workspace.Database, _ranking.Job));
    }

    /// <summary>Says where the game's own large tiles stand, or returns null if they are not among the choices.</summary>
    public string? DescribeOwnPlace(List<TileChoice> choices)
    {
        int[] ownTiles = _ranking.OwnTiles;
        if (choices.Find(choice => choice.Tiles.AsSpan().SequenceEqual(ownTiles)) is not { } own)
            return null;

        int place = 1 + choices.Count(choice => choice.PercentAsDealt > own.PercentAsDealt);
        return $"The game's own tiles, {string.Join(' ', own.Tiles)}, are number {place:N0} of {choices.Count:N0}, with {own.PercentAsDealt:0.00}% solvable as dealt.";
    }
}
