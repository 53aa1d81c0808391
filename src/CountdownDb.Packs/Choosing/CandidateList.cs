using CountdownDb.Analysis;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Packs.Choosing;

/// <summary>A puzzle that a round could have, and how hard it is.</summary>
internal sealed record Candidate(PuzzleRecord Puzzle, int Hardness, bool IsTrivial, string? Technique)
{
    /// <summary>It takes a search, so it is asked only of a candidate that would otherwise be taken.</summary>
    public string? Shape => field ??= Technique is null ? null : Puzzle.Shape;
}

/// <summary>A uniform draw of more unused puzzles than are needed, from as many sets as possible, in order of hardness.</summary>
internal sealed class CandidateList
{
    // How many times the list's length to read before settling for fewer different sets than hoped.
    private const int Perseverance = 20;

    private const int FewestReadForRareSets = 5_000;

    // When search after search of the whole list finds nothing perfect, only this many near the aim are looked at.
    private const int MostCompromises = 16;
    private const int NearbyCandidates = 512;

    private readonly List<Candidate> _candidates;
    private int _compromises;

    /// <param name="needed">How many puzzles will be taken.</param>
    /// <param name="wanted">How many to choose among.</param>
    public CandidateList(PuzzleFinder finder, long seed, int needed, int wanted, UsedPuzzles used, SearchControl control)
    {
        Dictionary<TileSet, int> bySet = [];
        List<(int Repeat, PuzzleRecord Puzzle)> drawn = [];
        int read = 0;
        foreach (PuzzleRecord puzzle in finder.Shuffled(seed, wanted))
        {
            if (used.Contains(puzzle.Tiles, puzzle.Target))
            {
                AlreadyUsed++;
                continue;
            }

            int repeat = bySet[puzzle.Tiles] = bySet.GetValueOrDefault(puzzle.Tiles, -1) + 1;
            if (repeat == 0 || (long)repeat * bySet.Count < 2L * wanted || drawn.Count < wanted)
                drawn.Add((repeat, puzzle.ForAnotherThread()));

            // With too few sets in the whole space some must repeat anyway, so the rare ones are not hunted down.
            bool hasReadEnough =
                finder.Plan.Filter.Space.Count < (uint)needed
                    ? ++read >= Math.Max(2 * wanted, FewestReadForRareSets)
                    : ++read >= Perseverance * wanted && bySet.Count >= needed;
            if (bySet.Count >= wanted || (hasReadEnough && drawn.Count >= wanted))
                break;
        }

        IEnumerable<PuzzleRecord[]> chosen = drawn.OrderBy(entry => entry.Repeat).Take(wanted).Select(entry => entry.Puzzle).Chunk(8);
        _candidates =
        [
            .. control
                .Map(chosen, (puzzles, _) => Array.ConvertAll(puzzles, Rate))
                .SelectMany(rated =>
                {
                    control.Deadline.Renew();
                    return rated;
                })
                .OrderBy(candidate => candidate.Hardness),
        ];
    }

    public IReadOnlyList<Candidate> Candidates => _candidates;

    /// <summary>How many matches were passed over because a pack or a broadcast has had them.</summary>
    public int AlreadyUsed { get; }

    /// <summary>Removes and returns the candidate with the least objection, and of those the nearest in hardness. Null if none can be had.</summary>
    /// <param name="objectionTo">Is also given the least objection so far. It gives null for a candidate that is impossible, or no better.</param>
    public Candidate? Take(int hardness, Func<Candidate, Objection?, Objection?> objectionTo)
    {
        (int Index, Objection Objection)? best = null;
        int seen = 0;
        foreach (int index in NearestFirst(hardness))
        {
            if (objectionTo(_candidates[index], best?.Objection) is { } objection)
                best = (index, objection);
            bool hasSeenEnough = ++seen >= NearbyCandidates && _compromises > MostCompromises && best is not null;
            if (best?.Objection == Objection.None || hasSeenEnough)
                break;
        }

        _compromises = best?.Objection == Objection.None ? 0 : _compromises + 1;
        if (best is not var (place, _))
            return null;
        Candidate taken = _candidates[place];
        _candidates.RemoveAt(place);
        return taken;
    }

    /// <summary>The candidates' places, outward from a hardness. Of two as near, the harder comes first.</summary>
    private IEnumerable<int> NearestFirst(int hardness)
    {
        int above = ~_candidates.BinarySearch(null!, Comparer<Candidate>.Create((candidate, _) => candidate.Hardness < hardness ? -1 : 1));
        int below = above - 1;
        while (below >= 0 || above < _candidates.Count)
        {
            bool goesUp =
                below < 0
                || (above < _candidates.Count && _candidates[above].Hardness - hardness <= hardness - _candidates[below].Hardness);
            yield return goesUp ? above++ : below--;
        }
    }

    // A copy is rated, so that the tables behind its rating are freed at once and not with the whole draw.
    private static Candidate Rate(PuzzleRecord puzzle)
    {
        PuzzleRecord copy = puzzle.ForAnotherThread();
        return new Candidate(puzzle, copy.Hardness, copy.IsTrivial, copy.Technique?.Name());
    }
}
