using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.Packs;

/// <summary>Which round of a pack to replace.</summary>
/// <param name="Pick">In a pack with all picks, one of the round's five puzzles. Null replaces them all.</param>
internal sealed record SwapRequest(int Episode, int Round, int? Pick, long? Seed)
{
    public static SwapRequest Read(Func<string, string?> valueOf) =>
        new(
            (int)Numbers.Parse(valueOf("episode") ?? "1", "episode", 1, Recipe.MostEpisodes),
            (int)
                Numbers.Parse(
                    valueOf("round") ?? throw new InputException("Say which round to swap, as in episode 2 and round 9."),
                    "round",
                    1,
                    Recipe.HighestRound
                ),
            valueOf("pick") is { } pick ? (int)Numbers.Parse(pick, "pick", 0, Recipe.MostLarge) : null,
            valueOf("seed") is { } seed ? Listing.ReadSeed(seed) : null
        );
}
