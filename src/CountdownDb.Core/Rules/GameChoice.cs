namespace CountdownDb.Rules;

/// <summary>A game as a user asks for it: a name, and values that replace those of the named game. Null means not given.</summary>
internal sealed record GameChoice(string? Name = null)
{
    /// <summary>The value of <see cref="MinUsed"/> that means every tile that a puzzle has.</summary>
    public const int AllTiles = 0;

    public static GameChoice Standard { get; } = new();

    public Pool? Pool { get; init; }

    public int? Size { get; init; }

    public NumberRange? Targets { get; init; }

    public long? Squares { get; init; }

    public Operators? Operators { get; init; }

    public int? MinUsed { get; init; }

    public bool? Fractions { get; init; }

    public int? Model { get; init; }

    /// <summary>Whether nothing is chosen. Every command asks this, so it avoids the record's Equals, which is slow to compile.</summary>
    public bool IsStandard =>
        Name is null
        && Pool is null
        && Size is null
        && Targets is null
        && Squares is null
        && Operators is null
        && MinUsed is null
        && Fractions is null
        && Model is null;

    /// <summary>Chooses a game that is already known: by its name if it has one, and otherwise by all its values.</summary>
    public static GameChoice Of(Game game)
    {
        if (game.Name != game.Key)
            return new GameChoice(game.Name);

        return new GameChoice
        {
            Pool = game.Pool,
            Size = game.Size,
            Targets = game.Targets,
            Squares = game.Squares,
            Operators = game.Rules.Operators,
            MinUsed = game.Rules.MinUsed,
            Fractions = game.Rules.Fractions,
        };
    }

    /// <summary>A copy in which each value that is not given is taken from the defaults.</summary>
    public GameChoice Over(GameChoice defaults) =>
        new(Name ?? defaults.Name)
        {
            Pool = Pool ?? defaults.Pool,
            Size = Size ?? defaults.Size,
            Targets = Targets ?? defaults.Targets,
            Squares = Squares ?? defaults.Squares,
            Operators = Operators ?? defaults.Operators,
            MinUsed = MinUsed ?? defaults.MinUsed,
            Fractions = Fractions ?? defaults.Fractions,
            Model = Model ?? defaults.Model,
        };

    /// <summary>A copy of the rules, with those that are chosen here in place of their own.</summary>
    public SolveRules ApplyTo(SolveRules rules)
    {
        long squares = Squares ?? rules.Squares;
        return new SolveRules(rules)
        {
            Squares = squares >= SolveRules.MinSquared ? squares : 0,
            Operators = Operators ?? rules.Operators,
            Fractions = Fractions ?? rules.Fractions,
            MinUsed = Math.Max(1, MinUsed ?? rules.MinUsed),
            UsesAll = MinUsed is null ? rules.UsesAll : MinUsed == AllTiles,
            Model = Model ?? rules.Model,
        };
    }
}
