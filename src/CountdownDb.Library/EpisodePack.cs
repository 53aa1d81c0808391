using CountdownDb.Packs.Model;

namespace CountdownDb;

/// <summary>A saved pack, as it stood when it was read.</summary>
public sealed class EpisodePack
{
    private readonly Pack _pack;

    internal EpisodePack(Pack pack, IEnumerable<string> warnings)
    {
        _pack = pack;
        Warnings = [.. warnings.Union(pack.RepeatWarnings())];
        Rounds = [.. pack.Puzzles.Select(puzzle => new PackRound(pack, puzzle))];
    }

    /// <summary>Names it in its store whatever it is later called, and never names another pack.</summary>
    public string Key => _pack.Key;

    /// <summary>What it is called.</summary>
    public string Name => _pack.Name;

    /// <summary>The title on its pages.</summary>
    public string Title => _pack.Title;

    /// <summary>The seed that it was drawn with.</summary>
    public long Seed => _pack.Seed;

    /// <summary>It starts at 1, and rises with each change.</summary>
    public int Revision => _pack.Revision;

    /// <summary>Whether its puzzles have been given back to be drawn again.</summary>
    public bool IsReleased => _pack.Released is not null;

    /// <summary>Its puzzles, by episode, round and pick.</summary>
    public IReadOnlyList<PackRound> Rounds { get; }

    /// <summary>What a producer should know before it airs, such as a puzzle that has aired elsewhere, or a doubt about the last change.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Its name.</summary>
    public override string ToString() => Name;
}
