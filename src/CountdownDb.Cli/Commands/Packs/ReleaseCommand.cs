using CountdownDb.App.Editing;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Searching;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class ReleaseCommand : ToolCommand
{
    public ReleaseCommand()
        : base("release", "Let a pack's puzzles be drawn again. The pack can still be exported.") =>
        Arguments.Add(PackCommands.NameArgument());

    public override IReadOnlyList<string> Examples => ["pack release week-1"];

    public override int Run(Session session)
    {
        using SearchControl control = session.Search();
        new ReleasePack(session.Workspace, new EditTarget(session.PackName())).Run(control);
        session.Say($"Released {InputException.Quote(session.PackName())}: its puzzles can be drawn again, unless they have aired.");
        return ExitCode.Done;
    }
}
