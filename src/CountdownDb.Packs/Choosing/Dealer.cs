using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;

namespace CountdownDb.Packs.Choosing;

internal sealed record PlacedCandidate(Slot Slot, Game Game, Candidate Candidate);

/// <summary>A pack that cannot be filled. The message names the round, the criterion and how many puzzles there were.</summary>
internal sealed class CannotFillException(Message said) : ProblemException(ProblemCode.CannotFill, said);

/// <summary>
/// Chooses a pack's puzzles. Each round aims at the same point of its candidates' range of hardness in every episode,
/// and later rounds aim higher. So episodes rise and are level with each other, whatever the criteria.
/// </summary>
/// <param name="variety">Null unless the pack is to be varied.</param>
internal sealed class Dealer(GameCatalog catalog, Func<Game, GameSources> stored, UsedPuzzles used, Variety? variety, SearchControl control)
{
    // The first round aims at this percentile of the candidates' hardness, and the last round at the next constant's.
    private const double FirstAim = 0.25;
    private const double LastAim = 0.92;

    // Each group of rounds uses this many derived seeds: one for each pick, one for the mix and one for the order.
    private const int SeedsPerGroup = 16;
    private const int MixSeed = Recipe.MaxLarge + 1;
    private const int OrderSeed = MixSeed + 1;

    // The rules of variety reject many candidates, so a varied pack draws this many times as many to stay as near its aims.
    private const int MoreForVariety = 2;

    private readonly HashSet<Puzzle> _taken = [];
    private readonly Dictionary<TileSet, int> _setUses = [];
    private readonly HashSet<(int Episode, int Target)> _targets = [];

    // The sets that the pack had before an extension. A new pack and a swap have none, and so draw as they were released.
    private HashSet<TileSet> _earlierSets = [];

    /// <summary>Chooses the puzzles of a recipe's episodes, from one episode on.</summary>
    /// <param name="seed">The pack's seed.</param>
    public List<PlacedCandidate> Deal(Recipe recipe, long seed, int firstEpisode = 1)
    {
        int[] episodes = [.. Enumerable.Range(firstEpisode, recipe.Episodes - firstEpisode + 1)];
        recipe.RequireDates(episodes);
        _earlierSets = [.. _setUses.Keys];

        // Each extension has a shuffle of its own. With the pack's, it would pass over every candidate that was drawn before.
        long drawSeed = firstEpisode == 1 ? seed : Shuffle.Derive(seed, -firstEpisode);
        List<RoundGroup> groups = [];
        foreach (IGrouping<string, RoundPlan> alike in recipe.Rounds.GroupBy(round => round.ToJson().ToJsonString()))
        {
            RoundPlan PlanFor(RoundPlan round, int episode) => round.ForEpisode(episode, recipe.Numbering, seed);

            foreach (IGrouping<string, int> together in episodes.GroupBy(episode => PlanFor(alike.First(), episode).Criteria.Written.Key))
            {
                List<RoundPlan> rounds = [.. alike.Select(round => PlanFor(round, together.First()))];
                groups.Add(DrawGroup(recipe, rounds, [.. together], drawSeed, groups.Count));
            }
        }

        // The groups with the fewest candidates choose first, so that a broad round does not take a puzzle that a narrow one needs.
        List<PlacedCandidate> placed = [];
        foreach (RoundGroup group in groups.OrderBy(group => group.CandidatesPerRound))
        {
            int[] aims = AimsOf(group, recipe);
            foreach (int? pick in recipe.Picks)
            {
                foreach ((int? large, CandidateList candidates) in group.Lists.Where(list => pick is null || list.Large == pick))
                    RefuseIfTooFew(group.Rounds, large, candidates, group.Calls?.Count(call => call == large) ?? group.Puzzles);

                for (int turn = 0; turn < group.Episodes.Length; turn++)
                    placed.AddRange(FillEpisode(group, turn, pick, aims, recipe.HasVariedOrder));
            }
        }

        return placed;
    }

    /// <summary>Draws replacements for a puzzle, as near to it in hardness as possible.</summary>
    public List<PlacedCandidate> Replace(PackPuzzle old, RoundPlan round, long seed, int count)
    {
        // The old puzzle goes into the seed, so that swapping again draws afresh.
        seed = old.Puzzle.Id.Aggregate(seed, (mixed, letter) => Shuffle.Derive(mixed, letter));
        CandidateList candidates = Draw(round, old.Pick, seed, needed: count + (_setUses.Count / 8));
        int hardness = old.Difficulty
            ?? (round.Game.Rules.Fractions ? PuzzleRecord.Of(old.Puzzle, round.Game.Rules).Hardness : old.Operations);
        List<PlacedCandidate> placed = [];
        while (placed.Count < count && Take(candidates, old.Slot, hardness) is { } taken)
            placed.Add(new PlacedCandidate(old.Slot, round.Game, taken));

        if (placed.Count == 0)
            throw CannotFill(round, old.Pick, candidates, 0, 1);

        return placed;
    }

    /// <summary>Records a puzzle that is already in the pack, so that no new choice repeats it.</summary>
    /// <param name="isNearby">False if it is too far from the episodes to be drawn for the rules of variety to look at it.</param>
    public void MarkTaken(PackPuzzle puzzle, bool isNearby)
    {
        MarkTaken(puzzle.Episode, puzzle.Puzzle);
        if (isNearby)
            variety?.Record(puzzle.Slot, puzzle.Target, puzzle.Technique, puzzle.Shape);
    }

    /// <summary>Returns the hardness that each round of a group aims at.</summary>
    private static int[] AimsOf(RoundGroup group, Recipe recipe)
    {
        int[] hardness = [.. group.Lists.SelectMany(list => list.List.Candidates).Select(candidate => candidate.Hardness).Order()];
        return [.. group.Rounds.Select(round => hardness.ElementAtOrDefault((int)(AimPercentile(recipe, round) * hardness.Length)))];
    }

    private static double AimPercentile(Recipe recipe, RoundPlan round)
    {
        int earlier = recipe.Rounds.Count(other => other.Number < round.Number);
        double wayThrough = recipe.Rounds.Count == 1 ? 0.5 : (double)earlier / (recipe.Rounds.Count - 1);
        return FirstAim + ((LastAim - FirstAim) * wayThrough);
    }

    private static int[] PossibleCalls(RoundPlan round) =>
        [
            .. Enumerable
                .Range(0, Recipe.MaxLarge + 1)
                .Where(large => round.ToFilter().Tiles.Large.Contains(large) && round.ToFilter(large).Space.Count > 0),
        ];

    private RoundGroup DrawGroup(Recipe recipe, List<RoundPlan> rounds, int[] episodes, long seed, int number)
    {
        int puzzles = episodes.Length * rounds.Count;
        long SeedFor(int? part) => Shuffle.Derive(seed, (number * SeedsPerGroup) + (part ?? 0));
        int[]? calls =
            recipe.HasBroadcastMix && BroadcastMix.Suits(rounds[0]) && PossibleCalls(rounds[0]) is { Length: > 0 } possible
                ? BroadcastMix.Calls(puzzles, possible, SeedFor(MixSeed))
                : null;
        IEnumerable<(int? Large, int Needed)> needs = calls
            ?.CountBy(call => call)
            .OrderBy(call => call.Key)
            .Select(call => ((int?)call.Key, call.Value))
            ?? recipe.Picks.Select(pick => (pick, puzzles));
        return new RoundGroup(
            rounds,
            episodes,
            [.. needs.Select(need => (need.Large, Draw(rounds[0], need.Large, SeedFor(need.Large), need.Needed)))],
            calls,
            SeedFor(OrderSeed)
        );
    }

    private void RefuseIfTooFew(List<RoundPlan> rounds, int? large, CandidateList candidates, int needed)
    {
        int available = candidates.Candidates.Count(candidate => !_taken.Contains(candidate.Puzzle.Puzzle));
        if (available < needed)
            throw CannotFill(rounds[available % rounds.Count], large, candidates, available, needed);
    }

    // Chooses one episode's puzzles for a group. A round may get a puzzle far from its aim, so they are sorted by hardness afterwards.
    private IEnumerable<PlacedCandidate> FillEpisode(RoundGroup group, int turn, int? pick, int[] aims, bool isVaried)
    {
        // Most hard puzzles share one technique, so in a varied pack the hard rounds choose first.
        int episode = group.Episodes[turn];
        IEnumerable<int> places = Enumerable.Range(0, aims.Length);
        Candidate[] taken =
        [
            .. (variety is null ? places : places.Reverse()).Select(index =>
                Take(group.ListFor(turn, index, pick), new Slot(episode, group.Rounds[index].Number, pick), aims[index])!
            ),
        ];
        return taken
            .OrderBy(candidate => candidate.Hardness)
            .Zip(isVaried ? group.ShuffledRounds(episode) : group.Rounds, (candidate, round) =>
                new PlacedCandidate(new Slot(episode, round.Number, pick), round.Game, candidate)
            );
    }

    private CandidateList Draw(RoundPlan round, int? pick, long seed, int needed)
    {
        // Choosing among more gives a smoother pack, but past six tiles each candidate costs too much.
        bool isCheapToRate = round.Game is { Size: <= 6, Squares: 0 } and not { Size: 6, Rules.Fractions: true };
        int candidatesPerPuzzle = variety is null ? 3 : 3 * MoreForVariety;
        int spare = pick is null ? 48 : 96;
        int wanted = isCheapToRate ? (candidatesPerPuzzle * needed) + spare : needed + (needed / 2) + 4;
        control.Deadline.Renew();
        PuzzleFinder finder = NewFinder(round, pick);
        CandidateList fresh = new(finder.Without(_earlierSets), seed, needed, wanted, used, control);
        if (_earlierSets.Count == 0 || fresh.Candidates.Count >= wanted)
            return fresh;

        // So few sets are left that some may have to come again.
        CandidateList any = new(finder, seed, needed, wanted, used, control);
        any.Add(fresh);
        return any;
    }

    private PuzzleFinder NewFinder(RoundPlan round, int? pick) =>
        PuzzleFinder.ForDrawing(round.ToFilter(pick), stored(round.Game), control);

    private Candidate? Take(CandidateList candidates, Slot slot, int hardness)
    {
        if (candidates.Take(hardness, (candidate, min) => ObjectionTo(candidate, slot, min)) is not { } taken)
            return null;

        MarkTaken(slot.Episode, taken.Puzzle.Puzzle);
        variety?.Record(slot, taken.Puzzle.Target, taken.Technique, taken.Shape);
        return taken;
    }

    private void MarkTaken(int episode, Puzzle puzzle)
    {
        _taken.Add(puzzle);
        _setUses[puzzle.Set] = _setUses.GetValueOrDefault(puzzle.Set) + 1;
        _targets.Add((episode, puzzle.Target));
    }

    /// <summary>
    /// Returns the objection to a candidate. Returns null if the pack already has the puzzle, or if the objection is no weaker than
    /// <paramref name="min"/>.
    /// </summary>
    private Objection? ObjectionTo(Candidate candidate, Slot slot, Objection? min)
    {
        int uses = _setUses.GetValueOrDefault(candidate.Puzzle.Tiles);
        int target = candidate.Puzzle.Target;
        if (uses > 0 && _taken.Contains(candidate.Puzzle.Puzzle))
            return null;

        int lapses = 0;
        if (variety is not null && variety.RepeatsTarget(slot, target))
            lapses++;

        if (variety is not null && variety.OverusesTechnique(slot, candidate.Technique))
            lapses++;

        Objection objection = new(
            RepeatsSet: uses > 0,
            RepeatsTarget: _targets.Contains((slot.Episode, target)),
            candidate.IsTrivial,
            lapses,
            uses
        );

        // The shape is tested last and only if it matters, since finding it takes a search.
        if (objection.IsWeakerThan(min) && variety?.RepeatsShape(slot, candidate.Shape) == true)
            objection = objection with { VarietyLapses = lapses + 1 };

        return objection.IsWeakerThan(min) ? objection : null;
    }

    private CannotFillException CannotFill(RoundPlan round, int? pick, CandidateList candidates, int available, int needed)
    {
        QueryPlan plan = NewFinder(round, pick).Plan;
        EmptyResult empty = new(catalog, plan, control);
        WrittenOptions asked = new([.. round.Game.Choice, .. plan.Filter.Criteria.Written]);
        string taken = candidates.AlreadyUsed > 0 ? $", and {candidates.AlreadyUsed:N0} more that meet them are already used" : "";
        Message cause =
            candidates.Candidates.Count + candidates.AlreadyUsed == 0
                ? empty.Explain()
                : (Message)$"Its criteria are '{asked}'{taken}: widen them, ask for fewer, or release a pack.{empty.SuggestGame()}";
        return new CannotFillException(
            $"Round {round.Number} cannot be filled, so nothing was saved: {available:N0} puzzles were available, and {needed:N0} needed. {cause}"
        );
    }
}
