namespace CountdownDb.Rules;

/// <summary>A game as a user writes it: a name, or values that replace those of the named game.</summary>
internal sealed record GameChoice(
    string? Game = null,
    string? Pool = null,
    string? Size = null,
    string? Range = null,
    string? Squares = null,
    string? Operators = null,
    string? MinUsed = null,
    string? Fractions = null
)
{
    public static IReadOnlyList<string> Names { get; } = ["game", "pool", "size", "range", "squares", "operators", "min-used", "fractions"];

    /// <summary>Reads the choice from options, a query string or a recipe.</summary>
    public static GameChoice Read(Func<string, string?> valueOf) =>
        new(
            valueOf("game"),
            valueOf("pool"),
            valueOf("size"),
            valueOf("range"),
            valueOf("squares"),
            valueOf("operators"),
            valueOf("min-used"),
            valueOf("fractions")
        );

    public string? Rule(string name) =>
        name switch
        {
            "squares" => Squares,
            "operators" => Operators,
            "min-used" => MinUsed,
            "fractions" => Fractions,
            _ => null,
        };
}

/// <summary>The built-in games, and those that the settings add.</summary>
internal sealed class GameCatalog
{
    public const string StandardName = "standard";

    private const string StandardPool = "1..10x2,25,50,75,100";

    private static readonly (string Name, string Pool, int Size, int First, int Last, long Squares)[] BuiltIn =
    [
        (StandardName, StandardPool, 6, 100, 999, 0),
        ("specials", "1..10x2,12,37,62,87", 6, 100, 999, 0),
        ("primes", string.Join(',', Enumerable.Range(2, 98).Where(TileSet.IsPrime).Select(prime => $"{prime}x6")), 6, 101, 999, 0),
        ("extended", "1..100x6", 6, 101, 999, 0),
        ("seven", StandardPool, 7, 1_000, 6_000, 0),
        ("eight", StandardPool, 8, 1_000, 35_000, 0),
        ("nine", StandardPool, 9, 1_000, 200_000, 0),
        ("ten", StandardPool, 10, 1_000, 1_000_000, 0),
        ("squares", StandardPool, 6, 101, 999, 45_000),
        ("squares-large", StandardPool, 6, 1_001, 9_999, 45_000),
    ];

    // Version 1.0 lacked these, so a user's settings may have their names already. The user's game then stands.
    private static readonly (string Name, GameChoice Choice)[] Replaceable =
    [
        ("twenty-four", new(Pool: "1..13x4", Size: "4", Range: "24", MinUsed: "4", Fractions: "true")),
        ("junior", new(Pool: "1..10x2,25", Size: "4", Range: "10..99", Operators: "+-")),
    ];

    private readonly List<Game> _games = [];

    public GameCatalog(IEnumerable<KeyValuePair<string, GameChoice>>? custom = null)
    {
        foreach (var (name, pool, size, first, last, squares) in BuiltIn)
            _games.Add(
                new Game(
                    name,
                    _games.Count > 0 && pool == StandardPool ? Standard.Pool : Pool.Parse(pool),
                    size,
                    new NumberRange(first, last),
                    new SolveRules { Squares = squares }
                )
            );

        List<Game> replaceable = [];
        foreach ((string name, GameChoice choice) in Replaceable)
            replaceable.Add(Define(name, choice));

        _games.AddRange(replaceable);
        foreach ((string name, GameChoice choice) in custom ?? [])
        {
            Game game = Define(name, choice);
            game.Rules.Check(game.Size);
            if (Find(name) is { } known && replaceable.Contains(known))
                _games.Remove(known);

            if (Find(name) is not null)
                throw new InputException(
                    $"The settings define the game {InputException.Quote(name)}, which exists already: give it another name."
                );
            _games.Add(game);
        }
    }

    public Game Standard => _games[0];

    public IReadOnlyList<Game> Games => _games;

    public Game Named(string name) => Resolve(new GameChoice(name));

    /// <summary>The game that options, a query string or a recipe choose, rated by the model that they name.</summary>
    public Game Read(Func<string, string?> valueOf)
    {
        GameChoice choice = GameChoice.Read(valueOf);
        return (choice == new GameChoice() ? Standard : Resolve(choice)).RatedBy(ModelNumber.Read(valueOf));
    }

    /// <summary>The chosen game. Values that add up to a named game give that game.</summary>
    public Game Resolve(GameChoice choice)
    {
        Game defined = Define(null, choice);
        return Find(choice.Game) is { } named && named.Key == defined.Key ? named : _games.Find(game => game.Key == defined.Key) ?? defined;
    }

    private Game? Find(string? name) => _games.Find(game => game.Name.Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase));

    private Game Define(string? name, GameChoice choice)
    {
        Game basis = Find(choice.Game ?? StandardName)
            ?? throw new InputException(
                $"There is no game called {InputException.Quote(choice.Game!)}: choose from {string.Join(", ", _games)}."
            );
        return new Game(
            name,
            choice.Pool is null ? basis.Pool : Pool.Parse(choice.Pool),
            choice.Size is null ? basis.Size : Numbers.Parse(choice.Size, "size", 0, int.MaxValue),
            choice.Range is null ? basis.Targets : NumberRange.Parse(choice.Range, "range"),
            basis.Rules.With(choice.Rule)
        );
    }
}
