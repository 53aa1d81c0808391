using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Choosing;

/// <summary>Which round of a pack to replace.</summary>
/// <param name="Pick">In a pack with all picks, one of the round's five puzzles. Null replaces them all.</param>
internal sealed record SwapRequest(int Episode, int Round, int? Pick, long? Seed)
{
    public static SwapRequest Read(Func<string, string?> valueOf)
    {
        int? Number(string name, int least, int most) => valueOf(name) is { } text ? (int)Numbers.Parse(text, name, least, most) : null;
        return new SwapRequest(
            Number("episode", 1, Recipe.MostEpisodes) ?? 1,
            Number("round", 1, Recipe.HighestRound) ?? throw new InputException("Say which round to swap, as in episode 2 and round 9."),
            Number("pick", 0, Recipe.MostLarge),
            valueOf("seed") is { } seed ? Listing.ReadSeed(seed) : null
        );
    }

    public bool Covers(Slot slot) => slot.Episode == Episode && slot.Round == Round && (Pick is null || slot.Pick == Pick);
}
