namespace CountdownDb.Rules;

/// <summary>The built-in games, and those that the settings add.</summary>
internal sealed class GameCatalog
{
    public const string StandardName = "standard";

    private const string StandardPool = "1..10x2,25,50,75,100";

    private static readonly (string Name, string Pool, int Size, int First, int Last, long Squares)[] BuiltIn =
    [
        (StandardName, StandardPool, 6, 100, 999, 0),
        ("specials", "1..10x2,12,37,62,87", 6, 100, 999, 0),
        ("primes", SixOfEachPrime(), 6, 101, 999, 0),
        ("extended", "1..100x6", 6, 101, 999, 0),
        ("seven", StandardPool, 7, 1_000, 6_000, 0),
        ("eight", StandardPool, 8, 1_000, 35_000, 0),
        ("nine", StandardPool, 9, 1_000, 200_000, 0),
        ("ten", StandardPool, 10, 1_000, 1_000_000, 0),
        ("squares", StandardPool, 6, 101, 999, 45_000),
        ("squares-large", StandardPool, 6, 1_001, 9_999, 45_000),
    ];

    // Version 1.0 lacked these games, so a user's settings may define their names already. The user's game then wins.
    private static readonly (string Name, GameChoice Choice)[] Replaceable =
    [
        (
            "twenty-four",
            new()
            {
                Pool = Pool.Parse("1..13x4"),
                Size = 4,
                Targets = NumberRange.Only(24),
                MinUsed = 4,
                Fractions = true,
            }
        ),
        (
            "junior",
            new()
            {
                Pool = Pool.Parse("1..10x2,25"),
                Size = 4,
                Targets = new(10, 99),
                Operators = Operators.Add | Operators.Subtract,
            }
        ),
    ];

    private readonly List<Game> _games = [];

    /// <summary>Lists the built-in games, and then those of the settings.</summary>
    public GameCatalog(IEnumerable<KeyValuePair<string, GameChoice>>? custom = null)
    {
        foreach (var (name, poolText, size, first, last, squares) in BuiltIn)
        {
            // The standard pool is parsed once, for the first game.
            bool reusesStandardPool = _games.Count > 0 && poolText == StandardPool;
            Pool pool = reusesStandardPool ? Standard.Pool : Pool.Parse(poolText);
            _games.Add(new Game(name, pool, size, new NumberRange(first, last), new SolveRules { Squares = squares }));
        }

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

    /// <summary>The game that has this name. An unknown name is refused.</summary>
    public Game Named(string name) => Resolve(new GameChoice(name));

    /// <summary>The chosen game, rated by the chosen model. If the values define a game that has a name, that game is given.</summary>
    public Game Resolve(GameChoice choice)
    {
        if (choice.IsStandard)
            return Standard;

        Game defined = Define(null, choice);
        Game? named = Find(choice.Name);
        Game? known = named?.Key == defined.Key ? named : _games.Find(game => game.Key == defined.Key);
        return (known ?? defined).RatedBy(choice.Model ?? ModelNumber.Latest);
    }

    /// <summary>Makes the refusal of a name that is neither a game's nor that of one of some stored parts.</summary>
    public InputException UnknownGame(string name, IEnumerable<string> partNames)
    {
        string known = string.Join(", ", _games.Select(game => game.Name).Concat(partNames));
        return new InputException(ProblemCode.BadValue, $"There is no game called {InputException.Quote(name)}: choose from {known}.")
        {
            Reason = ProblemReason.UnknownGame,
        };
    }

    private static string SixOfEachPrime()
    {
        List<string> items = [];
        for (int tile = 2; tile < 100; tile++)
        {
            if (TileSet.IsPrime(tile))
                items.Add($"{tile}x6");
        }
        return string.Join(',', items);
    }

    private Game? Find(string? name) => _games.Find(game => game.Name.Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <summary>Makes a game from the one that the choice names, with the choice's values in place of its own.</summary>
    private Game Define(string? name, GameChoice choice)
    {
        string basisName = choice.Name ?? StandardName;
        Game basis = Find(basisName) ?? throw UnknownGame(basisName, partNames: []);
        return new Game(
            name,
            choice.Pool ?? basis.Pool,
            choice.Size ?? basis.Size,
            choice.Targets ?? basis.Targets,
            (choice with { Model = null }).ApplyTo(basis.Rules)
        );
    }
}
