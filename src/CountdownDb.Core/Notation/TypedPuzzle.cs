using CountdownDb.Rules;

namespace CountdownDb.Notation;

/// <summary>Tiles, and a target if one was given.</summary>
internal sealed record TypedPuzzle(TileSet Tiles, int? Target)
{
    public override string ToString() => Target is null ? $"tiles {Tiles}, with no target" : $"tiles {Tiles}, target {Target}";
}
