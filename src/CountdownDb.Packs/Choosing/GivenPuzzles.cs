using CountdownDb.OneTarget;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Packs.Choosing;

/// <summary>Puzzles that a user has chosen. They fill a pack's rounds in the order given, and nothing is drawn.</summary>
/// <param name="Anyway">Whether to accept puzzles that have aired or are scheduled.</param>
internal sealed record GivenPuzzles(IReadOnlyList<Puzzle> Puzzles, bool Anyway)
{
    /// <summary>The episodes that the puzzles' file puts them in. If this is null, they fill the recipe's rounds in order.</summary>
    public GivenEpisodes? Episodes { get; init; }

    /// <summary>Returns the recipe with as many episodes as these puzzles fill.</summary>
    public Recipe FitEpisodes(Recipe recipe)
    {
        int max = Math.Min(Recipe.MaxPuzzles, Recipe.MaxEpisodes * recipe.Rounds.Count);
        if (Puzzles.Count == 0 || Puzzles.Count > max)
            throw new InputException(
                $"A pack of such episodes holds 1 to {max:N0} puzzles, and {Puzzles.Count:N0} were given, so nothing was saved."
            );

        if (recipe.AllPicks)
            throw new InputException($"Given puzzles go one to a round: drop {RecipeOptions.Picks}.");

        if (Puzzles.GroupBy(puzzle => puzzle).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new InputException($"{twice.Key} is given more than once, so nothing was saved: keep one.");

        if (Episodes is not null)
            return recipe with { Episodes = Episodes.Count, Numbering = Episodes.Numbering };

        return recipe with
        {
            Episodes = (Puzzles.Count + recipe.Rounds.Count - 1) / recipe.Rounds.Count,
        };
    }

    /// <summary>Puts the puzzles in their rounds. Each is solved and proved just as a drawn puzzle is.</summary>
    public List<PackPuzzle> Place(Recipe recipe, SearchControl control)
    {
        Dictionary<int, RoundPlan> rounds = recipe.Rounds.ToDictionary(round => round.Number);
        PackPuzzle Written((Slot Slot, Puzzle Puzzle) given, CancellationToken cancellation)
        {
            Game game = rounds[given.Slot.Round].Game;
            TargetSearch.RequireAnswer(given.Puzzle.Set, game.Rules);
            return WriteUp.Of(given.Slot, game, PuzzleRecord.Of(given.Puzzle, game.Rules, cancellation));
        }

        IEnumerable<Slot> slots = Episodes?.Slots ?? Puzzles.Select((_, index) => SlotInOrder(recipe, index));
        return [.. control.Workers.Map(slots.Zip(Puzzles).OrderBy(given => (given.First.Episode, given.First.Round)), Written)];
    }

    /// <summary>Refuses a puzzle that has aired or is scheduled, unless the user insists.</summary>
    /// <summary><returns>A warning for each puzzle that was once withdrawn.</returns></summary>
    public List<string> CheckAgainst(UsedPuzzles used, Func<Puzzle, IEnumerable<Use>> usesOf)
    {
        Use[] uses = [.. Puzzles.Where(puzzle => used.Contains(puzzle.Set, puzzle.Target)).SelectMany(usesOf)];
        if (!Anyway && Array.Find(uses, use => use.IsWaiting || use.Status == UseStatus.Aired) is { } taken)
            throw new PuzzleUsedException(taken);

        return [.. uses.Where(use => use.Status == UseStatus.Withdrawn).Select(use => $"{use.Puzzle} {use.StatusInWords}.")];
    }

    private static Slot SlotInOrder(Recipe recipe, int index)
    {
        (int episode, int position) = Math.DivRem(index, recipe.Rounds.Count);
        return new Slot(episode + 1, recipe.Rounds[position].Number, Pick: null);
    }
}
