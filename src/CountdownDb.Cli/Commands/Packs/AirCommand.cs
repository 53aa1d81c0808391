using CountdownDb.App.Editing;
using CountdownDb.App.Options;
using CountdownDb.Cli.Running;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class AirCommand()
    : EditingCommand("air", "Record what was broadcast. Picks that were not called may be drawn again.", EditOptions.Air)
{
    public override IReadOnlyList<string> Examples => ["pack air week-1 --episode 1"];

    protected override EditPack Edit(Session session) => new AirRounds(session.Workspace, session.PackName(), session.Option);
}
