using CountdownDb.Rules;

namespace CountdownDb;

/// <summary>A set of tiles and a target.</summary>
public sealed record Puzzle
{
    /// <summary>Makes a puzzle of 1 to 12 tiles, each from 1 to 9,999, and a target from 1 to 9,999,999.</summary>
    /// <exception cref="InputException">A limit is passed.</exception>
    public Puzzle(IEnumerable<int> tiles, int target)
        : this(TileSet.Of(tiles), target) { }

    internal Puzzle(TileSet set, int target)
    {
        Set = set;
        Target = Limits.CheckTarget(target);
    }

    /// <summary>The tiles, ascending.</summary>
    public IReadOnlyList<int> Tiles => Set.Items.ToArray();

    /// <summary>The number to make.</summary>
    public int Target { get; }

    /// <summary>The puzzle's lasting name, such as <c>3-6-25-50-75-100:952</c>.</summary>
    public string Id => $"{Set.ToString().Replace(' ', '-')}:{Target}";

    internal TileSet Set { get; }

    /// <summary>Reads back an <see cref="Id"/> that the program wrote.</summary>
    internal static Puzzle FromId(string id)
    {
        string[] halves = id.Split(':');
        return new Puzzle(TileSet.FromText(halves[0].Replace('-', ' ')), int.Parse(halves[^1], provider: null));
    }

    /// <summary>Returns <see cref="Id"/>.</summary>
    public override string ToString() => Id;
}
