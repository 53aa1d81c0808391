using CountdownDb.Files.Printing;
using CountdownDb.Packs.Model;

namespace CountdownDb.Documents.Slides;

/// <summary>
/// A pack as slides: one to open each episode, a board for each round, and in the host's deck its working. With all picks a
/// round begins with its calls, each of which leads to its board, and from there on to the next round.
/// </summary>
internal sealed class PackSlides(Pack pack, bool isForHost, Phrases phrases)
{
    // Each slide is a part of the file, and the library takes ever longer to add one.
    private const int MaxPuzzles = 3_500;

    private readonly List<Slide> _slides = [];

    private int SlidesPerPuzzle => isForHost ? 2 : 1;

    public static void Write(Stream output, Pack pack, bool isForHost, Phrases phrases, CancellationToken cancellation)
    {
        if (pack.Puzzles.Count > MaxPuzzles)
            throw new InputException(
                $"A deck holds at most {MaxPuzzles:N0} puzzles, and these are {pack.Puzzles.Count:N0}: export some episodes at a time."
            );
        Deck.Write(output, phrases.TitleOf(pack), phrases.Code, new PackSlides(pack, isForHost, phrases).All(), cancellation);
    }

    private List<Slide> All()
    {
        foreach (IGrouping<int, PackPuzzle> episode in pack.Puzzles.GroupBy(puzzle => puzzle.Episode))
        {
            string[]? notes = isForHost
                ? [$"Host's copy: it has the answers. Pack {pack.Name}.", phrases["revision", pack.Revision]]
                : null;
            _slides.Add(new Slide(Layout.Opening, [phrases.TitleOf(pack), phrases.Heading(pack, episode.Key)], notes));
            foreach (IGrouping<int, PackPuzzle> round in episode.GroupBy(puzzle => puzzle.Round))
                AddRound([.. round]);
        }

        // The last round's calls need somewhere to lead.
        if (pack.HasAllPicks)
            _slides.Add(new Slide(Layout.Opening, [phrases.TitleOf(pack), phrases["end"]]));
        return _slides;
    }

    private void AddRound(PackPuzzle[] calls)
    {
        Content? onward = null;
        if (pack.HasAllPicks)
        {
            int first = _slides.Count + 1;
            IEnumerable<Content> links = calls.Select(
                (puzzle, index) => new Content([phrases.Pick(puzzle.Pick!.Value)], first + (index * SlidesPerPuzzle))
            );
            _slides.Add(new Slide(Layout.Calls(calls.Length), [phrases["round", calls[0].Round], phrases["how-many-large"], .. links]));
            onward = new Content([$"{phrases["next-round"]} ›"], first + (calls.Length * SlidesPerPuzzle));
        }

        foreach (PackPuzzle puzzle in calls)
            AddPuzzle(puzzle, onward);
    }

    private void AddPuzzle(PackPuzzle puzzle, Content? onward)
    {
        Content[] board = [phrases.Heading(puzzle), $"{puzzle.Target}", .. puzzle.Dealt.Select(tile => (Content)$"{tile}")];
        int tiles = puzzle.Dealt.Count;
        int digits = $"{puzzle.Tiles.Span[^1]}".Length;
        Content? rules = phrases.Departures(puzzle) is { } departures ? departures : default(Content);

        // The host needs the hints while the board is up, so both slides have the notes.
        string[]? notes = isForHost ? [.. NotesOn(puzzle).OfType<string>()] : null;
        _slides.Add(new Slide(Layout.Board(tiles, digits), [.. board, rules, isForHost ? null : onward], notes));
        if (isForHost)
        {
            Content working = new([.. puzzle.MainSteps()]);
            Content? note = puzzle.ImpossibleWarning() is { } impossible ? impossible : default(Content);
            _slides.Add(new Slide(Layout.Working(tiles, digits), [.. board, working, onward, note], notes));
        }
    }

    private IEnumerable<string?> NotesOn(PackPuzzle puzzle) =>
        [
            pack.RepeatWarning(puzzle),
            puzzle.ImpossibleWarning(),
            puzzle.Facts(),
            .. puzzle.Hints.Select((hint, index) => $"Hint {index + 1}: {hint}"),
            puzzle.Interest?.Lesson,
            puzzle.Interest?.Expected(),
            $"Method: {puzzle.Equation(puzzle.Method ?? puzzle.Expression)}",
            puzzle.Method is not null && Wording.OtherShortest(puzzle.Expression, puzzle.Method) is { } shortest
                ? $"Shortest: {puzzle.Equation(shortest)}"
                : null,
        ];
}
