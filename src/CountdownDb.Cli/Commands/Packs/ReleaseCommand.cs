using CountdownDb.App.Packs;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class ReleaseCommand : ToolCommand
{
    public ReleaseCommand()
        : base("release", "Let a pack's puzzles be drawn again. The pack can still be exported.") =>
        Arguments.Add(PackCommands.NameArgument());

    public override IReadOnlyList<string> Examples => ["pack release week-1"];

    public override int Run(Session session)
    {
        new ReleasePack(session.Workspace).Run(session.PackName());
        session.Say(
            $"Released {InputException.Quote(session.PackName())}: its puzzles can be drawn again, unless they were imported as aired."
        );
        return ExitCode.Done;
    }
}
