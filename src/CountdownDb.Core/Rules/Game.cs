namespace CountdownDb.Rules;

/// <summary>A pool, how many tiles are dealt from it, the targets, and the rule on squares.</summary>
internal sealed class Game
{
    public Game(string? name, Pool pool, long size, NumberRange targets, long squares = 0)
    {
        if (size is < 1 or > Limits.GameTiles)
            throw new InputException(
                $"A game deals 1 to {Limits.GameTiles} tiles, not {size}; solve takes up to {Limits.PuzzleTiles} for one puzzle."
            );
        if (size > pool.TileCount)
            throw new InputException(
                $"The pool {pool} has only {pool.TileCount} tiles, too few to deal {size}: add tiles or lower the size."
            );
        if (targets.Max == NumberRange.Open || targets.Min == 0)
            throw new InputException($"A game's range needs both ends, from 1 to {Limits.Target:N0}, as in 100..999.");

        Pool = pool;
        Size = (int)size;
        FirstTarget = Limits.CheckTarget(targets.Min);
        LastTarget = Limits.CheckTarget(targets.Max);
        Squares = Limits.CheckSquares(squares) < 2 ? 0 : squares;
        Key = $"pool={pool} size={size} range={targets}" + (Squares > 0 ? $" squares={Squares}" : "");
        Name = name ?? Key;
    }

    /// <summary>The game's name, or its <see cref="Key"/> if it has none.</summary>
    public string Name { get; }

    /// <summary>The whole definition as text. Games with one key have the same results.</summary>
    public string Key { get; }

    /// <summary>The parts of the <see cref="Key"/>, by the names that options and recipes use.</summary>
    public IEnumerable<KeyValuePair<string, string>> Definition =>
        Key.Split(' ').Select(part => part.Split('=')).Select(pair => KeyValuePair.Create(pair[0], pair[1]));

    public Pool Pool { get; }

    public int Size { get; }

    public int FirstTarget { get; }

    public int LastTarget { get; }

    public long Squares { get; }

    /// <summary>The number of the model that rates its puzzles. It is no part of the <see cref="Key"/>.</summary>
    public int Model { get; private init; } = ModelNumber.Latest;

    public NumberRange Targets => new(FirstTarget, LastTarget);

    public int TargetCount => LastTarget - FirstTarget + 1;

    public SolveRules Rules => field ??= new SolveRules { Squares = Squares, Model = Model };

    /// <summary>Whether the game has solution counts and difficulty.</summary>
    public bool HasAnalysis => Size <= Limits.AnalysisTiles && Squares == 0;

    /// <summary>The flags that select this game, for a message that suggests a command.</summary>
    public string Flags => Name == Key ? "--" + Key.Replace(" ", " --", StringComparison.Ordinal).Replace('=', ' ') : $"--game {Name}";

    public Game RatedBy(int model) => model == Model ? this : new(Name, Pool, Size, Targets, Squares) { Model = model };

    public override string ToString() => Name;
}
