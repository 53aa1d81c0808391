using System.CommandLine;
using CountdownDb.App.Games;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;

namespace CountdownDb.Cli.Commands;

internal sealed class DiscardCommand : ToolCommand
{
    private readonly Argument<string> _name = new("name") { Description = "A game or a part, as status lists it" };

    public DiscardCommand()
        : base("discard", "Remove a stored or half-built game or part, and give its space back. Packs are not touched.") =>
        Arguments.Add(_name);

    public override IReadOnlyList<string> Examples => ["discard thirties"];

    public override int Run(Session session)
    {
        DiscardGame discard = new(session.Workspace, session.Parsed.GetRequiredValue(_name));
        session.Say(discard.Summary(discard.Run()));
        return ExitCode.Done;
    }
}
