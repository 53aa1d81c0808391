using CountdownDb.Notation;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Packs;

/// <summary>The episode of a pack that a request shows, and the state of its tools and notices.</summary>
internal sealed class EpisodeView
{
    // Version 1.0 showed this many episodes on each of its numbered pages.
    private const int EpisodesOnOldPage = 20;

    /// <param name="failure">Why the form that was just sent was turned down, if it was.</param>
    public EpisodeView(RequestInput input, Pack pack, Exception? failure)
    {
        Pack = pack;
        Failure = failure;
        RefusedVerb = failure is null ? null : input.Context.Request.Path.Value!.TrimEnd('/').Split('/')[^1];

        int? numbered = input.Number("number", 1, int.MaxValue) is { } number
            ? pack.EpisodeNumbered(number) ?? throw new InputException($"The pack has no episode {number}: choose another.")
            : null;
        int? page = input.Number("page", 1, ((pack.Episodes - 1) / EpisodesOnOldPage) + 1);
        int? firstOnPage = ((page - 1) * EpisodesOnOldPage) + 1;
        int? nextToAir = pack.Puzzles.FirstOrDefault(puzzle => puzzle.Status == UseStatus.Scheduled)?.Episode;

        // In the form of downloads, that name is for the ticks of the episodes to print.
        int? named =
            RefusedVerb == PackPages.DownloadVerb ? null : input.Number("episode", 1, failure is null ? pack.Episodes : int.MaxValue);

        // A refused form may come from an episode that an undo has since removed.
        named = named > pack.Episodes ? null : named;
        Episode = named ?? numbered ?? firstOnPage ?? nextToAir ?? 1;
        Rounds = pack.Puzzles.Where(puzzle => puzzle.Episode == Episode).ToLookup(puzzle => puzzle.Round);

        OpenRound = input.Number("round", 1, int.MaxValue);
        int? column = input.Number("column", 0, int.MaxValue);
        Open = Rounds[OpenRound ?? 0].FirstOrDefault(puzzle => puzzle.Pick is null || puzzle.Pick == column);
        LastChange = pack.ChangeTo(input.Number("done", 2, int.MaxValue) ?? 0);
        WasAsAsked = input.Number("same", 1, int.MaxValue) == pack.Revision;
        DoneInRound = input.Number("at", 1, int.MaxValue);
        ToPut = input["put"] is { } put ? PuzzleText.ParseWhole(put) : null;
    }

    public Pack Pack { get; }

    /// <summary>The episode that the request names, or else the first that has not completely aired.</summary>
    public int Episode { get; }

    public ILookup<int, PackPuzzle> Rounds { get; }

    /// <summary>The round whose tools are open.</summary>
    public int? OpenRound { get; }

    /// <summary>The puzzle of that round that was chosen.</summary>
    public PackPuzzle? Open { get; }

    /// <summary>Puzzles that could replace the open one, or the reason why there are none.</summary>
    public (List<PackPuzzle> Puzzles, Message? Lack) Offers { get; set; } = ([], null);

    /// <summary>The change that was just made.</summary>
    public PackChange? LastChange { get; }

    /// <summary>Whether a form has just found nothing to change.</summary>
    public bool WasAsAsked { get; }

    public Exception? Failure { get; }

    /// <summary>The verb of the form that was turned down, such as "edit".</summary>
    public string? RefusedVerb { get; }

    public int? DoneInRound { get; }

    /// <summary>A puzzle that the user has brought from another page, to put in a round.</summary>
    public Puzzle? ToPut { get; }

    public bool IsLive => Pack.Released is null;

    public string Path => Links.ToPack(Pack.Key);

    public List<PackChange> ChangesInEffect => field ??= Pack.ChangesInEffect();

    /// <summary>Whether a change is still in effect, and no later change depends on it.</summary>
    public bool CanUndo(PackChange change) => ChangesInEffect.Contains(change) && Pack.ChangeBlocking(change) is null;

    public bool CanChange(int round) => IsLive && Rounds[round].All(puzzle => puzzle.Status == UseStatus.Scheduled);

    public string ToEpisode(int episode) => Links.To(Path, ("episode", $"{episode}"), ("put", ToPut?.Id));

    public string ToTools(Slot slot, int? batch = null) =>
        Links.To(
            Path,
            ("episode", $"{slot.Episode}"),
            ("round", $"{slot.Round}"),
            ("column", slot.Pick?.ToString(provider: null)),
            ("batch", batch?.ToString(provider: null))
        ) + $"#round-{slot.Round}";
}
