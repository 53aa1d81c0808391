using CountdownDb.Analysis;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Packs.Choosing;

/// <summary>A puzzle that could be chosen for a round, with the facts that the choice depends on.</summary>
internal sealed record Candidate(PuzzleRecord Puzzle, int Hardness, bool IsTrivial, string? Technique)
{
    /// <summary>Finding the shape takes a search, so it is read only for a candidate that would otherwise be chosen.</summary>
    public string? Shape => field ??= Technique is null ? null : Puzzle.Shape;
}

/// <summary>A uniform draw of more unused puzzles than are needed, from as many sets as possible, sorted by hardness.</summary>
internal sealed class CandidateList
{
    // The draw reads this many times the list's length before it settles for fewer different sets than it wanted.
    private const int ReadsPerCandidate = 20;

    private const int MinReadForRareSets = 5_000;

    // After this many searches in a row have found no perfect candidate, a search looks only at the candidates near its aim.
    private const int MaxCompromises = 16;
    private const int NearbyCandidates = 512;

    private readonly List<Candidate> _candidates;
    private int _compromises;

    /// <param name="needed">How many puzzles will be taken.</param>
    /// <param name="wanted">How many candidates to draw, so that there is a choice.</param>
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

            // A set's later puzzles are kept only while they could still be needed to fill the list.
            int repeat = bySet.GetValueOrDefault(puzzle.Tiles, -1) + 1;
            bySet[puzzle.Tiles] = repeat;
            bool mayBeNeeded = (long)repeat * bySet.Count < 2L * wanted || drawn.Count < wanted;
            if (repeat == 0 || mayBeNeeded)
                drawn.Add((repeat, puzzle.ForAnotherThread()));

            // If the whole space has too few sets, some must repeat anyway, so the draw stops sooner and does not hunt for the rare ones.
            read++;
            bool setsMustRepeat = finder.Plan.Filter.Space.Count < (uint)needed;
            bool hasReadEnough = setsMustRepeat
                ? read >= Math.Max(2 * wanted, MinReadForRareSets)
                : read >= ReadsPerCandidate * wanted && bySet.Count >= needed;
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

    /// <summary>Adds the candidates of another list that this one lacks.</summary>
    public void Add(CandidateList other)
    {
        Candidate[] all = [.. _candidates.UnionBy(other._candidates, candidate => candidate.Puzzle.Puzzle)];
        _candidates.Clear();
        _candidates.AddRange(all.OrderBy(candidate => candidate.Hardness));
    }

    /// <summary>
    /// Removes and returns the candidate with the weakest objection, and among equals the nearest in hardness. Returns null if every
    /// candidate is ruled out.
    /// </summary>
    /// <param name="objectionTo">Takes a candidate and the weakest objection so far. Returns null if the candidate is ruled out or is no better.</param>
    public Candidate? Take(int hardness, Func<Candidate, Objection?, Objection?> objectionTo)
    {
        (int Index, Objection Objection)? best = null;
        int seen = 0;
        foreach (int index in NearestFirst(hardness))
        {
            if (objectionTo(_candidates[index], best?.Objection) is { } objection)
                best = (index, objection);
            seen++;
            bool hasSeenEnough = seen >= NearbyCandidates && _compromises > MaxCompromises && best is not null;
            if (best?.Objection == Objection.None || hasSeenEnough)
                break;
        }

        _compromises = best?.Objection == Objection.None ? 0 : _compromises + 1;
        if (best is null)
            return null;

        Candidate taken = _candidates[best.Value.Index];
        _candidates.RemoveAt(best.Value.Index);
        return taken;
    }

    /// <summary>Yields the candidates' indexes, nearest in hardness first. Of two that are equally near, the harder comes first.</summary>
    private IEnumerable<int> NearestFirst(int hardness)
    {
        // The comparer never says "equal", so the search gives the complement of the first index that is at least this hard.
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

    // Rates a copy of the puzzle, so that the solver's tables are freed at once and are not held until the draw ends.
    private static Candidate Rate(PuzzleRecord puzzle)
    {
        PuzzleRecord copy = puzzle.ForAnotherThread();
        return new Candidate(puzzle, copy.Hardness, copy.IsTrivial, copy.Technique?.Name());
    }
}
