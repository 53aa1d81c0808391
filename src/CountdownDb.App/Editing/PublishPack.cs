using CountdownDb.App.Setup;
using CountdownDb.Files.Sites;
using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>
/// Writes a pack's days so far as a static site, and then marks them as aired. In that order, a site that cannot be written leaves the
/// record as it was. If the program is killed in between, the puzzles are still scheduled, so none can be drawn again.
/// </summary>
internal sealed class PublishPack(Workspace workspace, EditTarget target, string folder, Func<Pack, IPackSite> siteOf)
    : EditPack(workspace, target)
{
    /// <summary>A sentence that says what the folder now holds.</summary>
    public string Summary { get; private set; } = "";

    public override EditedPack Run(SearchControl control) => RepeatUntilSaved(read => TryPublish(read, control));

    private EditedPack? TryPublish(Pack read, SearchControl control)
    {
        read.RefuseIfReleased();
        IPackSite site = siteOf(read);
        new SiteFolder(folder, site.Id).Write(site.Files, control.Token);
        Summary = $"The site has {Plural.Of(site.Days.Count, "day")}{(site.Days is [.., var last] ? $", up to {last.Date.Brief()}" : "")}.";

        // A puzzle that was swapped meanwhile is not the one in the folder, so the site is then written again.
        Slot[] published = [.. site.Days.SelectMany(day => day.Rounds).Select(puzzle => puzzle.Slot)];
        return TrySave((pack, _) => pack.IsSameRevisionAs(read) ? pack.Air(published, unaired: []) : null);
    }
}
