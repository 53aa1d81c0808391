using CountdownDb.Packs.Recipes;

namespace CountdownDb.Packs.Editing;

/// <summary>A place in a pack as a user names it, before it is checked against the pack. A null value was not given.</summary>
/// <param name="Episode">The episode's position in the pack, counting from 1, or the number that it airs under.</param>
internal sealed record PlaceChoice(int? Episode = null, int? Round = null, int? Pick = null);

/// <summary>The options that name places in a pack.</summary>
internal static class PlaceOptions
{
    public static OptionInfo<int?> Episode { get; } = OptionInfo.Number("episode", "The episode, counting from 1", 1, int.MaxValue);

    public static OptionInfo<int?> Round => RecipeOptions.Round;

    public static OptionInfo<int?> Pick { get; } =
        OptionInfo.Number("pick", "In a pack with all picks, only the puzzle with this many large tiles", 0, Recipe.MaxLarge);

    public static OptionInfo<int?> ToEpisode { get; } =
        Episode with
        {
            Name = "to-episode",
            Help = "The other round's episode (default: the same)",
            Label = "Episode",
        };

    public static OptionInfo<int?> ToRound { get; } = Round with { Name = "to-round", Help = "The other round", Label = "Round" };

    public static PlaceChoice Read(OptionValues given) => new(given.Get(Episode), given.Get(Round), given.Get(Pick));
}
