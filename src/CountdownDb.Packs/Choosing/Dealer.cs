using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Choosing;

/// <summary>A place in a pack.</summary>
internal readonly record struct Slot(int Episode, int Round, int? Pick);

internal sealed record Placed(Slot Slot, Game Game, Candidate Candidate);

/// <summary>A pack that cannot be filled. The message names the round, the criterion and how many puzzles there were.</summary>
internal sealed class CannotFillException(string message) : Exception(message);

/// <summary>
/// Chooses a pack's puzzles. Each round aims at the same point of its shortlist's range of hardness in every episode,
/// and later rounds aim higher. So episodes rise and are level with each other, whatever the criteria.
/// </summary>
internal sealed class Dealer(GameCatalog catalog, Func<Game, IStoredGame> stored, IReadOnlySet<string> used, SearchControl search)
{
    // The shares of the shortlist that are easier than the first round and the last.
    private const double FirstAim = 0.25;
    private const double LastAim = 0.92;

    private readonly HashSet<Puzzle> _taken = [];
    private readonly Dictionary<TileSet, int> _setUses = [];
    private readonly HashSet<(int Episode, int Target)> _targets = [];

    public List<Placed> Deal(Recipe recipe, long seed)
    {
        // Rounds with the same criteria share a shortlist for each pick.
        List<Group> groups =
        [
            .. recipe
                .Rounds.GroupBy(round => (round.Game.Key, round.Criteria.ToString()))
                .Select(
                    (rounds, at) =>
                        new Group(
                            [.. rounds],
                            [
                                .. recipe.Picks.Select(pick =>
                                    (
                                        pick,
                                        Draw(
                                            rounds.First(),
                                            pick,
                                            Shuffle.Derive(seed, (at * 16) + (pick ?? 0)),
                                            recipe.Episodes * rounds.Count()
                                        )
                                    )
                                ),
                            ]
                        )
                ),
        ];

        // The scarcest go first, so that a broad round does not take what a narrow one needs.
        List<Placed> placed = [];
        foreach (
            Group group in groups.OrderBy(group => (double)group.Lists.Min(list => list.Shortlist.Candidates.Count) / group.Rounds.Count)
        )
        {
            int[] hardness = [.. group.Lists.SelectMany(list => list.Shortlist.Candidates).Select(candidate => candidate.Hardness).Order()];
            int[] aims = [.. group.Rounds.Select(round => hardness.ElementAtOrDefault((int)(Aim(recipe, round) * hardness.Length)))];
            foreach ((int? pick, Shortlist shortlist) in group.Lists)
            {
                int available = shortlist.Candidates.Count(candidate => !_taken.Contains(candidate.Puzzle.Puzzle));
                if (available < recipe.Episodes * group.Rounds.Count)
                    throw CannotFill(
                        group.Rounds[available % group.Rounds.Count],
                        pick,
                        shortlist,
                        available,
                        recipe.Episodes * group.Rounds.Count
                    );
                for (int episode = 1; episode <= recipe.Episodes; episode++)
                {
                    IEnumerable<Candidate> rising = aims.Select(aim => Take(shortlist, episode, aim)!)
                        .OrderBy(candidate => candidate.Hardness);
                    placed.AddRange(
                        rising.Zip(group.Rounds, (candidate, round) =>
                            new Placed(new Slot(episode, round.Number, pick), round.Game, candidate)
                        )
                    );
                }
            }
        }

        return placed;
    }

    /// <summary>Another puzzle for one place, as near as can be to a hardness.</summary>
    public Placed Replace(Slot slot, RoundPlan round, int hardness, long seed)
    {
        Shortlist shortlist = Draw(round, slot.Pick, seed, needed: 1 + (_setUses.Count / 8));
        return new Placed(slot, round.Game, Take(shortlist, slot.Episode, hardness) ?? throw CannotFill(round, slot.Pick, shortlist, 0, 1));
    }

    /// <summary>Notes a puzzle that the pack has.</summary>
    public void Occupy(int episode, Puzzle puzzle)
    {
        _taken.Add(puzzle);
        _setUses[puzzle.Set] = _setUses.GetValueOrDefault(puzzle.Set) + 1;
        _targets.Add((episode, puzzle.Target));
    }

    private static double Aim(Recipe recipe, RoundPlan round) =>
        FirstAim
        + (
            (LastAim - FirstAim)
            * (
                recipe.Rounds.Count == 1
                    ? 0.5
                    : (double)recipe.Rounds.Count(other => other.Number < round.Number) / (recipe.Rounds.Count - 1)
            )
        );

    private static Criteria CriteriaOf(RoundPlan round, int? pick) =>
        pick is null ? round.Criteria : round.Criteria.With("large", $"{pick}");

    private Shortlist Draw(RoundPlan round, int? pick, long seed, int needed)
    {
        // Choosing among more gives a smoother pack, but past six tiles each candidate costs too much.
        int wanted = round.Game is { Size: <= 6, Squares: 0 } ? (3 * needed) + (pick is null ? 48 : 96) : needed + (needed / 2) + 4;
        search.Found();
        return new Shortlist(
            new PuzzleFinder(round.Game, CriteriaOf(round, pick), stored(round.Game), search),
            seed,
            needed,
            wanted,
            used,
            search
        );
    }

    private Candidate? Take(Shortlist shortlist, int episode, int hardness)
    {
        Candidate? taken = shortlist.Take(hardness, candidate =>
            _setUses.GetValueOrDefault(candidate.Puzzle.Tiles) is var uses && uses > 0 && _taken.Contains(candidate.Puzzle.Puzzle)
                ? null
                : (uses > 0 ? 1 << 24 : 0)
                    + (_targets.Contains((episode, candidate.Puzzle.Target)) ? 1 << 23 : 0)
                    + (candidate.IsTrivial ? 1 << 22 : 0)
                    + uses
        );
        if (taken is not null)
            Occupy(episode, taken.Puzzle.Puzzle);
        return taken;
    }

    private CannotFillException CannotFill(RoundPlan round, int? pick, Shortlist shortlist, int available, int needed)
    {
        Criteria criteria = CriteriaOf(round, pick);
        EmptyResult empty = new(catalog, round.Game, criteria, stored(round.Game), search);
        string flags = $"'{$"{round.Game.Flags} {criteria}".Trim()}'";
        string taken = shortlist.AlreadyUsed > 0 ? $", and {shortlist.AlreadyUsed:N0} more that meet them are already used" : "";
        string cause =
            shortlist.Candidates.Count + shortlist.AlreadyUsed == 0
                ? empty.Explain("puzzle")
                : $"Its criteria are {flags}{taken}: widen them, ask for fewer, or release a pack.{empty.BetterGame()}";
        return new CannotFillException(
            $"Round {round.Number} cannot be filled, so nothing was saved: {available:N0} puzzles were available, and {needed:N0} needed. {cause}"
        );
    }

    private sealed record Group(List<RoundPlan> Rounds, List<(int? Pick, Shortlist Shortlist)> Lists);
}
