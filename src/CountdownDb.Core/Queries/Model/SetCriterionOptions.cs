using CountdownDb.Queries.Fields;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Model;

/// <summary>The options that choose sets of tiles.</summary>
internal static class SetCriterionOptions
{
    public static OptionInfo<NumberList> EachTile { get; } =
        RangeOption.Of("each-tile", "Every tile lies in this range: 26.. is all above 25", "Every tile within", "26-100");

    public static OptionInfo<bool?> Primes { get; } = Flag("primes", "Every tile is prime (1 is not)", "Every tile is prime");

    public static OptionInfo<NumberList> Large { get; } =
        RangeOption.Of("large", "How many tiles are above 10", "Large tiles") with
        {
            Choices = () => RangeOption.Choices("0", "1", "2", "3", "4", "1..2"),
        };

    public static OptionInfo<int[]> Contains { get; } =
        TileList.Option("contains", "TILES", "The set has these tiles, such as 75,100") with
        {
            Label = "Has the tiles",
            Example = "75, 100",
        };

    public static OptionInfo<int[]> Without { get; } =
        TileList.Option("without", "TILES", "The set has none of these tiles") with
        {
            Label = "Lacks the tiles",
            Example = "1",
        };

    public static OptionInfo<bool?> NoPairs { get; } = Flag("no-pairs", "No tile appears twice", "No tile twice");

    public static OptionInfo<bool?> Perfect { get; } =
        Flag("perfect", "The set reaches every target of the game", "The set reaches every target");

    public static OptionInfo<NumberList> Solvable { get; } =
        RangeOption.Of("solvable", "How many targets the set reaches", "Targets the set reaches", "850+");

    public static IReadOnlyList<OptionInfo> All { get; } = [EachTile, Primes, Large, Contains, Without, NoPairs, Perfect, Solvable];

    public static SetCriteria Read(OptionValues given) =>
        new()
        {
            EachTile = given.Get(EachTile),
            Primes = given.Get(Primes),
            Large = given.Get(Large),
            Contains = given.Get(Contains),
            Without = given.Get(Without),
            NoPairs = given.Get(NoPairs),
            Perfect = given.Get(Perfect),
            Solvable = given.Get(Solvable),
        };

    private static OptionInfo<bool?> Flag(string name, string help, string label) => OptionInfo.Flag(name, help) with { Label = label };
}
