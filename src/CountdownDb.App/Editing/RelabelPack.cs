using CountdownDb.App.Setup;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Editing;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>New labels for a pack. A null value leaves that label as it is.</summary>
/// <param name="FromEpisode">The episode that the new number and date are for. Earlier ones stay as they are.</param>
internal sealed record LabelChange(string? Name, string? Title, NumberingChange Numbering, int? FromEpisode);

/// <summary>Changes a pack's name, title, episode numbers or dates.</summary>
internal sealed class RelabelPack(Workspace workspace, EditTarget target, LabelChange change) : EditPack(workspace, target)
{
    public override EditedPack Run(SearchControl control) =>
        Save(pack =>
        {
            int from = new SlotFinder(pack).WholeEpisode(change.FromEpisode ?? 1);
            return pack.Relabel(pack.Labels.With(change.Name, change.Title, change.Numbering, from));
        });
}
