using CountdownDb.Notation;
using CountdownDb.Packs.Model;

namespace CountdownDb.Packs.Choosing;

/// <summary>
/// The rules that keep a season varied: no shape twice in an episode, no technique in more than half of its rounds, and no target
/// again soon. In a pack with all picks, shapes and techniques are counted separately for each pick.
/// </summary>
internal sealed class Variety(SavedRecipe recipe)
{
    public const int TargetGap = 20;

    private const int MaxListed = 8;

    private readonly Dictionary<(int Episode, int? Pick), Dictionary<int, (string? Technique, string? Shape)>> _episodes = [];
    private readonly Dictionary<int, List<Slot>> _slotsOfTarget = [];

    // A weekday's narrow criteria leave only two common techniques, so half of an odd number of rounds is then rounded up.
    private readonly int _mostOfTechnique = Math.Max(1, (recipe.RoundCount + (recipe.HasWeekdays ? 1 : 0)) / 2);

    /// <summary>Returns a warning for each rule of variety that the pack should keep and does not.</summary>
    /// <param name="firstEpisode">Lapses in earlier episodes are not reported.</param>
    public static IEnumerable<string> Warnings(Pack pack, int firstEpisode = 1)
    {
        if (!pack.Recipe.Varies)
            return [];

        Variety variety = new(pack.Recipe);
        (PackPuzzle Puzzle, string? Shape)[] all =
        [
            .. pack.Puzzles.Where(puzzle => puzzle.Episode >= firstEpisode - TargetGap).Select(puzzle => (puzzle, puzzle.Shape)),
        ];
        foreach ((PackPuzzle puzzle, string? shape) in all)
            variety.Record(puzzle.Slot, puzzle.Target, puzzle.Technique, shape);

        string? Sentence(string lapse, Func<PackPuzzle, string?, bool> has)
        {
            string[] episodes =
            [
                .. all.Where(one => one.Puzzle.Episode >= firstEpisode && has(one.Puzzle, one.Shape))
                    .Select(one => $"{pack.Numbering.NumberOf(one.Puzzle.Episode)}")
                    .Distinct(),
            ];
            if (episodes.Length == 0)
                return null;

            string noun = episodes.Length == 1 ? "episode" : "episodes";
            return $"The pack is not varied throughout: {lapse} in {noun} {Plural.List(episodes, MaxListed)}.";
        }
        string?[] sentences =
        [
            Sentence("two methods have the same shape", (puzzle, shape) => variety.RepeatsShape(puzzle.Slot, shape)),
            Sentence("one technique has more than half of the rounds", (puzzle, _) =>
                variety.OverusesTechnique(puzzle.Slot, puzzle.Technique)
            ),
            Sentence($"a target comes twice within {TargetGap} episodes", (puzzle, _) => variety.RepeatsTarget(puzzle.Slot, puzzle.Target)),
        ];
        return sentences.OfType<string>();
    }

    /// <summary>Records the puzzle in a slot. If it replaces another, the old puzzle's target still counts as recent.</summary>
    public void Record(Slot slot, int target, string? technique, string? shape)
    {
        _episodes.TryAdd((slot.Episode, slot.Pick), []);
        _episodes[(slot.Episode, slot.Pick)][slot.Round] = (technique, shape);
        _slotsOfTarget.TryAdd(target, []);
        _slotsOfTarget[target].Add(slot);
    }

    public bool RepeatsShape(Slot slot, string? shape) =>
        shape is not null && OtherRoundsOfEpisode(slot).Any(other => other.Shape == shape);

    // Whether the technique would fill more than half of the episode. In an episode of one round it never does.
    public bool OverusesTechnique(Slot slot, string? technique) =>
        technique is not null && OtherRoundsOfEpisode(slot).Count(other => other.Technique == technique) >= _mostOfTechnique;

    /// <summary>Whether a nearby episode has the target. Only one of a round's picks is seen, so picks of one round may share it.</summary>
    public bool RepeatsTarget(Slot slot, int target) =>
        _slotsOfTarget
            .GetValueOrDefault(target)
            ?.Exists(other => other.WholeRound != slot.WholeRound && Math.Abs(other.Episode - slot.Episode) <= TargetGap) == true;

    private IEnumerable<(string? Technique, string? Shape)> OtherRoundsOfEpisode(Slot slot) =>
        _episodes.GetValueOrDefault((slot.Episode, slot.Pick))?.Where(round => round.Key != slot.Round).Select(round => round.Value) ?? [];
}
