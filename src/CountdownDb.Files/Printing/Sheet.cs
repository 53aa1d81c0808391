using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;

namespace CountdownDb.Files.Printing;

/// <summary>The questions that one pupil gets, numbered from 1.</summary>
/// <param name="Stars">Its ability group, from 1 for the easiest, or 0 if there are no groups.</param>
internal sealed record Sheet(int Number, int Stars, PackPuzzle[] Questions, Phrases Phrases)
{
    // Episodes of a show are too short to be sheets, and are run together.
    private const int MinForEpisode = 6;
    private const int RunTogether = 12;

    /// <summary>The numbers and dates of the pack's episodes.</summary>
    public required Numbering Numbering { get; init; }

    /// <summary>A group is marked with stars, which name no pupil's ability.</summary>
    public string Heading =>
        Phrases["sheet", Number] + (Stars == 0 ? "" : $" {new string('★', Stars)}") + (Days is [] ? "" : $" · {string.Join(" – ", Days)}");

    /// <summary>The sheet's date, or its first and its last. There are none if its episodes have no dates.</summary>
    private string[] Days => [.. new[] { DayOf(Questions[0]), DayOf(Questions[^1]) }.OfType<string>().Distinct()];

    public string[] Rules => Phrases.Rules(Questions, isExact: Questions.All(puzzle => puzzle.Nearest == puzzle.Target));

    /// <summary>Lines to write on: enough for any answer in the key, and the same for each question, so that they give nothing away.</summary>
    public int Lines => Math.Max(2, Questions.Max(puzzle => Answer(puzzle).Length));

    public static Sheet[] Of(Pack pack, Phrases phrases)
    {
        bool isByEpisode =
            pack.Recipe.Groups > 0 || pack.Puzzles.Count / pack.Puzzles.DistinctBy(puzzle => puzzle.Episode).Count() >= MinForEpisode;
        PackPuzzle[][] sheets = isByEpisode
            ? [.. pack.Puzzles.GroupBy(puzzle => puzzle.Episode, (_, puzzles) => puzzles.ToArray())]
            : [.. pack.Puzzles.Chunk(RunTogether)];
        int groups = pack.Recipe.Groups;
        int Number(PackPuzzle[] questions, int index) => isByEpisode ? questions[0].Episode : index + 1;
        int Stars(int episode) => groups > 1 ? SheetGroups.Of(episode - 1, pack.Episodes, groups) + 1 : 0;
        return
        [
            .. sheets.Select(
                (questions, index) =>
                    new Sheet(Number(questions, index), Stars(questions[0].Episode), questions, phrases) { Numbering = pack.Numbering }
            ),
        ];
    }

    /// <summary>A question's own date and its own rules, on a sheet whose questions differ in those.</summary>
    public string? NoteOn(PackPuzzle puzzle)
    {
        string?[] notes = [Days.Length > 1 ? DayOf(puzzle) : null, Phrases.ShareRules(Questions) ? null : Phrases.Departures(puzzle)];
        return string.Join(" · ", notes.OfType<string>()) is { Length: > 0 } note ? note : null;
    }

    public string[] Answer(PackPuzzle puzzle)
    {
        string[] steps = puzzle.Operations == 0 ? [Phrases["is-a-tile", puzzle.Nearest]] : [.. puzzle.MainSteps()];
        return puzzle.Nearest == puzzle.Target ? steps : [.. steps[..^1], $"{steps[^1]} ({Phrases["nearest"]})"];
    }

    private string? DayOf(PackPuzzle puzzle) => Numbering.DateOf(puzzle.Episode) is { } date ? Phrases.Day(date) : null;
}
