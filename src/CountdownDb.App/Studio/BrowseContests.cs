using CountdownDb.App.Setup;
using CountdownDb.Packs.Contests;
using CountdownDb.Store.Contests;

namespace CountdownDb.App.Studio;

/// <summary>Lists the studio's games, opens one, and deletes one.</summary>
internal sealed class BrowseContests(Workspace workspace)
{
    private const int MostListed = 30;

    public List<SavedContest> Latest() => workspace.Contests.List(MostListed);

    public Contest Open(long id) => workspace.Contests.Get(id);

    public Contest OfBoard(string key) => workspace.Contests.OfBoard(key);

    public void Delete(long id) => workspace.Contests.Delete(id, _ => { });
}
