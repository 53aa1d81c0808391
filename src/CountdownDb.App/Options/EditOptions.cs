using CountdownDb.App.Editing;
using CountdownDb.App.Setup;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.App.Options;

/// <summary>One kind of change to a pack: the options that it takes, and a function that turns them into the change.</summary>
internal sealed record ChangeOptions(IReadOnlyList<OptionInfo> Options, Func<Workspace, EditTarget, OptionValues, EditPack> Bind)
{
    public EditPack Read(Workspace workspace, string pack, OptionValues given) =>
        Bind(workspace, EditOptions.ReadTarget(pack, given), given);
}

/// <summary>The options that change a pack.</summary>
internal static class EditOptions
{
    public static OptionInfo<int?> Revision { get; } =
        OptionInfo.Number("revision", "The revision that you saw: refuse if someone has changed the same thing since", 1, int.MaxValue);

    /// <summary>The puzzle is kept as text and parsed later, since its target may be given by another option.</summary>
    public static OptionInfo<string> Puzzle { get; } =
        OptionInfo.Text("puzzle", "TEXT", "The puzzle, as its id or as typed") with
        {
            Label = "Tiles and target",
            Example = "25 50 75 100 3 6 → 952",
        };

    public static OptionInfo<bool?> Imported { get; } =
        OptionInfo.Flag("imported", "Only the rounds that an imported log lists in their own episode or on their own date");

    public static OptionInfo<int?> Change { get; } =
        OptionInfo.Number(
            "change",
            "Take back the change that made this revision, and leave later ones (default: the last)",
            1,
            int.MaxValue
        );

    public static OptionInfo<int?> FromEpisode { get; } =
        PlaceOptions.Episode with
        {
            Name = "from-episode",
            Help = "Take this episode as the first: later ones follow it, and earlier ones stay as they are",
            Label = "Change from episode",
        };

    public static ChangeOptions Labels =>
        new(
            [
                PackOptions.Name with
                {
                    Help = "A new name",
                },
                RecipeOptions.Title,
                NumberingOptions.FirstEpisode with
                {
                    Help = "The first episode's number",
                },
                NumberingOptions.FirstDate with
                {
                    Help = "The first episode's date, or none; the rest follow on the pack's days",
                },
                NumberingOptions.Days with
                {
                    Help = "The days on which episodes fall, such as tue,thu, mon-fri or all",
                },
                NumberingOptions.Skip with
                {
                    Help = "More dates with no episode; none clears those that it has",
                },
                FromEpisode,
                Revision,
            ],
            (workspace, target, given) =>
                new RelabelPack(
                    workspace,
                    target,
                    new(given.Get(PackOptions.Name), given.Get(RecipeOptions.Title), NumberingOptions.Read(given), given.Get(FromEpisode))
                )
        );

    public static ChangeOptions Swap =>
        new(
            [
                WithDefault(PlaceOptions.Episode, "1"),
                PlaceOptions.Round,
                PlaceOptions.Pick,
                SearchOptions.Seed with
                {
                    Help = "The seed of the draw (default: the pack's)",
                    ApiHelp = "The seed of the draw (default: the pack's)",
                },
                Revision,
            ],
            (workspace, target, given) => new SwapRound(workspace, target, PlaceOptions.Read(given), given.Get(SearchOptions.Seed))
        );

    public static ChangeOptions Set =>
        new(
            [PlaceOptions.Episode, PlaceOptions.Round, PlaceOptions.Pick, ReadingOptions.Target, PuzzleUsedException.Anyway, Revision],
            (workspace, target, given) =>
                new SetPuzzle(workspace, target, PlaceOptions.Read(given), ReadPuzzle(given, workspace.Catalog.Standard))
        );

    public static ChangeOptions Move =>
        new(
            [PlaceOptions.Episode, PlaceOptions.Round, PlaceOptions.ToEpisode, PlaceOptions.ToRound, Revision],
            (workspace, target, given) =>
                new MoveRound(
                    workspace,
                    target,
                    PlaceOptions.Read(given),
                    new(given.Get(PlaceOptions.ToEpisode), given.Get(PlaceOptions.ToRound))
                )
        );

    public static ChangeOptions Extend =>
        new([Extending.Episodes, Extending.Until, Revision], (workspace, target, given) =>
            new ExtendPack(workspace, target, new Extent(given.Get(Extending.Episodes), given.Get(Extending.Until)))
        );

    public static ChangeOptions Undo =>
        new([Revision, Change], (workspace, target, given) => new UndoChange(workspace, target, given.Get(Change)));

    public static ChangeOptions Air =>
        new(
            [
                WithDefault(PlaceOptions.Episode, "all"),
                WithDefault(PlaceOptions.Round, "all"),
                PlaceOptions.Pick with
                {
                    Help = "In a pack with all picks, how many large tiles were called",
                },
                Imported,
                Revision,
            ],
            (workspace, target, given) => new AirRounds(workspace, target, PlaceOptions.Read(given), given.IsOn(Imported))
        );

    public static ChangeOptions Release => new([], (workspace, target, _) => new ReleasePack(workspace, target));

    public static EditTarget ReadTarget(string pack, OptionValues given) => new(pack, given.Get(Revision));

    private static OptionInfo WithDefault(OptionInfo option, string defaultValue) =>
        option with
        {
            Help = $"{option.Help} (default: {defaultValue})",
        };

    private static GivenPuzzle ReadPuzzle(OptionValues given, Game game)
    {
        string text = given.Get(Puzzle) ?? throw new InputException("Give the puzzle, as in '25 50 75 100 3 6 -> 952'.");
        Puzzle puzzle = PuzzleText.ParseWhole(text, given.Get(ReadingOptions.Target), game);
        return new GivenPuzzle(puzzle, DealtOrder.AsTyped(puzzle, text), given.IsOn(PuzzleUsedException.Anyway));
    }
}
