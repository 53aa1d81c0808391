using CountdownDb.App.Setup;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>Adds episodes by the pack's own recipe, calendar and rules of variety. If the pack changes meanwhile, it draws again.</summary>
internal sealed class ExtendPack(Workspace workspace, EditTarget target, Extent extent) : EditPack(workspace, target)
{
    public override EditedPack Run(SearchControl control)
    {
        // A long pack has a long history, so another core reads that while the pack is opened. The store keeps it for the draw.
        Task history = Task.Run(Workspace.History.Used);
        return RepeatUntilSaved(read =>
        {
            history.GetAwaiter().GetResult();
            return TryExtend(read, control);
        });
    }

    private EditedPack? TryExtend(Pack read, SearchControl control)
    {
        int length = read.LengthAfter(extent);
        if (length == read.Episodes)
            return new EditedPack(read, Change: null);

        read.RequireExtensible(length);
        List<PackPuzzle> drawn;
        using (PackDraw draw = Workspace.NewDraw(control))
            drawn = draw.Continue(read, length);

        return TrySaveDrawn(read, drawn, pack => Extend(pack, drawn));
    }

    private static PackEdit Extend(Pack pack, List<PackPuzzle> drawn)
    {
        PackEdit edit = pack.Extend(drawn);
        return edit with { Warnings = [.. edit.Warnings, .. Variety.Warnings(edit.After, firstEpisode: pack.Episodes + 1)] };
    }
}
