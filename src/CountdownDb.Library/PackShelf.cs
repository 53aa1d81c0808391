using CountdownDb.App.Editing;
using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.App.Setup;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Store.Opening;

namespace CountdownDb;

/// <summary>
/// The packs of a store. A change takes the pack as it was read, and returns it as it now is. If someone else has changed
/// the same thing in between, it is refused with <see cref="ProblemCode.ChangedMeanwhile"/>.
/// </summary>
public sealed class PackShelf
{
    private static readonly CSharpVoice EditVoice = new(
        "anyway",
        "episode",
        "episodes",
        "until",
        "round",
        "pick",
        "seed",
        "change",
        "from-episode",
        "name",
        "title"
    );

    private readonly Caller _caller;

    internal PackShelf(Caller caller) => _caller = caller;

    /// <summary>Draws puzzles that have never been used, proves their answers, and saves them as a pack.</summary>
    public EpisodePack Create(PackRecipe recipe, CancellationToken cancellationToken = default) =>
        _caller.Run(
            (workspace, control) =>
            {
                CreatePack create = new(workspace, recipe.Request(workspace.Log.Inform));
                Pack pack = create.Run(control);
                return new EpisodePack(pack, [.. create.Notes.Select(note => note.In(CSharpVoice.Default)), .. create.WarningsAbout(pack)]);
            },
            cancellationToken
        );

    /// <summary>Does what <see cref="Create"/> does, on another thread.</summary>
    public Task<EpisodePack> CreateAsync(PackRecipe recipe, CancellationToken cancellationToken = default) =>
        Background.RunAsync(() => Create(recipe, cancellationToken), cancellationToken);

    /// <summary>Every pack, the oldest first, each read as it is reached.</summary>
    public IEnumerable<EpisodePack> All() =>
        _caller.Run((workspace, _) => new BrowsePacks(workspace).All(), CancellationToken.None).Select(pack => Get(pack.Key));

    /// <summary>One pack, by its name or its key.</summary>
    public EpisodePack Get(string name) =>
        _caller.Run((workspace, _) => Read(new BrowsePacks(workspace).Open(name)), CancellationToken.None);

    /// <summary>Changes whichever of the name, the title and the schedule are given.</summary>
    /// <param name="pack">The pack as it was read.</param>
    /// <param name="name">A new name.</param>
    /// <param name="title">A new title.</param>
    /// <param name="schedule">New numbers or dates.</param>
    /// <param name="fromEpisode">The episode that the schedule takes as the first. Earlier ones stay as they are.</param>
    public EpisodePack Edit(
        EpisodePack pack,
        string? name = null,
        string? title = null,
        PackSchedule? schedule = null,
        int fromEpisode = 1
    ) =>
        Change(pack, (workspace, target) =>
            new RelabelPack(workspace, target, new(name, title, schedule?.Change() ?? NumberingChange.None, fromEpisode))
        );

    /// <summary>Replaces a round, or one pick of it, with another of like difficulty that meets the same criteria.</summary>
    public EpisodePack Swap(EpisodePack pack, RoundPlace place, long? seed = null, CancellationToken cancellationToken = default)
    {
        SearchOptions.Seed.Check(seed);
        return Change(pack, (workspace, target) => new SwapRound(workspace, target, ChoiceOf(place), seed), cancellationToken);
    }

    /// <summary>Does what <see cref="Swap"/> does, on another thread.</summary>
    public Task<EpisodePack> SwapAsync(
        EpisodePack pack,
        RoundPlace place,
        long? seed = null,
        CancellationToken cancellationToken = default
    ) => Background.RunAsync(() => Swap(pack, place, seed, cancellationToken), cancellationToken);

    /// <summary>Puts a puzzle of your own choosing in a round. One that has aired or is scheduled is refused, unless it is to go in anyway.</summary>
    public EpisodePack Set(
        EpisodePack pack,
        RoundPlace place,
        Puzzle puzzle,
        bool anyway = false,
        CancellationToken cancellationToken = default
    ) =>
        Change(
            pack,
            (workspace, target) => new SetPuzzle(workspace, target, ChoiceOf(place), new(puzzle, DealtOrder.Of(puzzle), anyway)),
            cancellationToken
        );

    /// <summary>Does what <see cref="Set"/> does, on another thread.</summary>
    public Task<EpisodePack> SetAsync(
        EpisodePack pack,
        RoundPlace place,
        Puzzle puzzle,
        bool anyway = false,
        CancellationToken cancellationToken = default
    ) => Background.RunAsync(() => Set(pack, place, puzzle, anyway, cancellationToken), cancellationToken);

    /// <summary>Adds episodes by the pack's own recipe, calendar and rules of variety. Give a number of episodes or a last date.</summary>
    public EpisodePack Extend(
        EpisodePack pack,
        int? episodes = null,
        DateOnly? until = null,
        CancellationToken cancellationToken = default
    ) =>
        Change(
            pack,
            (workspace, target) =>
            {
                Extending.Episodes.Check(episodes);
                return new ExtendPack(workspace, target, new Extent(episodes, until));
            },
            cancellationToken
        );

    /// <summary>Does what <see cref="Extend"/> does, on another thread.</summary>
    public Task<EpisodePack> ExtendAsync(
        EpisodePack pack,
        int? episodes = null,
        DateOnly? until = null,
        CancellationToken cancellationToken = default
    ) => Background.RunAsync(() => Extend(pack, episodes, until, cancellationToken), cancellationToken);

    /// <summary>Exchanges two rounds.</summary>
    public EpisodePack Move(EpisodePack pack, RoundPlace place, RoundPlace other) =>
        Change(pack, (workspace, target) => new MoveRound(workspace, target, ChoiceOf(place), ChoiceOf(other)));

    /// <summary>Records a broadcast: of the whole pack, of one episode, or of one round. With all picks, give the round and the pick that was called.</summary>
    public EpisodePack Air(EpisodePack pack, int? episode = null, int? round = null, int? pick = null) =>
        Change(pack, (workspace, target) => new AirRounds(workspace, target, new PlaceChoice(episode, round, pick), onlyImported: false));

    /// <summary>Takes back the last change that still stands, or the one that made a given revision.</summary>
    public EpisodePack Undo(EpisodePack pack, int? change = null) =>
        Change(pack, (workspace, target) => new UndoChange(workspace, target, change));

    /// <summary>Lets the pack's puzzles be drawn again, except those that have aired.</summary>
    public EpisodePack Release(EpisodePack pack) => Change(pack, (workspace, target) => new ReleasePack(workspace, target));

    private static EpisodePack Read(Pack pack) => new(pack, pack.SharedNumberWarnings());

    private static PlaceChoice ChoiceOf(RoundPlace place) => new(place.Episode, place.Round, place.Pick);

    private EpisodePack Change(EpisodePack pack, Func<Workspace, EditTarget, EditPack> edit, CancellationToken cancellation = default)
    {
        EditedPack edited = _caller.Run(
            (workspace, control) => edit(workspace, new EditTarget(pack.Key, pack.Revision)).Run(control),
            cancellation,
            EditVoice
        );
        return new EpisodePack(edited.Pack, edited.Warnings);
    }
}
