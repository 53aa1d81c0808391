using CountdownDb.App.History;
using CountdownDb.App.Options;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Notation;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class ForgetCommand : ToolCommand
{
    public ForgetCommand()
        : base("forget", "Remove what an import recorded: all of it, or one puzzle.")
    {
        Arguments.Add(PuzzleInput.WholeArgument());
        Takes(HistoryOptions.Import);
    }

    public override IReadOnlyList<string> Examples => ["pack forget --import 1"];

    public override int Run(Session session)
    {
        ForgetAired forget = new(session.Workspace);
        session.Say(
            (session.Get(HistoryOptions.Import), session.GivenWithPuzzle().Get(EditOptions.Puzzle)) switch
            {
                ({ } number, null) => forget.ForgetImport(number),
                (null, { } puzzle) => forget.ForgetPuzzle(PuzzleText.ParseWhole(puzzle)),
                _ => throw new InputException("Give either a puzzle or --import N: 'pack imports' shows the numbers."),
            }
        );
        return ExitCode.Done;
    }
}
