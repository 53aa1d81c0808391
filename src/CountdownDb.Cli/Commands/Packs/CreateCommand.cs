using CountdownDb.Cli.Options;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Exports;
using CountdownDb.Files.Printing;
using CountdownDb.Files.Recipes;
using CountdownDb.Files.Writing;
using CountdownDb.Notation;
using CountdownDb.Packs;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;

namespace CountdownDb.Cli.Commands.Packs;

internal sealed class CreateCommand : ToolCommand
{
    public CreateCommand()
        : base("create", "Draw a pack of puzzles that have not been used, save it, and write it out.") =>
        Takes([
            CommonOptions.Text("name", "NAME", "What to call it (default: pack-1, pack-2 and so on)"),
            CommonOptions.Text("title", "TEXT", "The title on each page"),
            CommonOptions.Text("episodes", "N", "How many episodes (default: 5)"),
            CommonOptions.Text("show", "NAME", $"The format: {string.Join(", ", Show.Names)} (default: {Show.Default})", () => Show.Names),
            CommonOptions.Text("rounds", "N", "Numbers rounds in each episode, in place of a show"),
            CommonOptions.Text("picks", "all|one", "all gives each round five puzzles, for 0 to 4 large tiles", () => ["all", "one"]),
            CommonOptions.Text("recipe", "NAME|FILE", $"A recipe file, or one of {string.Join(", ", RecipeFile.BuiltInNames)}", () =>
                RecipeFile.BuiltInNames
            ),
            CommonOptions.Text("seed", "N", "Makes the draw repeatable (default: unpredictable, and recorded)"),
            .. CommonOptions.Criteria(),
            .. CommonOptions.Game(),
            CommonOptions.TimeLimit(),
            .. PackCommands.ExportOptions(),
        ]);

    public override IReadOnlyList<string> Examples =>
        [
            "pack create --name week-1 --episodes 5 --out week-1.pdf",
            "pack create --recipe classroom --copy worksheet --out sheet.pdf",
            "pack create --game primes --each-tile 11.. --ops 5..",
        ];

    public override int Run(Session session)
    {
        WrittenRecipe file = session["recipe"] is { } named ? RecipeFile.Load(named, "", session.Say) : WrittenRecipe.Empty;
        Recipe recipe = Recipe.Resolve(file, session.Option, session.Settings.Catalog);
        long seed = Listing.ReadSeed(session["seed"]);
        using Destination destination = new(session, PackExport.Formats);
        PackExport export = new(destination.Format, session.Option);

        using SearchControl search = session.Search();
        Pack pack = session.Maker(search).Create(session["name"], recipe, seed);
        session.Say(
            $"Saved the pack {InputException.Quote(pack.Name)}: {Plural.Of(recipe.Episodes, "episode")}, {Plural.Of(pack.Puzzles.Count, "puzzle")}, seed {seed}."
        );
        destination.Write(stream => export.Write(stream, pack));
        if (export is { Format: OutputFormat.Pdf, Copy: Copy.Host })
            session.Say(
                $"That is the host's copy. For one with no answers: countdowndb pack export \"{pack.Name}\" --copy contestant --out contestant.pdf"
            );
        return ExitCode.Done;
    }
}
