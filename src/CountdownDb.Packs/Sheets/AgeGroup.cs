using CountdownDb.Rules;

namespace CountdownDb.Packs.Sheets;

/// <summary>The tiles, targets and operations that suit pupils of some ages.</summary>
internal sealed record AgeGroup(string Name, int Tiles, int LargestTile, NumberRange Targets, Operators Operators)
{
    public static AgeGroup Default { get; } = new("7-9", Tiles: 4, LargestTile: 10, new(10, 50), Operators.All & ~Operators.Divide);

    public static IReadOnlyList<AgeGroup> All { get; } =
    [
        new("5-7", Tiles: 3, LargestTile: 10, new(5, 20), Operators.Add | Operators.Subtract),
        Default,
        new("9-11", Tiles: 5, LargestTile: 25, new(20, 200), Operators.All),
        new("11-16", Tiles: 6, LargestTile: 100, new(101, 999), Operators.All),
    ];

    public GameChoice Game =>
        new()
        {
            Size = Tiles,
            Targets = Targets,
            Operators = Operators,
        };

    public static AgeGroup? Named(string? name) => All.FirstOrDefault(age => age.Name == name?.Trim());
}
