using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.App.Queries;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Printing;
using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Files.Recipes;
using CountdownDb.Files.Writing;
using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class CreateCommand : ToolCommand
{
    public CreateCommand()
        : base("create", "Draw a pack of puzzles that have not been used, save it, and write it out.") =>
        Takes([
            PackOptions.Name,
            RecipeOptions.Title,
            RecipeOptions.Episodes,
            NumberingOptions.FirstEpisode,
            NumberingOptions.FirstDate,
            NumberingOptions.Days,
            NumberingOptions.Skip,
            RecipeOptions.ShowFormat,
            RecipeOptions.Rounds,
            RecipeOptions.Picks,
            RecipeOptions.Mix,
            RecipeOptions.Order,
            RecipeOptions.Vary,
            PackOptions.Recipe,
            CriterionOptions.Saved,
            PackOptions.Seed,
            InputOptions.Input with
            {
                Help = "A file of puzzles in place of a draw. They keep the file's episodes and dates, or else fill the rounds in order",
            },
            ReadingOptions.Map with
            {
                Value = "tiles=COL,target=COL,episode=COL,date=COL,round=COL",
            },
            PuzzleUsedException.Anyway with
            {
                Help = "Take the file's puzzles even if they have aired or are scheduled",
            },
            .. CriterionOptions.All,
            .. GameOptions.All,
            GameOptions.Model,
            SearchOptions.TimeLimit,
            .. ExportOptions.ToFile,
        ]);

    public override IReadOnlyList<string> Examples =>
        [
            "pack create --name week-1 --episodes 5 --out week-1.pdf",
            "pack create --recipe classroom --copy worksheet --out sheet.pdf",
            "pack create --game primes --each-tile 11.. --ops 5..",
            "pack create --recipe daily --name paper --first-date 2027-01-04",
        ];

    public override int Run(Session session)
    {
        CreatePack create = new(session.Workspace, Request(session));
        using Destination destination = new(session, PackExport.Formats);
        PackExport export = ExportOptions.Read(destination.Format, session.Given);

        session.SayAll(create.Notes);

        // The draw cannot avoid what only such a copy knows to have aired.
        session.SayAll(new RestorePacks(session.Workspace).SetAsideNotices());
        using SearchControl control = session.Search();
        Pack pack = create.Run(control);
        session.Say(
            $"Saved the pack {InputException.Quote(pack.Name)}: {Plural.Of(pack.Episodes, "episode")}, {Plural.Of(pack.Puzzles.Count, "puzzle")}, seed {pack.Seed}."
        );
        if (create.IgnoresMix)
            session.Say("--mix was left out: it applies to games with four large tiles, as the show has.");

        if (pack.TrivialPuzzlesWarning() is { } advice)
            session.Say(advice);

        session.Warn(create.WarningsAbout(pack));
        destination.WritePack(export, pack);
        if (export is { Format: OutputFormat.Pdf, Copy: Copy.Host })
            session.Say(
                $"That is the host's copy. For one with no answers: countdowndb pack export {ShellWord.For(pack.Name) ?? pack.Key} --copy contestant --out contestant.pdf"
            );
        return ExitCode.Done;
    }

    private static PackRequest Request(Session session)
    {
        PackRequest request = PackOptions.Read(session.Given, (recipe, model) => RecipeFile.Load(recipe, model, folder: "", session.Say));
        if (session.Get(InputOptions.Input) is not { } path)
        {
            if (Array.Find<OptionInfo>([ReadingOptions.Map, PuzzleUsedException.Anyway], session.Has) is { } option)
                throw new InputException($"{option.Bare} is for the puzzles of a file: add --input FILE, or leave it out.");

            return request;
        }

        // Here the target is a criterion, and not that of a row which gives none.
        ReadingChoice reading = new(session.Get(ReadingOptions.Map) ?? GivenColumns.None, Target: null);
        QueryResolver resolver = new(session.Workspace);
        GameChoice game = resolver.SpellOut(request.Overrides.Query).Game.Over(resolver.SpellOut(request.Written.Query).Game);
        ReadShortlist shortlist = new(session.Workspace, game, reading);
        return request with
        {
            Given = shortlist.Run(session.Source(path), request, session.Has(PuzzleUsedException.Anyway), session.Cancellation),
        };
    }
}
