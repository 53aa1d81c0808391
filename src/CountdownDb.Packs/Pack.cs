using CountdownDb.Notation;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;

namespace CountdownDb.Packs;

/// <summary>Episodes of puzzles, with all that is printed about each.</summary>
/// <param name="Recipe">The whole recipe as JSON, with every game spelt out.</param>
/// <param name="Puzzles">By episode, round and pick.</param>
internal sealed record Pack(string Name, string Title, long Seed, string Recipe, string Created, IReadOnlyList<PackPuzzle> Puzzles)
{
    /// <summary>When its puzzles were given back to be drawn again, if they have been.</summary>
    public string? Released { get; init; }

    public int Episodes => Puzzles[^1].Episode;

    /// <summary>The number of the model that rated it, and that rates any swap.</summary>
    public int Model { get; } = new SavedRecipe(Recipe).Model;

    public PackSummary Summary => new(Name, Title, Episodes, Puzzles.Count, Seed, Created, Released);

    /// <summary>A sentence if it has trivial puzzles that were not asked for. The dealer takes one only when it must.</summary>
    public string? Advice()
    {
        HashSet<int> meant = new SavedRecipe(Recipe).RoundsWithSteps();
        int trivial = Puzzles.Count(puzzle =>
            puzzle.Nearest == puzzle.Target && puzzle.Operations < TrivialPuzzles.FewestSteps && !meant.Contains(puzzle.Round)
        );
        return trivial == 0 ? null : TrivialPuzzles.Advice(trivial, $"the pack's {Plural.Of(Puzzles.Count, "puzzle")}");
    }

    /// <summary>Whether two readings are of one pack, with no swap or release between them.</summary>
    public bool IsUnchangedSince(Pack earlier) =>
        Summary == earlier.Summary
        && Puzzles.Select(puzzle => puzzle.Puzzle).SequenceEqual(earlier.Puzzles.Select(puzzle => puzzle.Puzzle));
}
