using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Sheets;

/// <summary>What a teacher asks for. Anything that is not given comes from the age group, unless a game is named.</summary>
/// <param name="Steps">The fewest operations that a question takes.</param>
internal sealed record SheetChoice(
    AgeGroup? Age,
    GameChoice Game,
    int? LargestTile,
    NumberList? Steps,
    int? Sheets,
    int? Questions,
    int? Groups
);

/// <summary>Worksheets as a recipe, whose episodes are sheets and whose rounds are questions.</summary>
/// <param name="Groups">How many ability groups the sheets are in.</param>
internal sealed record SheetPlan(Recipe Recipe, int Groups)
{
    public const int MaxSheets = 200;
    public const int MaxQuestions = 40;

    // Up to this size every number is a tile. Above it the large tiles are round numbers, as on the show.
    private const int LargestPlainTile = 20;

    public RoundPlan Question => Recipe.Rounds[0];

    /// <param name="resolveScope">Looks up a game, or the part that is named in its place.</param>
    public static SheetPlan Of(SheetChoice asked, Func<GameChoice, GamePart> resolveScope)
    {
        AgeGroup? age = asked.Age ?? (asked.Game.Name is null ? AgeGroup.Default : null);
        GameChoice game = asked.Game.Over(age?.Game ?? GameChoice.Standard);
        if (game.Pool is null && (asked.LargestTile ?? age?.LargestTile) is { } largest)
            game = game with
            {
                Pool = PoolUpTo(largest, Math.Min(game.Size ?? resolveScope(GameChoice.Standard).Game.Size, Limits.GameTiles)),
            };

        int size = resolveScope(game).Game.Size;
        int sheets = asked.Sheets ?? 1;
        int groups = asked.Groups ?? 1;
        if (groups > sheets)
            throw new InputException($"{groups} ability groups need {groups} sheets at least: ask for more sheets, or fewer groups.");

        NumberList steps = asked.Steps ?? NumberRange.From(Math.Clamp(size - 1, 0, 2));
        RecipeChoice recipe = new()
        {
            Episodes = sheets,
            RoundCount = asked.Questions ?? QuestionsOnPage(size),
            Query = new QueryRequest(game, Criteria.None.With(PuzzleFields.Operations, steps)),
        };
        return new SheetPlan(Recipe.Resolve(RecipeChoice.Empty, recipe, resolveScope), groups);
    }

    /// <summary>Returns how many questions fit on one page with room for every step.</summary>
    private static int QuestionsOnPage(int tiles) =>
        tiles switch
        {
            <= 4 => 12,
            5 => 10,
            _ => 8,
        };

    private static Pool PoolUpTo(int largest, int size) =>
        Pool.Of(
            largest <= LargestPlainTile
                ? Each(1, largest, copies: Math.Max(2, (size + largest - 1) / largest))
                : [.. Each(1, 10, copies: 2), .. ((int[])[25, 50, 75, 100]).Where(tile => tile < largest), largest]
        );

    private static IEnumerable<int> Each(int first, int last, int copies) =>
        Enumerable.Range(first, last - first + 1).SelectMany(tile => Enumerable.Repeat(tile, copies));
}
