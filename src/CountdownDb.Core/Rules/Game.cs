namespace CountdownDb.Rules;

/// <summary>A pool, how many tiles are dealt from it, the targets, and the rules.</summary>
internal sealed class Game : IWorded
{
    public Game(string? name, Pool pool, long size, NumberRange targets, SolveRules? rules = null)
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
            throw new InputException($"A game's range needs both ends, from 1 to {Limits.Target:N0}, as in {new NumberRange(100, 999)}.");

        Pool = pool;
        Size = (int)size;
        FirstTarget = Limits.CheckTarget(targets.Min);
        LastTarget = Limits.CheckTarget(targets.Max);
        Rules = rules?.For(Size) ?? SolveRules.Standard;
        Definition = new([GameOptions.Pool.Is(pool), GameOptions.Size.Is(Size), GameOptions.Range.Is(targets), .. Rules.Definition]);
        Key = Definition.Key;
        Name = name ?? Key;
    }

    /// <summary>The game's name, or its <see cref="Key"/> if it has none.</summary>
    public string Name { get; }

    /// <summary>The whole definition as text. Games with one key have the same results.</summary>
    public string Key { get; }

    /// <summary>The options that spell the game out, so that they mean the same whatever the settings later say.</summary>
    public WrittenOptions Definition { get; }

    public Pool Pool { get; }

    public int Size { get; }

    public int FirstTarget { get; }

    public int LastTarget { get; }

    public SolveRules Rules { get; }

    public long Squares => Rules.Squares;

    /// <summary>The number of the model that rates its puzzles. The <see cref="Key"/> does not include it.</summary>
    public int Model => Rules.Model;

    public NumberRange Targets => new(FirstTarget, LastTarget);

    public int TargetCount => LastTarget - FirstTarget + 1;

    /// <summary>From the fewest large tiles that a set can have to the most.</summary>
    public NumberRange LargeTileCounts
    {
        get
        {
            int smallTiles = Pool.TileCount - Pool.LargeTileCount;
            return new NumberRange(Math.Max(0, Size - smallTiles), Math.Min(Size, Pool.LargeTileCount));
        }
    }

    /// <summary>The target of a game that has only one, which need not be typed.</summary>
    public int? OnlyTarget => TargetCount == 1 ? FirstTarget : null;

    /// <summary>Whether it is played by the show's own rules, whatever its tiles and targets.</summary>
    public bool IsPlain => !Rules.HasSquares && !Rules.IsVariant;

    /// <summary>Whether the game has solution counts and difficulty.</summary>
    public bool HasAnalysis => Size <= Limits.AnalysisTiles && Rules.AreRated;

    /// <summary>The fewest options that choose this game, for a message. A name that could not be typed safely is not used.</summary>
    public WrittenOptions Choice => ShellWord.For(Name) is null ? Definition : new(GameOptions.Game.Is(Name));

    /// <summary>A phrase for a message, such as "the game primes".</summary>
    public IWorded InFull => new GamePhrase(this);

    /// <summary>Whether the game deals as many tiles as these, and has exactly these rules.</summary>
    public bool Plays(TileSet tiles, SolveRules rules)
    {
        bool hasSinglePuzzleRules = rules.Locked.Count > 0 || rules.MaxUsed != Limits.PuzzleTiles;
        return tiles.Count == Size && !hasSinglePuzzleRules && rules.AreSameAs(Rules);
    }

    /// <summary>Whether a puzzle is one of the game's own.</summary>
    public bool Deals(Puzzle puzzle) => puzzle.Set.Count == Size && Pool.CanDeal(puzzle.Set) && Targets.Contains(puzzle.Target);

    /// <summary>The same game, rated by the given model.</summary>
    public Game RatedBy(int model) => model == Model ? this : new(Name, Pool, Size, Targets, new SolveRules(Rules) { Model = model });

    /// <summary>Refuses work that needs every puzzle's nearest value, if some may have none.</summary>
    /// <param name="what">Names the work in the message, such as "a census".</param>
    public void RequireAnswers(string what)
    {
        if (Rules.MayLackAnswer)
            throw new InputException(
                ProblemCode.NotInGame,
                $"With {GameOptions.MinUsed} and no + among the operators, some sets make no number at all, so {what} cannot be had: add +, or drop {GameOptions.MinUsed}."
            );
    }

    public string In(Voice voice) => WordsIfUnnamed(voice) ?? Name;

    public override string ToString() => Name;

    /// <summary>The voice's words for a game with no name. Null if this game has a name, or the voice has no such words.</summary>
    private string? WordsIfUnnamed(Voice voice) => Name == Key ? voice.UnnamedGame : null;

    private sealed record GamePhrase(Game Game) : IWorded
    {
        public string In(Voice voice) => Game.WordsIfUnnamed(voice) ?? $"the game {Game.Name}";
    }
}
