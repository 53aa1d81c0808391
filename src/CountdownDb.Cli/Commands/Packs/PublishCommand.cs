using CountdownDb.App.Editing;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Documents.Sites;
using CountdownDb.Files.Writing;
using CountdownDb.Searching;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class PublishCommand : ToolCommand
{
    private static readonly OptionInfo<string> Folder = OutputOptions.Out with { Value = "FOLDER", Help = "The folder of the site" };

    public PublishCommand()
        : base("publish", "Write the days so far as a static site, and mark them as aired.")
    {
        Arguments.Add(PackCommands.NameArgument());
        Takes([Folder, .. SiteOptions.All]);
    }

    public override IReadOnlyList<string> Examples => ["pack publish paper --out site --base-url https://example.org/daily/"];

    public override int Run(Session session)
    {
        string folder = session.Given.Get(Folder) ?? throw new InputException($"Say where the site goes: give {Folder}, with a folder.");
        SiteChoice choice = SiteOptions.Read(session.Given, session.Workspace.Clock);
        PublishPack publish = new(session.Workspace, new EditTarget(session.PackName()), folder, pack => new PackSite(pack, choice));
        using SearchControl control = session.Search();
        EditedPack edited = publish.Run(control);
        session.Say($"{publish.Summary} {edited.Change?.Summary}".TrimEnd());
        session.Warn(edited.Change?.Warnings ?? []);
        return ExitCode.Done;
    }
}
