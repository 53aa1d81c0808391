using CountdownDb.App.Options;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class ExtendCommand()
    : EditingCommand("extend", "Add episodes by the pack's own recipe and calendar, with no repeats.", EditOptions.Extend)
{
    public override IReadOnlyList<string> Examples => ["pack extend week-1 --episodes 5", "pack extend paper --until 2027-01-31"];
}
