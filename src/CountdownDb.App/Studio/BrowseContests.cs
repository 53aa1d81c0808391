using CountdownDb.App.Setup;
using CountdownDb.Packs.Contests;
using CountdownDb.Store.Contests;

namespace CountdownDb.App.Studio;

/// <summary>Lists the studio's games, opens one, and deletes one.</summary>
internal sealed class BrowseContests(Workspace workspace)
{
    private const int MaxListed = 30;

    public List<SavedContest> Latest() => workspace.Contests.List(MaxListed);

    public Contest Open(long id) => workspace.Contests.Get(id);

    public Contest OfBoard(string key) => workspace.Contests.OfBoard(key);

    /// <param name="seen">The version that the user was looking at. A game that has been played on since then is kept.</param>
    public void Delete(long id, int? seen) => workspace.Contests.Delete(id, contest => HostContest.RefuseIfChanged(contest, seen));
}
