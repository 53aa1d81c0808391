using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Tests.Support;

/// <summary>Typed values from text such as "size=4 large=1..2", for tests that go past the front ends.</summary>
internal static class Asked
{
    public static OptionValues Values(string text) => text.Length == 0 ? OptionValues.None : OptionValues.FromKey(text);

    public static Game Game(string text = "") => new GameCatalog().Resolve(GameOptions.Read(Values(text)));

    public static Criteria Criteria(string text) => CriterionOptions.Read(Values(text));

    public static GamePart WholeGame(GameChoice choice) => new(new GameCatalog().Resolve(choice));

    public static QueryFilter Filter(string criteria, string game = "") => QueryFilter.OfPuzzles(Game(game), Criteria(criteria));

    public static SearchControl Control(int threads = 1) => new(threads, Deadline.Never, default);
}
