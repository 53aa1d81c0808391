using CountdownDb.Queries.Model;

namespace CountdownDb.Queries.Planning;

/// <summary>Everything that a store has of one game: the whole game, and its parts. A part is opened only when a plan needs it.</summary>
/// <param name="listParts">Lists the parts whose results are complete, the smallest first.</param>
internal sealed class GameSources(IStoredGame whole, Func<List<GamePart>> listParts, Func<GamePart, IStoredGame> openPart) : IDisposable
{
    private readonly Dictionary<string, IStoredGame> _openParts = [];

    /// <summary>The whole game, of which nothing may be stored yet.</summary>
    public IStoredGame Whole => whole;

    public IReadOnlyList<GamePart> Parts => field ??= listParts();

    public IStoredGame Open(GamePart part)
    {
        if (!_openParts.TryGetValue(part.Key, out IStoredGame? stored))
        {
            stored = openPart(part);
            _openParts.Add(part.Key, stored);
        }

        return stored;
    }

    public void Dispose()
    {
        foreach (IStoredGame part in _openParts.Values)
            part.Dispose();
        whole.Dispose();
    }
}
