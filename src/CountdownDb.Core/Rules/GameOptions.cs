namespace CountdownDb.Rules;

/// <summary>The options that say which game is played, and by what rules.</summary>
internal static class GameOptions
{
    public static OptionInfo<string> Game { get; } =
        OptionInfo.Text(
            "game",
            "NAME",
            "standard (default), specials, primes, extended, seven, eight, nine, ten, squares, squares-large, twenty-four, junior, or one from the settings"
        ) with
        {
            ApiHelp = "A game's name (default: standard)",
            Label = "Game",
            Suggestions = () => new GameCatalog().Games.Select(game => game.Name),
            TakesOthers = true,
        };

    public static OptionInfo<Pool> Pool { get; } =
        new("pool", "TILES", "The tiles to deal from, such as 1..10x2,25,50,75,100", (text, _) => Rules.Pool.Parse(text));

    /// <summary>The option has no upper bound. A game refuses a size that is too large, since it can say what to use instead.</summary>
    public static OptionInfo<int?> Size { get; } = OptionInfo.Number("size", "How many tiles are dealt", 0, int.MaxValue);

    public static OptionInfo<NumberRange?> Range { get; } =
        new("range", "A..B", "The game's targets", (text, option) => NumberRange.Parse(text, option))
        {
            ApiHelp = "The game's targets, such as 100..999",
        };

    public static OptionInfo<long?> Squares { get; } =
        OptionInfo.LongNumber("squares", "Any number up to A may be squared, for one operation", 0, Limits.SquareBase) with
        {
            Value = "A",
            ApiHelp = "Any number up to this may be squared",
        };

    public static OptionInfo<Operators?> Operators { get; } =
        new("operators", "SIGNS", "Only these operations: any of + - * /, as in \"+-\"", (text, option) => OperatorText.Parse(text, option))
        {
            Label = "Signs allowed",
            Writer = operators => operators?.Signs(),
        };

    public static OptionInfo<int?> MinUsed { get; } =
        new("min-used", "N|all", "Use at least this many tiles, or all that a puzzle has", (text, option) =>
            text.Trim().Equals("all", StringComparison.OrdinalIgnoreCase)
                ? GameChoice.AllTiles
                : (int)Numbers.Parse(text, option, 1, Limits.PuzzleTiles)
        )
        {
            Label = "Fewest tiles to use",
            Example = "1",
        };

    public static OptionInfo<bool?> Fractions { get; } =
        OptionInfo.Flag("fractions", "A step may give a fraction, zero or a negative number (up to six tiles)") with
        {
            Label = "Allow fractions and negative numbers",
        };

    public static OptionInfo<int?> Model { get; } =
        OptionInfo.Number(
            "model",
            $"The model that rates puzzles: {ModelNumber.Latest} (default), or 1 for the ratings and draws of version 1.0",
            ModelNumber.First,
            ModelNumber.Latest
        );

    public static OptionInfo<int?> MaxUsed { get; } = OptionInfo.Number("max-used", "Use at most this many tiles", 1, Limits.PuzzleTiles);

    public static OptionInfo<int[]> Lock { get; } =
        TileList.Option("lock", "TILE", "A tile that must be used") with
        {
            ApiHelp = "Tiles that must be used",
        };

    /// <summary>A game's name, and the values that replace its own.</summary>
    public static IReadOnlyList<OptionInfo> All { get; } = [Game, Pool, Size, Range, Squares, Operators, MinUsed, Fractions];

    /// <summary>The rules that one puzzle can have, and no game.</summary>
    public static IReadOnlyList<OptionInfo> TileRules { get; } = [MaxUsed, Lock];

    /// <summary>Reads the game that the options choose.</summary>
    public static GameChoice Read(OptionValues given) =>
        new(given.Get(Game))
        {
            Pool = given.Get(Pool),
            Size = given.Get(Size),
            Targets = given.Get(Range),
            Squares = given.Get(Squares),
            Operators = given.Get(Operators),
            MinUsed = given.Get(MinUsed),
            Fractions = given.Get(Fractions),
            Model = given.Get(Model),
        };

    /// <summary>Reads a game from its options' names and texts, as the settings, a saved recipe and a studio game hold it.</summary>
    public static GameChoice Read(IReadOnlyDictionary<string, string> written) => Read(OptionValues.From(written));

    /// <summary>Writes the values that a choice gives, apart from the model.</summary>
    public static WrittenOptions Write(GameChoice choice) =>
        new(
            Game.IfGiven(choice.Name),
            Pool.IfGiven(choice.Pool),
            Size.IfGiven(choice.Size),
            Range.IfGiven(choice.Targets),
            Squares.IfGiven(choice.Squares),
            Operators.IfGiven(choice.Operators),
            MinUsed.IfGiven(choice.MinUsed),
            choice.Fractions == false ? new WrittenOption(Fractions, "false") : Fractions.IfGiven(choice.Fractions)
        );

    /// <summary>Reads the game, and the rules that only a single puzzle can have.</summary>
    public static RulesChoice ReadRules(OptionValues given) => new(Read(given), given.Get(MaxUsed), given.Get(Lock));
}
